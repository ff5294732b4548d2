import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { preview, type PreviewServer } from 'vite';
import { freePort } from '../support/free-port.js';
import { expect, ROOT, test } from './fixtures.js';

const outDir = join(ROOT, 'examples/storybook-static');
const idsIn = (folder: string) =>
  Object.keys(JSON.parse(readFileSync(join(outDir, folder, 'index.json'), 'utf8')).entries);
let server: PreviewServer;

test.beforeAll(async () => {
  server = await preview({
    configFile: false,
    build: { outDir },
    preview: { host: '127.0.0.1', port: await freePort() },
  });
});
test.afterAll(() => server.close());

test('both frameworks have the same twelve stories', () => {
  expect(idsIn('')).toHaveLength(12);
  expect(idsIn('vue/')).toEqual(idsIn('').map((id) => id.replace('react', 'vue')));
});

for (const folder of ['', 'vue/']) {
  const controls = ['wait', 'drop-newest'].map(
    (overflow) => `${folder ? 'vue' : 'react'}--slow-consumer&args=capacity:0;overflow:${overflow}`,
  );
  for (const story of [...idsIn(folder), ...controls]) {
    test(`${story} plays`, async ({ page }) => {
      await page.addInitScript(`
        window.phases = [];
        const poll = setInterval(() => {
          if (!window.__STORYBOOK_ADDONS_CHANNEL__) return;
          clearInterval(poll);
          __STORYBOOK_ADDONS_CHANNEL__.on('storyRenderPhaseChanged', ({ newPhase }) => phases.push(newPhase));
        })`);
      await page.goto(`${server.resolvedUrls!.local[0]}${folder}iframe.html?id=${story}`);
      await expect.poll(() => page.evaluate('phases'), { timeout: 40_000 }).toContain('finished');
      expect(await page.evaluate('phases')).toContain('played');
      expect(await page.evaluate('phases')).not.toContain('errored');
      await expect(page.getByText('Belfry inspector')).toBeVisible();
    });
  }
}
