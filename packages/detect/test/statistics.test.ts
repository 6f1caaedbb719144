import { getCodec, listEncodings } from '@x/encodings';
import { hex, seeded } from '@x/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { detect, detectAll, weigh } from '../src/index.ts';
import { amongEnglish, noise, read, save, sentences } from './samples.ts';

function expectRead(text: string, encoding: string, options?) {
  const found = read(save(text, encoding), options);
  expect(found.text).toBe(text);
  expect(found.confidence, text).toBeGreaterThanOrEqual(0.9);
}

test.each(sentences.flatMap(([text, names]) => names.split(' ').map((name) => [name, text])))(
  '%s: %s',
  (encoding, text) => {
    expectRead(text, encoding);
    expectRead(`<html><body>\n<p class="intro">${text}</p>\n</body></html>`, encoding);
  },
);

describe('text that is nearly all ASCII', () => {
  test.each([
    ...['café', 'Müller', 'José', 'naïve', 'São Paulo', 'Søren', 'MUÑOZ', 'Müller, Straße, Größe'],
    ...['£5', '€', '12,50 €', '20°C', '© 2020', 'Acme®', 'm²', '5 µm', '½ cup'],
    ...['it’s', '“quoted”', '1990–1995', 'so—then', 'wait…', '• item'],
    'Müller,José,Søren,François,Åsa,João,Guðrún',
  ])('%s is Western, with confidence', (phrase) => {
    expectRead(amongEnglish(phrase), 'windows-1252');
    expectRead(`id,note\r\n1,${phrase}\r\n`, 'windows-1252');
  });

  test.each([
    ['windows-1251', 'Ольга Петрова|Иван|ИВАНОВ|Ян'],
    ['koi8-r', 'Ольга Петрова|Анна'],
    ['windows-1253', 'Γιώργος|ΝΙΚΟΣ'],
    ['windows-1255', 'דוד כהן|שרה'],
    ['windows-1256', 'محمد|علي'],
    ['windows-874', 'สมชาย|มาลี'],
    ['gbk', '王小明|李娜'],
    ['big5', '陳大文|台北'],
    ['shift_jis', '山田太郎|ｽｽﾞｷ'],
    ['euc-kr', '김철수|서울'],
    ['windows-1250', 'Wałęsa|Dvořák|Erdős|Michał'],
  ])('a name in %s is right, or in doubt', (encoding, names) => {
    const [full, ...short] = names.split('|').map(amongEnglish);
    expectRead(full, encoding);
    for (const text of short) {
      const found = read(save(text, encoding));
      if (found.confidence >= 0.9) expect(found.text).toBe(text);
    }
  });

  test.each([
    ['gbk', '缪婷|缪曦|刘磊'],
    ['big5', '陳詠晴|黃詠晴|蕭瑋'],
    ['euc-kr', '홍겸|변봄'],
    ['euc-jp', '森葵|柳蓮|辻聡|榊誠'],
  ])('so is one of rarer characters in %s', (encoding, names) => {
    for (const name of names.split('|')) {
      const text = `id,name,city\r\n1,John Smith,Boston\r\n2,${name},Denver\r\n`;
      const found = read(save(text, encoding));
      expect(found.confidence < 0.9 ? text : found.text).toBe(text);
    }
  });

  test('a stray byte, alone or repeated, shows no rare encoding', () => {
    for (let byte = 0x80; byte <= 0xff; byte++) {
      for (const length of [1, 2, 3]) {
        const bytes = Buffer.concat([hex('61 0A 62 0A'), Buffer.alloc(length, byte), hex('0A')]);
        const { encoding, confidence } = detect(bytes);
        if (confidence >= 0.9) expect(encoding, `${length} of ${byte}`).toBe('windows-1252');
      }
    }
  });

  test.each([
    ['ibm850', 'Müller'],
    ['ibm437', '£5'],
    ['ibm437', '\n└───src\n'],
    ['macintosh', 'it’s'],
  ])('but one byte in its place shows %s', (encoding, phrase) => {
    expectRead(amongEnglish(phrase), encoding);
  });

  test('words count wherever they are', () => {
    expectRead(`${'a'.repeat(70_000)}Müller, Straße, Größe`, 'windows-1252');
    expectRead(
      `Müller, Straße, Größe${' '.repeat(70_000)}Łódź, Wałęsa, świeży sąd`,
      'windows-1250',
    );
    expectRead(`${'id,name\n'.repeat(300_000)}1,Ольга Петрова\n`, 'windows-1251');
  });

  test('one late byte outweighs any amount of text that says nothing about it', () => {
    expectRead(
      `${`${sentences[0][0]}\n`.repeat(1500)}Das kostet 20 €, also 5 € mehr.`,
      'iso-8859-15',
    );
  });

  test('a repeated word is one piece of evidence', () => {
    const once = save('name\nMichał\n', 'windows-1250');
    const often = save(`name\n${'Michał\n'.repeat(10_000)}`, 'windows-1250');
    expect(detect(often).confidence).toBeCloseTo(detect(once).confidence, 4);
  });

  test('the language of the ASCII words is evidence', () => {
    const chanceOf1250 = (text: string) =>
      weigh(Buffer.from(text, 'latin1')).readings.find(({ alike }) =>
        alike.includes('windows-1250'),
      ).confidence;
    expect(
      chanceOf1250('Nasz nowy kierownik zaprasza wszystkich, a nazywa sie Micha\xb3'),
    ).toBeGreaterThan(0.9);
    expect(
      chanceOf1250('Der neue Leiter der Abteilung kommt heute und ist Micha\xb3'),
    ).toBeLessThan(0.5);
  });
});

