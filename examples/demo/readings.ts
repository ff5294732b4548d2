import { cpus, freemem, totalmem, type CpuInfo } from 'node:os';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { createBroker, type Broker, type MessageOf } from '@belfry/core';
import type { Connect } from 'vite';
import { POINTS, type Gauge, type Topics } from './broker.js';

export type Reading = MessageOf<Topics, 'gauges' | 'host'>;

const SAMPLE_MS = 250;
const LOOP_RESOLUTION_MS = 10;

const total = ({ times }: CpuInfo): number => Object.values(times).reduce((a, b) => a + b);

/** Publishes this machine's readings until the process ends. */
function measure(host: Broker<Topics>): void {
  const loop = monitorEventLoopDelay({ resolution: LOOP_RESOLUTION_MS });
  let before = cpus();
  loop.enable();
  host.publish('gauges', [
    { topic: 'host/memory', label: 'Memory in use', unit: '%' },
    { topic: 'host/loop', label: 'Event-loop delay', unit: 'ms' },
    ...before.map((_, core): Gauge => ({
      topic: `host/cpu/${core}`,
      label: `Core ${core}`,
      unit: '%',
    })),
  ]);

  setInterval(() => {
    const now = cpus();
    now.forEach((cpu, core) => {
      const last = before[core] ?? cpu;
      const elapsed = total(cpu) - total(last);
      host.publish(
        `host/cpu/${core}`,
        elapsed && 100 * (1 - (cpu.times.idle - last.times.idle) / elapsed),
      );
    });
    before = now;
    host.publish('host/memory', 100 * (1 - freemem() / totalmem()));
    host.publish('host/loop', Math.max(0, loop.max / 1e6 - LOOP_RESOLUTION_MS));
    loop.reset();
  }, SAMPLE_MS).unref();
}

/** Streams readings as server-sent events. A broker of the server's own replays the recent ones. */
export function serveReadings(): Connect.SimpleHandleFunction {
  const host = createBroker<Topics>({ backlog: POINTS });
  measure(host);
  return (_, response) => {
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    const { unsubscribe } = host.subscribe('*', (__, message) =>
      response.write(`data: ${JSON.stringify(message)}\n\n`),
    );
    response.on('close', () => unsubscribe());
  };
}
