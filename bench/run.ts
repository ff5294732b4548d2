// Prints the tables of docs/performance.md. An argument picks the workloads whose names contain it.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import type { Runner, Target } from './contract.js';
import { WORKLOADS } from './node/workloads.js';
import { compile, inChromium, inNode } from './runners.js';

interface Job {
  readonly name: string;
  readonly targets: readonly Target[];
  /** The names of the parts of a run that are timed apart, after its total. */
  readonly phases: readonly string[];
  start(library: string, scale: number): Runner | Promise<Runner>;
}

/** Where its code lands in memory can halve a process's speed, so each library gets several. */
const HEATS = 7;
const GROWTH_HEATS = 3;
const WARM_UP_ROUNDS = 5;
const ROUNDS = 5;

const worker = await compile('worker');
const rows = (name: string, peers: string[], ...more: Target[]): Job => ({
  name: `${name}: 2,000 rows, mount and update`,
  targets: [{ peers, limit: 1.25 }, ...more],
  phases: ['mount', 'update'],
  start: (library, scale) => inChromium(name.toLowerCase(), library, 2000 * scale),
});
const jobs: Job[] = [
  ...Object.entries(WORKLOADS).map(([name, { targets }]): Job => ({
    name,
    targets,
    phases: [],
    start: (library, scale) => inNode(worker, name, library, scale),
  })),
  rows('React', ['zustand', 'nanostores'], { peers: ['empty effects'] }),
  rows('Vue', ['vueuse', 'nanostores']),
];

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]!;
const times = (ratio: number): string => `${ratio.toFixed(2)}×`;

type Entrant = [library: string, scale: number];

/** Fresh processes take turns, and each round starts one further on. Returns their samples. */
async function heat(job: Job, entrants: Entrant[]): Promise<number[][][]> {
  const runners: Runner[] = [];
  const samples = entrants.map((): number[][] => []);
  try {
    for (const entrant of entrants) runners.push(await job.start(...entrant));
    for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
      for (let turn = 0; turn < runners.length; turn++) {
        const index = (round + turn) % runners.length;
        const sample = await runners[index]!.time();
        if (round >= WARM_UP_ROUNDS) samples[index]!.push(sample);
      }
    }
  } finally {
    for (const runner of runners) await runner.close();
  }
  return samples;
}

/** Every entrant's median ns per unit, by phase. */
async function race(job: Job, heats: number, entrants: Entrant[]): Promise<number[][]> {
  const results: number[][][][] = [];
  while (results.length < heats) results.push(await heat(job, entrants));
  return entrants.map((_, index) => {
    const samples = results.flatMap((result) => result[index]!);
    return samples[0]!.map((__, phase) => median(samples.map((sample) => sample[phase]!)));
  });
}

async function report(job: Job): Promise<string> {
  const peers = job.targets.flatMap((target) => target.peers);
  const [own, ...others] = await race(
    job,
    HEATS,
    ['belfry', ...peers].map((library) => [library, 1]),
  );
  const timeOf = (peer: string, phase: number): number => others[peers.indexOf(peer)]![phase]!;
  const fastestOf = (group: readonly string[], phase = 0): string =>
    group.toSorted((a, b) => timeOf(a, phase) - timeOf(b, phase))[0]!;

  for (const { peers: group, limit } of job.targets) {
    [job.name, ...(limit ? job.phases : []).map((phase) => `– ${phase} alone`)].forEach(
      (label, phase) => {
        const peer = fastestOf(group, phase);
        const ratio = own![phase]! / timeOf(peer, phase);
        const verdict =
          limit && !phase ? `${times(limit)}, ${ratio <= limit ? 'met' : '**missed**'}` : '';
        console.log(
          `| ${label} | ${own![phase]!.toFixed(1)} | ${peer} | ${timeOf(peer, phase).toFixed(1)} | ${times(ratio)} | ${verdict} |`,
        );
      },
    );
  }
  const [small, large] = await race(job, GROWTH_HEATS, [
    ['belfry', 1],
    ['belfry', 10],
  ]);
  const growth = large![0]! / small![0]!;
  return `| ${job.name} | ${times(growth)}${growth > 2 ? ', **missed**' : ''} |`;
}

const filter = process.argv[2] ?? '';
console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.version}\n`);
console.log(
  '| work | Belfry, ns | fastest peer | its ns | ratio | target |\n| --- | --- | --- | --- | --- | --- |',
);
const growth: string[] = [];
for (const job of jobs) if (job.name.includes(filter)) growth.push(await report(job));
console.log(`\n| work | time per unit at 10× the size |\n| --- | --- |\n${growth.join('\n')}`);
execFileSync(process.execPath, ['--expose-gc', await compile('memory')], { stdio: 'inherit' });
