import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { describe, expect, onTestFinished } from 'vitest';
import { download, expectText, open, settle, shownText, test } from './visit.ts';

const hex = (bytes) => Buffer.from(bytes.replaceAll(' ', ''), 'hex');
const polish = 'Łódź, Wałęsa, świeży sąd, żółty ser i śledź w oleju\n';

describe('the report', () => {
  test('a dropped file shows its encoding, BOM and confidence, and its text beside its bytes', async ({
    page,
  }) => {
    const dataTransfer = await page.evaluateHandle(
      (bytes) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], 'dropped.txt'));
        return transfer;
      },
      [...hex('FF FE 0D 67 0A 00 3C D8 35 DF')],
    );
    await page.dispatchEvent('#drop', 'drop', { dataTransfer });
    await settle(page);
    expect(await page.locator('#report dd').allTextContents()).toEqual([
      'utf-16le',
      '100% by its BOM',
      'Yes',
      'None',
    ]);
    expect(await shownText(page)).toEqual(['BOM服LF', '🌵']);
    expect(await page.locator('#rows .bytes > *').allTextContents()).toEqual([
      'FF FE',
      '0D 67',
      '0A 00',
      '3C D8 35 DF',
    ]);
  });

  test('damage is counted, marked and reached', async ({ page }) => {
    const good = Buffer.from('Grüße aus Köln\n'.repeat(500));
    await open(page, Buffer.concat([good, hex('E2 82 42'), good, hex('F0 9F 8C')]));
    await expectText(page, '#damage').toBe('2 places');
    for (const [offset, bytes] of [
      [good.length, 'E2 82'],
      [2 * good.length + 3, 'F0 9F 8C'],
    ]) {
      await page.click('text=Next damage');
      await expectText(page, `.bytes mark[data-offset="${offset}"]`).toBe(bytes);
      await expectText(page, '.text mark').toBe('\uFFFD');
    }
  });

  test('pages lose and repeat nothing, even in an encoding with shift states', async ({ page }) => {
    await open(page, hex(`1B 24 42 ${'3F 39 '.repeat(1200)} 1B 28 42`));
    const texts = await shownText(page);
    for (const range of ['Bytes 1,024 to 2,047', 'Bytes 2,048 to 2,405']) {
      await page.getByLabel('Next page').click();
      await expectText(page, '#range').toBe(range);
      texts.push(...(await shownText(page)));
    }
    expect(texts.join('')).toBe('森'.repeat(1200));
  });

  test('a weak guess lists its readings, and is converted only once one is chosen', async ({
    page,
  }) => {
    const bytes = hex('61 B9 62');
    await open(page, bytes);
    const readings = await page
      .locator('#candidates label')
      .evaluateAll((labels) =>
        labels.map((label) => [
          label.querySelector('b').textContent,
          label.querySelector('bdi').textContent,
        ]),
      );
    expect(readings.length).toBeGreaterThan(1);
    for (const [encoding, preview] of readings) expect(preview).toBe(iconv.decode(bytes, encoding));
    await page.click('text=Download');
    await expectText(page, '#convert-message').toMatch(/First choose/);
    await page.getByRole('radio').nth(1).check();
    await settle(page);
    expect(await shownText(page)).toEqual([readings[1][1]]);
    expect(String((await download(page)).bytes)).toBe(readings[1][1]);
  });

  test('the encoding is found however late it shows', async ({ page }) => {
    await open(page, iconv.encode('plain\n'.repeat(400_000) + polish, 'windows-1250'));
    await expectText(page, '#encoding').toBe('windows-1250');
  });

  test('binary data, two encodings in one file and an empty file are named', async ({ page }) => {
    await open(page, gzipSync(polish));
    await expectText(page, '#encoding').toBe('Binary');
    await expectText(page, '#rows').toMatch(/^01F 8B 08/);
    await open(page, Buffer.concat([Buffer.from('tmp\n'), Buffer.from('out\r\n', 'utf16le')]));
    await expectText(page, '#file-message').toMatch(/UTF-16 starts at byte offset 4/);
    await open(page, '');
    await expectText(page, '#range').toBe('The file is empty');
    await expectText(page, '#file-message').toBe('');
  });

  test('findings stand at their lines, and a file in two encodings is read line by line', async ({
    page,
  }) => {
    await open(
      page,
      Buffer.concat([Buffer.from('\uFEFFgo\r\n', 'utf16le'), Buffer.from('done\r\n')]),
    );
    await expectText(page, '#findings').toMatch(/^Line 2, column 1Two encodings/);
    await page.click('#findings button');
    await expectText(page, '#rows .visited th').toBe('10');
    await page.check('#mixed');
    await expectText(page, '#encoding').toBe('utf-16le, utf-8');
    await settle(page);
    expect((await shownText(page)).at(-1)).toMatch(/^done/);
    expect(await page.isVisible('#faults')).toBe(false);
    expect(String((await download(page)).bytes)).toBe('go\r\ndone\r\n');
  });

  test('markup and direction overrides in a file or its name are shown as text', async ({
    page,
  }) => {
    const markup = '<img src=x><i>é</i>&lt;';
    await open(page, Buffer.from(markup, 'latin1'), '<i>a\u202Etxt.html');
    await page.selectOption('#read-as', 'windows-1252');
    await settle(page);
    await page.fill('#typed', markup);
    expect((await shownText(page)).join('')).toBe(markup);
    await expectText(page, '#file-name').toBe('<i>aU+202Etxt.html');
    expect(await page.locator('img, i').count()).toBe(0);
  });
});

