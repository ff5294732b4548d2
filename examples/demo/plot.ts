import type { Message } from '@belfry/core';
import { POINTS, type Gauge } from './broker.js';

/** The SVG points of a line and of the area under it, in a box of 100 by 100, newest at the right. */
export function plot(
  messages: readonly Message<number>[],
  { unit }: Gauge,
): { line: string; area: string } {
  const top = unit === '%' ? 100 : Math.max(5, ...messages.map(({ payload }) => payload));
  const x = (index: number): number => 100 - ((messages.length - 1 - index) * 100) / (POINTS - 1);
  const line = messages
    .map(({ payload }, index) => `${x(index)},${98 - (payload / top) * 96}`)
    .join(' ');
  return { line, area: `${x(0)},100 ${line} 100,100` };
}

const oneDecimal = new Intl.NumberFormat('en', {
  minimumFractionDigits: 1,
  maximumFractionDigits: 1,
});

export const format = (value: number, { unit }: Gauge): string =>
  `${oneDecimal.format(value)} ${unit}`;
