import { bridge, broadcastChannel } from '@belfry/core/bridge';
import { createBindings } from '@belfry/vue';
import { expect, test, vi } from 'vitest';
import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { peer } from '../support/layers.js';

test('a server render warns of a broker that is on a broadcastChannel, while it is', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const [open, closed] = [peer(), peer()];
  const render = ({ broker }: typeof open) => {
    const { useSubscription } = createBindings(broker);
    const Page = () => (useSubscription('chat'), () => 'page');
    return renderToString(createSSRApp({ setup: Page }));
  };
  bridge(open.broker, broadcastChannel('render'), open.options);
  await bridge(closed.broker, broadcastChannel('render'), closed.options).close();
  await render(closed);
  expect(warn).not.toHaveBeenCalled();
  await render(open);
  expect(warn.mock.calls.join()).toContain('broadcastChannel');
});
