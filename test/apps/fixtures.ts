import type { Page } from '@playwright/test';
import { expect, test as base } from '../browser/fixtures.js';
import { addFiles, run, type App } from './apps.js';

export interface Options {
  app: App;
}

interface Fixtures {
  shop: string;
  /** Starts the development server, with these files added: it may miss one that comes later. */
  develop: (files?: Record<string, string>) => Promise<string>;
}

export const test = base.extend<Fixtures, Options>({
  app: ['next', { option: true, scope: 'worker' }],
  async develop({ app }, provide) {
    const stops: (() => unknown)[] = [];
    await provide(async (files = {}) => {
      stops.push(addFiles(app, files));
      const { url, stop } = await run(app, 'dev');
      stops.unshift(stop);
      return url;
    });
    for (const stop of stops) await stop();
  },
  // A server for each test, so that none meets another's reviews.
  async shop({ app }, provide) {
    const { url, stop, output } = await run(app, 'start');
    await provide(url);
    await stop();
    expect(output(), 'what the server printed').not.toMatch(/error|warn|Belfry:/i);
  },
});

export { expect };

export const cart = (page: Page) => page.getByLabel('Cart');
export const seen = (page: Page) => page.getByLabel('Recently seen').getByRole('link');
export const reviewsOf = (page: Page) => page.getByRole('region', { name: 'Reviews' });
export const reviews = (page: Page) => reviewsOf(page).getByRole('listitem');
export const press = (page: Page, name: string) => page.getByRole('button', { name }).click();
export const FIRST_REVIEW = 'Shop Tell us how it rings.';

/** Waits until a product's page has hydrated whole, and is connected. */
export async function live(page: Page) {
  await reviewsOf(page).scrollIntoViewIfNeeded();
  await expect(reviewsOf(page).getByRole('status')).toHaveText('live');
}

export async function open(page: Page, shop: string, product: string) {
  await page.goto(`${shop}/products/${product}`);
  await live(page);
  return page;
}

export async function logIn(page: Page, name: string) {
  await page.getByLabel('Name').fill(name);
  await press(page, 'Log in');
  await expect(page.getByRole('banner')).toContainText(name);
}

export async function review(page: Page, text: string) {
  await page.getByLabel('Your review').fill(text);
  await press(page, 'Send');
}