describe('the download', () => {
  test('has the bytes of the chosen encoding, BOM and line ends', async ({ page }) => {
    await open(page, iconv.encode(polish, 'windows-1250'), 'orders.2024.csv');
    expect(await download(page)).toEqual({
      name: 'orders.2024.utf-8.csv',
      bytes: Buffer.from(polish),
    });
    await page.selectOption('#target', 'utf-16be');
    await page.selectOption('#newline', 'crlf');
    expect((await download(page)).bytes).toEqual(
      iconv.encode(`\uFEFF${polish.replace('\n', '\r\n')}`, 'utf-16be'),
    );
  });

  test('refuses to lose a character unless it is told to', async ({ page }) => {
    await open(page, 'a☂b');
    await page.selectOption('#target', 'windows-1252');
    await page.click('text=Download');
    await expectText(page, '#convert-message').toMatch(/Cannot write U\+2602 at index 1.*Replace/);
    await page.check('#replace');
    expect((await download(page)).bytes).toEqual(hex('61 3F 62'));
    await expectText(page, '#convert-message').toMatch(/with 1 replacement\./);
  });

  test('offers to transliterate for a code page, and advises it where it helps', async ({
    page,
  }) => {
    await open(page, '“Łódź” ☂');
    const offer = page.getByLabel('Transliterate');
    expect(await offer.isVisible()).toBe(false);
    await page.selectOption('#target', 'windows-1252');
    await page.click('text=Download');
    await expectText(page, '#convert-message').toMatch(/U\+0141.*Tick “Transliterate”/);
    await offer.check();
    await page.click('text=Download');
    await expectText(page, '#convert-message').toMatch(/U\+2602[^“]*“Replace”/);
    await page.check('#replace');
    expect((await download(page)).bytes).toEqual(hex('93 4C F3 64 7A 94 20 3F'));
    await expectText(page, '#convert-message').toMatch(
      /2 characters transliterated and 1 replacement/,
    );
  });
});

test('typed text shows its four lengths and its clusters', async ({ page }) => {
  await page.getByRole('textbox', { name: 'How long is this text?' }).fill('Hi 👋🏽');
  const lengths = page.locator('#graphemes, #codePoints, #utf16, #utf8');
  expect(await lengths.allTextContents()).toEqual(['4', '5', '7', '11']);
  expect(await page.locator('#clusters code').allTextContents()).toEqual([
    'U+0048',
    'U+0069',
    'U+0020',
    'U+1F44B U+1F3FD',
  ]);
});

test('the page goes on drawing while it reads and converts 100 MB', async ({ page }) => {
  const folder = await mkdtemp(join(tmpdir(), 'playground-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const lines = Math.ceil(1e8 / polish.length);
  const fill = (line) => Buffer.alloc(lines * line.length, line);
  await writeFile(join(folder, 'large.csv'), fill(iconv.encode(polish, 'windows-1250')));
  // A frozen page would draw no frame between the start of a job and its end.
  const drawn = await page.evaluateHandle(() => {
    const shares = { 'file-progress': new Set(), 'convert-progress': new Set() };
    requestAnimationFrame(function note() {
      for (const id in shares) shares[id].add(document.getElementById(id).value);
      requestAnimationFrame(note);
    });
    return Object.values(shares);
  });
  await page.setInputFiles('#file-input', join(folder, 'large.csv'));
  await expectText(page, '#damage').toBe('None');
  const { bytes } = await download(page);
  expect(bytes.equals(fill(Buffer.from(polish)))).toBe(true);
  for (const frames of await drawn.evaluate((all) => all.map(({ size }) => size))) {
    expect(frames).toBeGreaterThan(3);
  }
});

test('the keyboard alone opens, converts and downloads a file', async ({ page }) => {
  async function tabTo(selector) {
    for (let presses = 0; presses < 30; presses++) {
      await page.keyboard.press('Tab');
      if (await page.locator(`${selector}:focus-visible`).count()) return;
    }
    throw new Error(`Tab never reaches ${selector}`);
  }
  const choosing = page.waitForEvent('filechooser');
  await tabTo('#file-input');
  await page.keyboard.press('Enter');
  const text = 'ñ\n'.repeat(400);
  await (await choosing).setFiles({
    name: 'notes',
    mimeType: 'text/plain',
    buffer: Buffer.from(text),
  });
  await settle(page);
  await tabTo('#next');
  await page.keyboard.press('Enter');
  await expectText(page, '#range').toBe('Bytes 1,024 to 1,199');
  await tabTo('#dump');
  await tabTo('#target');
  await page.keyboard.press('ArrowDown');
  await tabTo('[type=submit]');
  expect(await download(page, () => page.keyboard.press('Enter'))).toEqual({
    name: 'notes.utf-16le',
    bytes: Buffer.from(`\uFEFF${text}`, 'utf16le'),
  });
});

test('nothing scrolls sideways on a phone', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  const overflow = () =>
    page
      .locator('html, #dump')
      .evaluateAll((all) => all.map((one) => one.scrollWidth - one.clientWidth));
  expect(await overflow()).toEqual([0, 0]);
  for (const example of await page.locator('#examples button').all()) {
    await example.click();
    await settle(page);
    expect(await overflow()).toEqual([0, 0]);
  }
  await open(page, 'x'.repeat(5000), `${'long'.repeat(40)}.txt`);
  await page.fill('#typed', '👩🏽‍❤️‍💋‍👨🏿'.repeat(3));
  expect(await overflow()).toEqual([0, 0]);
});
