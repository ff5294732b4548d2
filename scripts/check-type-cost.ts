// Counts the type checker's work for a large topic map, with each topic used once. A count, unlike
// a time, is the same on every machine. It reads the built declarations, as a user's program does.
import { join } from 'node:path';
import ts from 'typescript';

const LIMIT = 300_000;
const main = join(import.meta.dirname, '../type-cost.ts');

/** 500 topics of two and three segments. Every twentieth has an id in it. */
const topics = Array.from({ length: 500 }, (_, n) => {
  const field = `field${n}`;
  if (n % 20 === 0) return { key: `[topic: \`kind${n}/\${string}\`]`, topic: `kind${n}/7`, field };
  const topic = `${n % 2 ? 'app/' : ''}group${n % 47}/event${n}`;
  return { key: `'${topic}'`, topic, field };
});

/** Each use reads a field that only its own topic's payload has, so a wrong type is an error. */
const USES: Record<string, (topic: string, field: string) => string> = {
  subscribe: (topic, field) => `broker.subscribe('${topic}', (payload) => payload.${field});`,
  'useSubscription in React': (topic, field) => `react.useSubscription('${topic}').data?.${field};`,
  'useSubscription in Vue': (topic, field) =>
    `vue.useSubscription('${topic}').data.value?.${field};`,
};

const options: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  types: [],
};
const host = ts.createCompilerHost(options);
const parsed = new Map<string, ts.SourceFile | undefined>();

function countInstantiations(code: string): number {
  parsed.set(main, ts.createSourceFile(main, code, ts.ScriptTarget.ES2022));
  const program = ts.createProgram([main], options, {
    ...host,
    getSourceFile(file, version) {
      if (!parsed.has(file)) parsed.set(file, host.getSourceFile(file, version));
      return parsed.get(file);
    },
  });
  const errors = program.getSemanticDiagnostics(parsed.get(main));
  if (errors.length) throw new Error(ts.formatDiagnostics(errors.slice(0, 3), host));
  return program.getInstantiationCount();
}

for (const [name, use] of Object.entries(USES)) {
  const count = countInstantiations(`
    import { createBroker } from 'belfry';
    import { createBindings as forReact } from 'belfry/react';
    import { createBindings as forVue } from 'belfry/vue';
    interface Topics { ${topics.map(({ key, field }) => `${key}: { ${field}: number };`).join('\n')} }
    const broker = createBroker<Topics>();
    const [react, vue] = [forReact(broker), forVue(broker)];
    ${topics.map(({ topic, field }) => use(topic, field)).join('\n')}
  `);
  const ok = count < LIMIT;
  console.log(`${ok ? 'ok' : 'FAILED'}: ${name}: ${count} instantiations, of at most ${LIMIT}`);
  if (!ok) process.exitCode = 1;
}
