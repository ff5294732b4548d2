import type { Message } from '@belfry/core';
import { POINTS, type Gauge, type Reading } from './topics.js';

/** An SVG path of a line, and one of bars under it, in a box of 100 by 100, newest at the right. */
export function plot(
  messages: readonly Message<Reading>[],
  { unit }: Gauge,
): { line: string; bars: string } {
  const readings = messages.map(({ payload }) => payload);
  const top = unit === '%' ? 100 : Math.max(5, ...readings.map(({ value }) => value));
  const now = readings.at(-1)?.tick ?? 0;
  let [line, bars] = ['', ''];
  readings.forEach(({ tick, value }, n) => {
    const point = `${100 - ((now - tick) * 100) / (POINTS - 1)},${98 - (value / top) * 96}`;
    // A missing reading would lift the pen.
    line += `${readings[n - 1]?.tick === tick - 1 ? 'L' : 'M'}${point}`;
    bars += `M${point}V100`;
  });
  return { line, bars };
}

export const format = (reading: Reading | undefined, { unit }: Gauge): string =>
  reading ? `${reading.value.toFixed(1)} ${unit}` : '…';
