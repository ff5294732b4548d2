// What must hold once all is quiet. It knows who did what after seeing what, and nothing of stamps.
import { isDeepStrictEqual as equal } from 'node:util';
import { watchConnection } from '@belfry/core';
import { TOPICS } from './scenario.js';
import type { Tab } from './tab.js';

interface Act {
  readonly step: number;
  readonly tab: Tab;
  /** The messages that its broker had seen. */
  readonly after: Set<string>;
}

export interface Story {
  readonly backlog: number;
  /** Every broker that there was. */
  readonly lives: Tab[];
  readonly published: Map<string, Act & { topic: string }>;
  readonly clears: (Act & { pattern: string; lasts: boolean })[];
  /** What the open brokers held after the last step. */
  survivors: string[];
}

export function findFaults(story: Story, tabs: Tab[], reload: Tab, released = false) {
  const faults: [kind: string, ...details: unknown[]][] = [];
  const agreed = tabs[0]!.kept();
  const actOf = (name: string) => story.published.get(name)!;
  const clearsOf = (name: string) =>
    story.clears.filter(({ pattern }) => pattern === '/' || actOf(name).topic.startsWith(pattern));

  for (const tab of tabs) {
    const kept = tab.kept();
    if (!equal(new Set(kept), new Set(agreed))) faults.push(['content differs', agreed, kept]);
    else if (!equal(kept, agreed)) faults.push(['order differs', agreed, kept]);

    for (const [n, name] of kept.entries()) {
      const late = kept.slice(n + 1).find((other) => actOf(name).after.has(other));
      if (late) faults.push(['before what its publisher had seen', name, late]);
      if (clearsOf(name).some(({ lasts, after }) => lasts && after.has(name))) {
        faults.push(['cleared, and back', name]);
      }
    }

    const messages = TOPICS.map((topic) => tab.kept(topic));
    const byTopic = messages.map((each) => (released ? undefined : each.at(-1)));
    const expected = { messages, data: kept.at(-1), byTopic };
    if (!equal(tab.shown(), expected)) faults.push(['hooks differ', expected, tab.shown()]);
    if (released) continue;

    for (const latest of byTopic) {
      if (latest && !tab.fed.includes(latest)) faults.push(['the store lacks the latest', latest]);
    }
    watchConnection(tab.broker, '*', ({ state, unsent }) => {
      if (state !== 'connected' || unsent) faults.push(['not connected', state, unsent]);
    })();
  }

  if (!equal(reload.kept(), agreed)) faults.push(['a reload differs', agreed, reload.kept()]);

  for (const name of story.survivors.filter((each) => !agreed.includes(each))) {
    const { topic, after, tab, step } = actOf(name);
    const rivals = tabs[0]!.kept(topic).filter((each) => !after.has(each));
    const mayBeCleared = clearsOf(name).some((clear) => clear.tab !== tab || clear.step > step);
    if (rivals.length < story.backlog && !mayBeCleared) faults.push(['lost', name]);
  }

  for (const { heard, fed, errors } of [...story.lives, reload]) {
    for (const names of [heard, fed]) {
      if (new Set(names).size < names.length) faults.push(['heard twice', names]);
    }
    for (const { message } of errors) {
      const expected = /missed messages|closed before it was connected/.test(message);
      if (!expected) faults.push(['an error', message]);
    }
  }
  return faults;
}
