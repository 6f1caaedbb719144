import * as codepages from '@x/codepages';
import { encodingName, getCodec, hints, listEncodings, requireEncodingName } from '@x/encodings';
import { hex } from '@x/testkit';
import { expect, test } from 'vitest';

const unknown = (message: string) =>
  expect.objectContaining({
    code: 'ERR_UNKNOWN_ENCODING',
    message: expect.stringContaining(message),
  });

test('every listed label gives the codec of its own encoding', () => {
  for (const { name, labels } of listEncodings()) {
    expect(labels[0]).toBe(name);
    for (const label of labels) expect([label, getCodec(label).name]).toEqual([label, name]);
  }
});

test('every code page is listed', () => {
  for (const codec of Object.values(codepages).filter((value) => typeof value === 'object')) {
    expect(getCodec(codec.name.toUpperCase())).toBe(codec);
  }
});

test('changing a list changes no later one', () => {
  listEncodings()[0].labels.push('mine');
  expect(listEncodings()[0].labels).not.toContain('mine');
});

test.each([
  ['utf-8', ['UTF8', ' utf_8\n', 'U T F - 8', '65001', 'cp65001', 'utf8mb3']],
  ['utf-8-sig', ['utf_8_sig', 'UTF-8-BOM', 'utf8BOM']],
  ['utf-16', ['UTF16', 'utf_16']],
  ['utf-16le', ['utf_16_le', 'UCS-2', 'unicode', '1200', 'UnicodeLittleUnmarked']],
  ['utf-32be', ['UTF-32BE', 'UCS-4BE', '12001']],
  ['windows-1252', ['cp1252', '1252', 'Windows 1252', 'WIN1252']],
  ['iso-8859-1', ['latin1', 'latin_1', 'ISO8859_1', 'iso_8859_1_1987', '28591']],
  ['iso-8859-9', ['latin5', 'ISO8859-9']],
  ['iso-8859-11', ['iso8859_11']],
  ['windows-874', ['tis-620', 'cp874']],
  ['us-ascii', ['ASCII', 'ANSI_X3.4-1968', '20127']],
  ['ibm437', ['437', 'CP437', 'IBM-437']],
  ['ibm037', ['cp037', '37', 'EBCDIC-CP-US']],
  ['x-mac-cyrillic', ['MacCyrillic', 'mac_cyrillic']],
  ['x-mac-ce', ['mac_latin2', 'MacCentralEurope', 'maccenteuro']],
  ['shift_jis', ['Shift-JIS', 'cp932', 'MS932', 'windows-31j', 'SJIS-open']],
  ['gbk', ['GB2312', 'cp936', 'EUC_CN']],
  ['euc-kr', ['cp949', 'UHC', 'ks_c_5601-1987', 'mscp949']],
  ['iso-2022-jp', ['ms50220', 'MS50221']],
  ['iso-2022-kr', ['ISO2022KR', 'csISO2022KR']],
  ['hz-gb-2312', ['HZ', 'HZ-GB-2312']],
])('%s is also %j', (name, labels) => {
  expect(labels.map((label) => encodingName(label))).toEqual(labels.map(() => name));
});

test('MacCyrillic reads as Russian', () => {
  expect(getCodec('MacCyrillic').decode(hex('8C E8 F0'))).toBe('Мир');
});

test('utf-16 and utf-32 follow a BOM, and are otherwise little-endian', () => {
  expect(getCodec('utf-16').decode(hex('FE FF 00 61'))).toBe('a');
  expect(getCodec('utf-16').decode(hex('61 00'))).toBe('a');
  expect(getCodec('utf-32').decode(hex('00 00 FE FF 00 00 00 61'))).toBe('a');
  expect(getCodec('utf-32').decode(hex('61 00 00 00'))).toBe('a');
  expect(getCodec('utf-8-bom').encode('a')).toEqual(hex('EF BB BF 61'));
});

test.each([
  ['uft-8', 'utf-8'],
  ['utf-61le', 'utf-16le'],
  ['widnows-1251', 'windows-1251'],
  ['shift-jsi', 'shift_jis'],
  ['latn1', 'latin1'],
])('%s is unknown, and nearest to %s', (label, nearest) => {
  const error = unknown(`Unknown encoding '${label}'. The nearest label is '${nearest}'`);
  expect(() => getCodec(label)).toThrow(error);
  expect(() => requireEncodingName(label)).toThrow(error);
});

test.each([
  '',
  '-',
  'constructor',
  '__proto__',
  'toString',
  'singleByteTable',
  'klingon',
  'hex',
  'x',
])('%j is no label, and near none', (label) => {
  expect(encodingName(label)).toBeUndefined();
  expect(() => getCodec(label)).toThrow(unknown('Give a label'));
});

test.each(['replacement', 'ISO-2022-CN', 'csiso2022cn', 'iso-2022-cn-ext'])(
  '%s is refused, not taken for a neighbour',
  (label) => {
    expect(() => getCodec(label)).toThrow(unknown('not supported'));
  },
);

test('ansi and oem point to the locale functions', () => {
  expect(() => getCodec('ANSI')).toThrow(unknown('ansiCodePage'));
  expect(() => getCodec('oem')).toThrow(unknown('oemCodePage'));
});

test('a huge label of many lines gives a short message of one', () => {
  const message = expect.stringMatching(/^.{1,200}$/);
  expect(() => getCodec('a\n'.repeat(1e5))).toThrow(expect.objectContaining({ message }));
});

test.each([undefined, null, 1252, {}])('%j is the wrong type', (label) => {
  expect(() => getCodec(label)).toThrow(TypeError);
});

test('hints are names, and cannot be changed', () => {
  expect(hints).toEqual({ windows: 'utf-16le', posix: 'utf-8', html5: 'utf-8' });
  expect(Object.isFrozen(hints)).toBe(true);
});
