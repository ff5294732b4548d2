import { cpus, freemem, totalmem, type CpuInfo } from 'node:os';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import type { Broker } from '@belfry/core';
import type { Gauge, Topics } from './topics.js';

const SAMPLE_MS = 250;
const LOOP_RESOLUTION_MS = 10;

const total = ({ times }: CpuInfo): number => Object.values(times).reduce((a, b) => a + b);

/** Publishes this machine's readings until the broker closes. */
export function measure(host: Broker<Topics>): void {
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

  let tick = 0;
  const timer = setInterval(() => {
    const report = (topic: Gauge['topic'], value: number): boolean =>
      host.publish(topic, { tick, value: Math.round(value * 10) / 10 });
    const now = cpus();
    now.forEach((cpu, core) => {
      const last = before[core] ?? cpu;
      const elapsed = total(cpu) - total(last);
      report(
        `host/cpu/${core}`,
        elapsed && 100 * (1 - (cpu.times.idle - last.times.idle) / elapsed),
      );
    });
    report('host/memory', 100 * (1 - freemem() / totalmem()));
    report('host/loop', Math.max(0, loop.max / 1e6 - LOOP_RESOLUTION_MS));
    before = now;
    loop.reset();
    tick++;
  }, SAMPLE_MS).unref();
  void host.done.then(() => {
    clearInterval(timer);
    loop.disable();
  });
}
