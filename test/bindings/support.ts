import { createBroker, type Broker, type BrokerOptions } from '@belfry/core';
import { afterEach, beforeEach, expect, vi } from 'vitest';
import type { Hiding, Spec } from './driver.js';

export const ACKED = { until: 'acked' } as const;
export const collect = {
  initial: [],
  reduce: (all: unknown[], payload: unknown) => [...all, payload],
};
export const sum = { initial: 0, reduce: (total: number, n: number) => total + n };

export function filled(topic: string, values: unknown[], options: BrokerOptions = {}) {
  const broker = createBroker({ backlog: 9, ...options });
  for (const value of values) broker.publish(topic, value);
  return broker;
}

export const showing = (patterns: string | string[], options = {}): Spec => ({
  subscription: () => [patterns, options],
});
/** The same component, hidden while the prop `hidden` is true. */
export const hideable = (spec: Spec, as: Hiding): Spec => ({
  ...spec,
  hide: { as, when: ({ hidden }) => !!hidden },
});
export const data = (spec: Spec) => spec.renders!.map((render) => render.data);
export const last = (spec: Spec) => spec.renders!.at(-1)!;
export const count = (broker: Broker) => broker.subscribers().length;

/** Fails a test in which the framework warns, unless the test expects it and clears the spy. */
export function forbidWarnings() {
  beforeEach(() => {
    for (const level of ['error', 'warn'] as const)
      vi.spyOn(console, level).mockImplementation(() => {});
  });
  afterEach(() => {
    vi.useRealTimers();
    expect([...vi.mocked(console.error).mock.calls, ...vi.mocked(console.warn).mock.calls]).toEqual(
      [],
    );
  });
}

export function forgiveWarnings() {
  vi.mocked(console.error).mockClear();
  vi.mocked(console.warn).mockClear();
}
