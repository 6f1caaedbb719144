import { expect } from 'vitest';
import { expectText, open, test } from './visit.ts';

test('pasted mojibake shows before and after, with its cause, and markup stays text', async ({
  page,
}) => {
  await page.fill('#garbled', '<b>naïve</b> cafÃ©\nÏðèâåò, êàê äåëà');
  await expectText(page, '#after').toBe('<b>naïve</b> café\nПривет, как дела');
  await expectText(page, '#before').toBe('<b>naïve</b> cafÃ©\nÏðèâåò, êàê äåëà');
  expect(await page.locator('#before del').allTextContents()).toEqual([
    'Ã©',
    'Ïðèâåò',
    'êàê',
    'äåëà',
  ]);
  expect(await page.locator('#after ins').allTextContents()).toEqual([
    'é',
    'Привет',
    'как',
    'дела',
  ]);
  await expectText(page, '#repair-message').toBe(
    '4 repairs: utf-8 read as windows-1252; windows-1251 read as windows-1252.',
  );

  await page.fill('#garbled', 'A MINHA IRMÃ…');
  await expectText(page, '#repair-message').toBe('No mojibake was found.');
  expect(await page.isVisible('#comparison')).toBe(false);
});

test('the example is repaired', async ({ page }) => {
  await page.click('#garbled-example');
  await expectText(page, '#after').toBe('It’s a café. Привет, как дела?');
});

test('a file shows its mojibake among its findings', async ({ page }) => {
  await open(page, 'id;name\n1;cafÃ©\n');
  await expectText(page, '#findings').toMatch(/Line 2, column 6.*"1;cafÃ©" should be "1;café"/);
});
