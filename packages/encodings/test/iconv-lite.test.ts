import { encodingName, getCodec, traitsOf } from '@x/encodings';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';

iconv.encodingExists('utf8'); // Loads its table.
const labels = Object.keys(iconv.encodings).filter((label) => !label.startsWith('_'));

/** WHATWG has newer tables for these than iconv-lite. */
const newer = ['koi8-u', 'macintosh', 'x-mac-cyrillic'];

test('every label of iconv-lite is taken, but for the two that are no text encoding', () => {
  expect(labels.filter((label) => !encodingName(label)).sort()).toEqual(['base64', 'hex']);
});

test('its single-byte labels read each byte as it does', () => {
  const everyByte = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
  for (const label of labels) {
    const name = encodingName(label);
    if (!name || traitsOf(name).form || traitsOf(name).multiByte || newer.includes(name)) continue;
    const table = iconv.decode(everyByte, label);
    const mapped = everyByte.filter((byte) => table[byte] !== '\uFFFD');
    expect([label, getCodec(label).decode(mapped)]).toEqual([label, table.replace(/\uFFFD/g, '')]);
  }
});

test('its multi-byte labels write as it does', () => {
  for (const label of labels.filter((one) => traitsOf(encodingName(one) ?? '').multiByte)) {
    const bytes = Buffer.from(getCodec(label).encode('中文 a+b'));
    expect([label, bytes]).toEqual([label, iconv.encode('中文 a+b', label)]);
  }
});
