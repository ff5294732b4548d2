// Runs one library's workload, once for each message from the parent.
import { WORKLOADS } from './workloads.js';

const [name, library, scale] = process.argv.slice(2) as [string, string, string];
const trial = WORKLOADS[name]!.setUp(library, Number(scale));

async function time(): Promise<void> {
  const start = performance.now();
  const total = await trial.run();
  const elapsed = performance.now() - start;
  if (total !== trial.expected)
    throw new Error(`${library} delivered ${total} of ${trial.expected}`);
  process.send!([(elapsed * 1e6) / trial.units]);
}

process.on('message', () => void time());
