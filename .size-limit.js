const CORE = { 'packages/core/dist/index.js': '{ createBroker }' };
const REACT = { 'packages/react/dist/index.js': '{ createBindings }' };
const VUE = { 'packages/vue/dist/index.js': '{ createBindings }' };
const CLIENT = { 'packages/core/dist/layers/client/index.js': '{ connect }' };

export default [
  ['createBroker', CORE, '9.8 kB'],
  ['createBroker and React', { ...CORE, ...REACT }, '17.3 kB'],
  ['createBroker and Vue', { ...CORE, ...VUE }, '17.7 kB'],
  ['createBroker, React and connect', { ...CORE, ...REACT, ...CLIENT }, '36.4 kB'],
].map(([name, imports, limit]) => ({
  name,
  import: imports,
  ignore: ['react', 'vue'],
  gzip: true,
  limit,
  // The repository's tsconfig would point the bindings at core's source, and count core twice.
  modifyEsbuildConfig: (config) => ({ ...config, tsconfigRaw: {} }),
}));
