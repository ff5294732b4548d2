import { describe, expect, test } from 'vitest';
import { sleep } from '../../../../test/support/helpers.js';
import { peer, settle, wire, type Peer } from '../../../../test/support/layers.js';
import { createStorage, store, stored, visit } from '../../../../test/support/storage.js';

function inHandler({ broker }: Pick<Peer, 'broker'>, job: () => Promise<void>) {
  return new Promise((resolve) => {
    broker.subscribe('go', () => resolve(job()));
    broker.publish('go');
  });
}

test('a bridge that a handler closes sends what was published before that, and no more', async () => {
  const [a, b] = [peer(), peer()];
  const [link] = await wire().join(a, b);
  await inHandler(a, () => {
    a.broker.publish('chat', 'before');
    const closing = link!.close();
    a.broker.publish('chat', 'after');
    return closing;
  });
  await settle();
  expect(b.heard).toEqual(['before']);
});

describe.each(['sync', 'async'])('in a handler, with %s storage', (kind) => {
  test.each(['flush', 'close'] as const)('%s stores what it has published', async (method) => {
    const storage = createStorage(kind, () => sleep());
    const tab = visit(storage);
    await tab.ready;
    await inHandler(tab, () => (tab.broker.publish('chat', 'last words'), tab[method]()));
    expect(storage.text()).toContain('last words');
  });

  test.each(['flush', 'close'] as const)('%s stores its clear', async (method) => {
    const storage = createStorage(kind, () => sleep());
    const tab = visit(storage);
    await tab.ready;
    await store(storage, ['secret']);
    await inHandler(tab, () => {
      tab.broker.clearBacklog(undefined, { everywhere: true });
      return tab[method]();
    });
    expect(storage.text()).not.toContain('secret');
    expect(await stored(storage)).toEqual([]);
  });
});

test('a sync storage has the message in delivery when its handler has called flush', async () => {
  const storage = createStorage();
  const tab = visit(storage);
  let text = '';
  tab.broker.subscribe('chat', () => {
    void tab.flush();
    text = storage.text();
  });
  tab.broker.publish('chat', 'hello');
  expect(text).toContain('hello');
});