describe('names', () => {
  test.each([
    ['Müller', 'ibm850', 'ibm437'],
    ['Müller', 'iso-8859-15', 'windows-1252'],
    ['Привет, мир', 'koi8-u', 'koi8-r'],
    ['我们的时间不多了', 'gb18030', 'gbk'],
    ['我们的时间不多了😀', 'gb18030', 'gb18030'],
    [`${'我们的时间不多了，'.repeat(500)}😀`, 'gb18030', 'gb18030'],
  ])('case %# takes the most usual name that writes it back', (text, saved, name) => {
    expect(detect(save(text, saved)).encoding).toBe(name);
  });

  test('damaged CJK text keeps its name, so that the damage is reported', () => {
    const bytes = save(
      '昨日の夜は大雪で、東京へ向かう電車がすべて止まりました。'.repeat(40),
      'shift_jis',
    );
    expect(detect(bytes.subarray(0, -1)).encoding).toBe('shift_jis');
    expect(detect(Buffer.concat([bytes, hex('FF'), bytes])).encoding).toBe('shift_jis');
  });

  test('bytes in no language get no confident answer', () => {
    for (let seed = 1; seed <= 50; seed++) {
      const bytes = noise(200, seed).map((byte, at) => (at % 7 === 6 ? 0x20 : byte | 0x80));
      expect(detect(bytes).confidence).toBeLessThan(0.9);
    }
  });
});

describe('for any bytes', () => {
  const piece = fc.oneof(
    fc
      .constantFrom(
        '20',
        '61',
        '25',
        '0A',
        '80',
        'A1 A2',
        'A4 A2',
        'A3 B1',
        'B0 A1',
        'E9',
        'FC',
        '81 30 84 36',
      )
      .map(hex),
    fc.uint8Array({ minLength: 1, maxLength: 2, min: 0x20 }),
  );
  const inputs = fc.array(piece, { maxLength: 6 }).map((pieces) => Buffer.concat(pieces));
  const legacy = listEncodings()
    .map(({ name }) => name)
    .filter((name) => !/utf|2022|hz|cesu/.test(name));
  const decode = (name, bytes) => {
    try {
      return getCodec(name).decode(bytes);
    } catch {
      return undefined;
    }
  };

  test('`alike` is exactly the encodings that give the same text', () => {
    fc.assert(
      fc.property(inputs, (bytes) => {
        for (const { encoding, alike, bom } of weigh(bytes, { candidates: legacy }).readings) {
          const text = encoding && !bom ? decode(encoding, bytes) : undefined;
          if (text === undefined) continue;
          expect(alike[0]).toBe(encoding);
          expect(alike.toSorted()).toEqual(
            legacy.filter((name) => decode(name, bytes) === text).toSorted(),
          );
        }
      }),
      { ...seeded, numRuns: 250 },
    );
  });

  test('the answers are ranked chances, and the first is that of detect', () => {
    fc.assert(
      fc.property(fc.oneof(inputs, fc.uint8Array()), fc.boolean(), (bytes, partial) => {
        const all = detectAll(bytes, { partial });
        const chances = all.map(({ confidence }) => confidence);
        expect(all[0]).toEqual(detect(bytes, { partial }));
        expect(chances).toEqual(chances.toSorted((a, b) => b - a));
        expect(chances.at(-1)).toBeGreaterThanOrEqual(0);
        expect(chances.reduce((sum, chance) => sum + chance)).toBeLessThanOrEqual(1 + 1e-9);
      }),
      { ...seeded, numRuns: 500 },
    );
  });
});
