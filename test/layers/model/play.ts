import { range } from '../../support/helpers.js';
import { findFaults, type Story } from './faults.js';
import { createChannel, createStorage } from './network.js';
import { SHAPES, type Scenario } from './scenario.js';
import { openTab, type Library, type Tab } from './tab.js';
import { onFakeTime, pass } from './time.js';

/** Longer than any chain of delays, retries and writes. */
const QUIET_MS = 60_000;

const cycle =
  (values: number[], n = 0) =>
  () =>
    values[n++ % values.length]!;

/** Plays a scenario, mends all links, waits for quiet, and returns what is wrong then. */
export const play = (library: Library, scenario: Scenario) =>
  onFakeTime(scenario.seed, async () => {
    const { size, backlog, skews, delays } = scenario;
    const storageDelay =
      scenario.storage === 'async' ? cycle(delays.map((ms) => ms % 47)) : undefined;
    const storage = scenario.storage === 'none' ? undefined : createStorage(storageDelay);
    const channels = SHAPES[scenario.shape](size).map((members, n) => ({
      ...createChannel(cycle(delays, n)),
      members,
      bridged: true,
    }));
    const tabs: (Tab | undefined)[] = [];
    const story: Story = { backlog, lives: [], published: new Map(), clears: [], survivors: [] };
    const knownTo = (tab: Tab) => new Set([...tab.heard, ...tab.fed, ...tab.kept()]);

    function connect() {
      for (const { transport, members, bridged } of channels) {
        for (const n of members) tabs[n]?.[bridged ? 'join' : 'leave'](transport);
      }
    }
    function open(n: number) {
      if (!tabs[n]) story.lives.push((tabs[n] = openTab(library, backlog, skews[n]!, storage)));
      connect();
    }
    async function reopen(n: number) {
      // Nothing tells a page of a write that lands after it has read, from a page that is gone.
      if (!tabs[n] && storageDelay) await pass(2000);
      open(n);
    }
    function mend(channel: (typeof channels)[number]) {
      channel.bridged = true;
      channel.setOnline(true);
      connect();
    }

    range(size).forEach(open);
    for (const [n, step] of scenario.steps.entries()) {
      const tab = 'tab' in step ? tabs[step.tab % size] : undefined;
      const channel = channels['channel' in step ? step.channel % channels.length : 0]!;
      if (step.type === 'wait') await pass(step.ms);
      else if (step.type === 'open') await reopen(step.tab % size);
      else if (step.type === 'mend') mend(channel);
      else if (step.type === 'outage') channel.setOnline(false);
      else if (step.type === 'unbridge') {
        channel.bridged = false;
        connect();
      } else if (!tab) continue;
      else if (step.type === 'publish') {
        story.published.set(`m${n}`, { step: n, tab, topic: step.topic, after: knownTo(tab) });
        tab.run(() => tab.broker.publish(step.topic, `m${n}`));
      } else if (step.type === 'clear') {
        story.clears.push({
          step: n,
          tab,
          pattern: step.pattern,
          after: knownTo(tab),
          lasts: true,
        });
        tab.run(() => tab.broker.clearBacklog(step.pattern, { everywhere: true }));
      } else {
        tab.close();
        tabs[step.tab % size] = undefined;
        // A clear may go down with its broker, unless storage takes it at once.
        for (const clear of story.clears)
          clear.lasts &&= clear.tab !== tab || scenario.storage === 'sync';
      }
    }

    story.survivors = tabs.flatMap((tab) => tab?.kept() ?? []);
    for (const n of range(size)) await reopen(n);
    channels.forEach(mend);
    await pass(QUIET_MS);
    // With storage a reload stands alone. Without, it has its peers.
    const reload = openTab(library, backlog, 0, storage);
    if (!storage) reload.join(channels[0]!.transport);
    await pass(QUIET_MS);
    const faults = findFaults(story, tabs as Tab[], reload, library.released);
    for (const tab of [...tabs, reload]) tab!.close();
    await pass(QUIET_MS);
    return faults;
  });
