// Takes the picture of the page that the README shows.
import { fileURLToPath } from 'node:url';
import { launchChromium } from '../../testkit/src/chromium.ts';
import { serveSite } from './site.ts';

const path = fileURLToPath(new URL('../../../docs/playground.png', import.meta.url));
const site = await serveSite(0);
const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 1080, height: 720 } });
  await page.goto(site.url);
  await page.getByRole('button', { name: 'Excel export' }).click();
  await page.locator('#damage', { hasText: 'None' }).waitFor();
  await page.locator('#rows tr').first().waitFor();
  await page.mouse.move(0, 0);
  await page.screenshot({ path, fullPage: true });
} finally {
  await browser.close();
  await site.close();
}
