import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, ROOT, startVite, test } from './fixtures.js';

for (const how of ['useTransition', 'useDeferredValue']) {
  test(`50 slow components never show two values, mounting or updating under ${how}`, async ({
    page,
    pages,
  }) => {
    await page.goto(`${pages}/tearing`);
    await page.evaluate(`app.start('${how}')`);
    await page.getByRole('button').waitFor();
    let overlaps = 0;
    for (const version of [1, 2]) {
      await page.evaluate('app.advance()');
      await expect(page.locator('ul')).toHaveAttribute('data-version', `${version}`);
      await expect
        .poll(() => page.evaluate('app.report()'))
        .toMatchObject({ most: 1, shown: [`${4 * version}`] });
      const total = await page.evaluate<number>('app.report().publishedInMidRender');
      expect(total, 'a message came in mid-render').toBeGreaterThan(overlaps);
      overlaps = total;
    }
  });
}

for (const framework of ['React', 'Vue']) {
  test(`${framework} renders once a frame at 10,000 messages a second, and counts them all`, async ({
    page,
    pages,
  }) => {
    await page.goto(`${pages}/bursts`);
    expect(await page.evaluate(`app.flood('${framework}')`)).toEqual({
      text: '10000',
      mostInAFrame: 1,
    });
  });
}

for (const until of ['received', 'acked']) {
  test(`a loop of publishes awaited until ${until} does not break React`, async ({
    page,
    pages,
  }) => {
    await page.goto(`${pages}/bursts`);
    await page.evaluate(`app.loop('${until}')`);
    await expect(page.locator('#root')).toHaveText('2000 2000');
  });
}

test('an edit under Fast Refresh keeps the page live, with no second fold or replay', async ({
  page,
}) => {
  // Inside the repository, so that React resolves.
  const root = mkdtempSync(join(import.meta.dirname, 'scratch-'));
  const edit = (title: string) =>
    writeFileSync(
      join(root, 'App.jsx'),
      `import { BrokerProvider, useBroker, useListener, useSubscription } from '@belfry/react';
       function Counter() {
         const broker = useBroker();
         const { data, status } = useSubscription('n', { initial: 0, reduce: (sum, n) => sum + n });
         useListener('n', () => window.heard++, { replay: true });
         const counts = () => [data, window.heard, broker.subscribers().length, status].join(' ');
         return <button onClick={() => broker.publish('n', 1)}>${title} {counts()}</button>;
       }
       export function App() {
         return <BrokerProvider options={{ backlog: 1 }}><Counter /></BrokerProvider>;
       }`,
    );
  edit('before');
  writeFileSync(
    join(root, 'main.jsx'),
    `import { StrictMode } from 'react';
     import { createRoot } from 'react-dom/client';
     import { App } from './App.jsx';
     window.heard = 0;
     createRoot(document.querySelector('main')).render(<StrictMode><App /></StrictMode>);`,
  );
  writeFileSync(
    join(root, 'index.html'),
    '<link rel="icon" href="data:,"><main></main><script type="module" src="/main.jsx"></script>',
  );
  const server = await startVite({
    root,
    cacheDir: join(root, '.vite'),
    configFile: join(ROOT, 'examples/vite.base.ts'),
  });
  try {
    await page.goto(server.url);
    const button = page.getByRole('button');
    await button.click({ clickCount: 3 });
    await expect(button).toHaveText('before 3 3 2 live');
    edit('after');
    await expect(button).toHaveText('after 3 3 2 live');
    await button.click();
    await expect(button).toHaveText('after 4 4 2 live');
  } finally {
    await page.close();
    await server.close();
    rmSync(root, { recursive: true });
  }
});
