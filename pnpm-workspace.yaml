packages:
  - packages/*
  - examples
  - bench
  - test/react-18

# A fresh clone needs no separate install step.
verifyDepsBeforeRun: install

allowBuilds:
  esbuild: true
