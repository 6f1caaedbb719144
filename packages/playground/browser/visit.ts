import { readFile } from 'node:fs/promises';
import { afterAll, test as base, expect } from 'vitest';
import { launchChromium } from '../../testkit/src/chromium.ts';
import { serveSite } from '../scripts/site.ts';

const browser = await launchChromium();
const site = await serveSite(0);
afterAll(() => Promise.all([browser.close(), site.close()]));

/** A test on a fresh page. It also fails on any error there, and on a request for more than the site. */
export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern
  async page({}, use) {
    const context = await browser.newContext();
    const requests = new Set();
    const errors = [];
    context.on('request', (request) => requests.add(`${request.method()} ${request.url()}`));
    context.on('weberror', (error) => errors.push(error.error().message));
    context.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    const page = await context.newPage();
    await page.goto(site.url);
    await use(page);
    await context.close();
    const own = ['', 'style.css', 'icon.svg', 'page.js', 'worker.js'].map(
      (name) => `GET ${site.url}${name}`,
    );
    expect(requests).toContain(own[0]);
    expect([...requests].filter((request) => !own.includes(request))).toEqual([]);
    expect(errors).toEqual([]);
  },
});

/** Assertions on the text of an element, which wait for the page. */
export function expectText(page, selector) {
  return expect.poll(() => page.locator(selector).textContent());
}

/** Opens a file and waits for the whole report. */
export async function open(page, bytes, name = 'file.txt') {
  await page.setInputFiles('#file-input', {
    name,
    mimeType: 'text/plain',
    buffer: Buffer.from(bytes),
  });
  await settle(page);
}

/** Waits until a report is shown and no job is running. */
export function settle(page) {
  return page.waitForFunction(
    () => !document.querySelector('#report[hidden], progress:not([hidden])'),
  );
}

/** The text column of the dump. */
export function shownText(page) {
  return page.locator('#rows .text').allTextContents();
}

/** The name and bytes of what `trigger` downloads. */
export async function download(page, trigger = () => page.click('text=Download')) {
  const [file] = await Promise.all([page.waitForEvent('download', { timeout: 90_000 }), trigger()]);
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}
