import { createRequire } from 'node:module';
import { seeded } from '@x/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { messageLanguages, messagesIn } from '../../testkit/src/messages.ts';
import { repairText } from '../src/index.ts';
import { canWrite, garble } from './garble.ts';

/** The languages of the suite, with the pages other than windows-1252 that each is saved in. */
// biome-ignore format: a table reads best in rows
const pagesOf = {
  de: [], fr: [], es: [], pt: [], it: [], sv: [], vi: [], hi: [],
  pl: ['windows-1250', 'iso-8859-2'], cs: ['windows-1250', 'iso-8859-2'], hu: ['windows-1250'],
  ro: ['windows-1250'], tr: ['windows-1254'], lt: ['windows-1257'],
  ru: ['windows-1251', 'koi8-r', 'cp866'], uk: ['windows-1251'], bg: ['windows-1251'],
  el: ['windows-1253', 'iso-8859-7'], he: ['windows-1255'], ar: ['windows-1256'], th: ['windows-874'],
  ja: ['shift_jis', 'euc-jp'], 'zh-hans': ['gbk'], 'zh-hant': ['big5'], ko: ['euc-kr'],
};
const otherPages = `windows-1250 windows-1251 windows-1253 windows-1254 windows-1255 windows-1256
  windows-1257 windows-874 iso-8859-2 iso-8859-5 iso-8859-7 iso-8859-15 koi8-r cp437 cp850 cp852 cp866
  macintosh maccenteuro gbk shift_jis`.split(/\s+/);

const require = createRequire(import.meta.url);
const isBeyondAscii = (line) => /[^\0-\x7f]/.test(line);

/** The share of lines that come back exactly, of `count` drawn in each language. */
function repairedShare(count, spoil) {
  const outcomes = Object.keys(pagesOf).flatMap((language) => {
    const lines = messagesIn(language).filter(
      (line) => line.length >= 15 && line.length <= 120 && isBeyondAscii(line),
    );
    const shuffled = fc.shuffledSubarray(lines, { minLength: Math.min(count, lines.length) });
    const [drawn] = fc.sample(shuffled, { ...seeded, numRuns: 1 });
    return drawn
      .slice(0, count)
      .map((line, turn) => [line, spoil(line, turn, language)])
      .filter(([line, garbled]) => garbled && garbled !== line && !garbled.includes('\ufffd'))
      .map(([line, garbled]) => repairText(garbled).text === line);
  });
  expect(outcomes.length).toBeGreaterThan(1000);
  return outcomes.filter(Boolean).length / outcomes.length;
}

test.each([1, 2])('UTF-8 read %i times as a Western page: 99.9%', (times) => {
  const share = repairedShare(80, (line, turn) => {
    const page = turn % 3 ? 'windows-1252' : 'latin1';
    const once = garble(line, 'utf-8', page);
    return times === 1 ? once : garble(once, 'utf-8', page);
  });
  expect(share).toBeGreaterThanOrEqual(0.999);
});

test('UTF-8 read as another page: 97%', () => {
  const share = repairedShare(84, (line, turn) =>
    garble(line, 'utf-8', otherPages[turn % otherPages.length]),
  );
  expect(share).toBeGreaterThanOrEqual(0.97);
});

test('a page read as windows-1252: 90%', () => {
  const share = repairedShare(100, (line, turn, language) => {
    const page = pagesOf[language][turn % pagesOf[language].length];
    return page && canWrite(line, page) && garble(line, page, 'windows-1252');
  });
  expect(share).toBeGreaterThanOrEqual(0.9);
});

test('of over 20,000 right lines in every language, none changes', () => {
  const compiler = ['cs', 'fr', 'pt-br', 'tr'].flatMap((language) =>
    Object.values(require(`typescript/lib/${language}/diagnosticMessages.generated.json`)),
  );
  const lines = [...messageLanguages().flatMap(messagesIn), ...compiler].filter(isBeyondAscii);
  expect(lines.length).toBeGreaterThan(20_000);
  expect(lines.filter((line) => repairText(line).repairs.length > 0)).toEqual([]);
});
