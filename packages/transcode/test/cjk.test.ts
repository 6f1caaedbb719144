import { getCodec } from '@x/encodings';
import { hex, onBothPaths } from '@x/testkit';
import { createTranscodeSink, transcode } from '@x/transcode';
import iconv from 'iconv-lite';
import { expect, test, vi } from 'vitest';

const text = '日本語の text\n'.repeat(5000);

test.each([
  ['shift_jis', 'utf-8'],
  ['utf-8', 'gbk'],
  ['euc-jp', 'gb18030'],
  ['utf-7', 'euc-kr'],
])('%s goes to %s as in iconv-lite, in any chunks', (from, to) => {
  const bytes = iconv.encode(text, from);
  const expected = iconv.encode(text, to);
  onBothPaths(() => {
    expect(expected.equals(transcode(bytes, { from, to }).bytes)).toBe(true);
    const parts = [];
    const sink = createTranscodeSink({ from, to }, (part) => parts.push(Buffer.from(part)));
    for (let at = 0; at < bytes.length; at += 4999) sink.write(bytes.subarray(at, at + 4999));
    sink.end();
    expect(expected.equals(Buffer.concat(parts))).toBe(true);
  });
});

test('good CJK text is never a string on the way', () => {
  const decodeRun = vi.spyOn(getCodec('shift_jis').scheme, 'decodeRun');
  const sink = createTranscodeSink({ from: 'shift_jis', to: 'gbk' }, () => {});
  sink.write(iconv.encode(text, 'shift_jis'));
  sink.end();
  expect(decodeRun).not.toHaveBeenCalled();
});

test('shift states survive a character that the output lacks', () => {
  const bytes = hex('61 1B 24 42 3F 39 46 2F 3F 39 1B 28 42 62');
  const options = { from: 'iso-2022-jp', to: 'euc-kr', errors: 'replace' } as const;
  expect(Buffer.from(transcode(bytes, options).bytes)).toEqual(iconv.encode('a森?森b', 'euc-kr'));
});

test('an output with shift states ends in ASCII', () => {
  const { bytes } = transcode(Buffer.from('a中文'), { from: 'utf-8', to: 'hz-gb-2312' });
  expect(Buffer.from(bytes).toString()).toBe('a~{VPND~}');
});

test.each([
  ['utf-7', 'E4 B8 AD FF', '+Ti0-'],
  ['hz-gb-2312', 'E4 B8 AD F0 9F 8C B5', '~{VP~}'],
])('so does %s before an error', (to, input, expected) => {
  let output = '';
  const sink = createTranscodeSink({ from: 'utf-8', to }, (part) => {
    output += Buffer.from(part);
  });
  expect(() => sink.write(hex(input))).toThrow(
    expect.objectContaining({ code: expect.any(String) }),
  );
  expect(output).toBe(expected);
});
