import { hex } from '@x/testkit';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { detect } from '../src/index.ts';
import { read, save, sentences } from './samples.ts';

// All the texts are model-written.

function expectRead(text: string, bytes: Uint8Array) {
  const found = read(bytes);
  expect(found.text).toBe(text);
  expect(found.confidence).toBeGreaterThanOrEqual(0.9);
}

function expectReadOrRefused(text: string, bytes: Uint8Array) {
  const found = read(bytes);
  expect(found.confidence < 0.9 ? text : found.text).toBe(text);
}

test.each([
  ['shift_jis', 'ジャンプ'],
  ['shift_jis', 'Cookieマネージャ'],
  ['shift_jis', 'sp++; /* 空白の読み飛ばし */'],
  ['euc-jp', 'このストリームを処理することができません'],
  ['big5', '/* ◆ menu ◆ */\nint main(void);\n'],
  ['big5', '\x1b[1;33m◢██◣ 歡迎光臨\x1b[m'],
  ['big5', '  ●●●●\n ●    ●\n  ●●●\n'],
  ['gbk', '顶点集→A，B，C，D，E'],
  ['gbk', '├──────┼────────────┤'],
  ['windows-874', 'ไม่พบแพกเกจ\nสำหรับสถาปัตยกรรม\nกรุณาลองใหม่อีกครั้ง\n'],
  ['ibm437', `Report\n${'─'.repeat(20)}\ntotal 5\n`],
  ['ibm850', 'Il file non è stato trovato nella cartella\n'],
])('%s: %j is read', (encoding, text) => expectRead(text, save(text, encoding)));

test.each([
  ...['Tromsø', 'Bodø', 'm³', '°C', 'Nº 5'],
  ...['……………………', '————————', '••••••••', '\xa0'.repeat(12), '\xa0–\xa0', '“…”'],
])('%j alone is Western', (item) => {
  for (const text of [item, `id,note\r\n1,${item}\r\n`])
    expectRead(text, save(text, 'windows-1252'));
});

test.each([
  ['ibm852', 'A program futási ideje'],
  ['ibm850', 'licence BSD à 3 clauses'],
])('%s: %s is read or refused', (encoding, text) =>
  expectReadOrRefused(text, save(text, encoding)),
);

test.each([
  ['shift_jis', 0x81],
  ['euc-jp', 0xa1],
  ['gbk', 0xa1],
  ['big5', 0xa1],
  ['euc-kr', 0xa1],
])('%s is read after the first rows of its chart', (encoding, firstLead) => {
  const rowOf = (lead: number) =>
    Array.from({ length: 94 }, (_, n) => iconv.decode(Buffer.of(lead, 0xa1 + n), encoding))
      .filter((character) => /^[^\ufffd\p{Co}]$/u.test(character))
      .join(' ');
  const [sentence] = sentences.find(([, encodings]) => encodings.includes(encoding));
  const text = [...[0, 1, 2].map((row) => rowOf(firstLead + row)), sentence].join('\n');
  expectRead(text, save(text, encoding));
});

describe('a page outside the set', () => {
  const saveWith = (letters: string, bytes: Uint8Array, text: string) =>
    Uint8Array.from(text, (letter) => bytes[letters.indexOf(letter)] ?? letter.charCodeAt(0));

  test('Mazovia is read', () => {
    const text =
      'Wczoraj wieczorem śnieg zasypał wszystkie drogi, więc pociągi do Krakowa były opóźnione. Podróżni musieli czekać, aż służby usuną zaspy.';
    expectRead(text, saveWith('ąćęłńóśźż', hex('86 8D 91 92 A4 A2 9E A6 A7'), text));
  });

  test('Kamenický, which has no codec, is refused', () => {
    const text =
      'Včera večer zasypal sníh všechny cesty, takže vlaky přijely se zpožděním. Cestující museli čekat ještě tři hodiny, než se podařilo trať opět otevřít.';
    expectReadOrRefused(text, saveWith('čěžůýťáíšř', hex('87 88 91 96 98 9F A0 A1 A8 A9'), text));
  });

  test.each([
    [
      'cp1125',
      'Вчора ввечері сніг засипав усі дороги, і поїзди до Києва спізнилися на дві години.',
    ],
    ['cp860', 'Não há ligações: as estações estão fechadas e a informação chegará amanhã.'],
  ])('%s is read or refused', (encoding, text) => expectReadOrRefused(text, save(text, encoding)));

  test('a separator that is no letter is not taken for one', () => {
    const rows = 'Müller¦Köln Jäger¦Ulm Weiß¦Fürth Böhm¦Bonn'.replaceAll(' ', '\n');
    const text = `${sentences[0][0]}\n${rows}`;
    expectRead(text, save(text, 'windows-1252'));
  });
});

describe('runs of NULs', () => {
  const log = 'a line of the log\n'.repeat(2000);

  test.each([
    ['utf-8', `${'\0'.repeat(4096)}${log}`],
    ['utf-8', `${'\0'.repeat(1001)}${log}`],
    ['utf-8', `${log.slice(0, 180)}${'\0'.repeat(3000)}${log}`],
    ['utf-8', `a\n${'\0'.repeat(64)}`],
    ['windows-1251', `${'\0'.repeat(5000)}Вчера вечером снег засыпал все дороги\n`],
    ['utf-16le', `${'\0'.repeat(4096)}${log}`],
  ])('leave %s as it is: %#', (encoding, text) => expectRead(text, save(text, encoding)));

  test('make no text of the binary data after them', () => {
    const volume = Buffer.from(`${'\0'.repeat(32768)}\x01CD001\x01\0${' '.repeat(64)}\0\0\x02\0`);
    expect(detect(volume).encoding).toBeNull();
  });
});

describe('EBCDIC', () => {
  // From IBM's chart of code page 37.
  const rows = {
    ' ': 0x40,
    '!': 0x5a,
    '[]': 0xba,
    abcdefghi: 0x81,
    jklmnopqr: 0x91,
    stuvwxyz: 0xa2,
    ABCDEFGHI: 0xc1,
    JKLMNOPQR: 0xd1,
    STUVWXYZ: 0xe2,
    '0123456789': 0xf0,
  };
  const inEbcdic = (text: string) =>
    Uint8Array.from(text, (character) => {
      const [row, first] = Object.entries(rows).find(([row]) => row.includes(character));
      return first + row.indexOf(character);
    });

  test.each([
    Array.from({ length: 50 }, (_, n) => `${1000 + n} ITEM NUMBER ${n}`.padEnd(80)).join(''),
    'The job has ended! See table[3] for the codes! It has all of them',
  ])('is known by its shape: %#', (text) => expectRead(text, inEbcdic(text)));

  test('is not seen in CJK text with no ASCII', () => {
    for (const encoding of ['shift_jis', 'big5', 'gbk']) {
      for (const text of ['中文　　　日本　　　'.repeat(30), `　${'＝'.repeat(40)}`])
        expect(detect(save(text, encoding)).encoding).not.toMatch(/^ibm037/);
    }
  });
});

test.each(['// wait … what', 'one, two, …', 'parser ·'])('%j is not taken for DOS', (text) =>
  expectRead(text, save(text, 'windows-1252')),
);
