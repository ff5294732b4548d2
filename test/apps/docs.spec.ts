import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { ROOT } from './apps.js';

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');

test('the guide’s code is the example’s own', () => {
  const app = test.info().project.name;
  const blocks = [...read(`docs/${app}.md`).matchAll(/^```(?:tsx?|vue)\b(.*?)\n(.*?)^```/gms)];
  expect(blocks.length).toBeGreaterThan(5);
  for (const [, info, code] of blocks) {
    const path = /^ title="(.+)"$/.exec(info!)?.[1];
    expect(path, 'each block names its file').toContain(`examples/${app}/`);
    expect(code, path).toBe(read(path!));
  }
});
