import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join as joinPath } from 'node:path';
import { gzipSync } from 'node:zlib';
import { getCodec } from '@x/encodings';
import iconv from 'iconv-lite';
import { expect, onTestFinished, test } from 'vitest';
import { diagnose } from '../src/index.ts';
import { diagnoseFile } from '../src/node.ts';

const raw = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const russian = 'Привет, мир! Это простой текст на русском языке.';

/** The report, once it has been seen to be the same when the bytes come one at a time. */
async function reportOn(bytes, options) {
  const report = await diagnose(bytes, options);
  expect(
    await diagnose(
      Array.from(bytes, (byte) => Uint8Array.of(byte)),
      options,
    ),
  ).toEqual(report);
  return report;
}

const placesIn = ({ findings }) =>
  findings.map(({ line, column, kind }) => `${line}:${column} ${kind}`);

test('a clean file has no findings', async () => {
  expect(await reportOn(utf16('a\r\nb\r\n'))).toEqual({
    encoding: 'utf-16le',
    bom: true,
    evidence: 'bom',
    confidence: 1,
    newline: 'crlf',
    lineEnds: { crlf: 2 },
    damaged: 0,
    findings: [],
    omitted: 0,
  });
});

test.each([
  [join('\uFEFFa\r', raw('\xffb\xc3\r\xe2\x82')), ['2:1 damage', '2:3 damage', '3:1 damage']],
  [join('\uFEFF\uFEFFa\nb\uFEFF'), ['1:1 stray-bom', '2:2 stray-bom']],
  [join('a\r\n🌵b\nc\nd\r'), ['2:3 newline', '4:2 newline']],
  [raw('tmp\no\0u\0t\0\r\0\n\0'), ['2:1 two-encodings']],
  [join(utf16('a\r\nb\r\n'), 'text\r\n'), ['3:1 two-encodings']],
  [join(utf16('a\n'), utf16('b\n').swap16()), ['2:1 two-encodings']],
])('finds each fault at its place: %#', async (bytes, places) => {
  expect(placesIn(await reportOn(bytes))).toEqual(places);
});

test('holds a file against what is expected', async () => {
  const expectation = { encoding: 'UTF8', bom: true, newline: 'lf' };
  const report = await reportOn(iconv.encode(`a ${russian}\r\n`, 'cp1251'), {
    expect: expectation,
  });
  expect(placesIn(report)).toEqual(['1:1 bom', '1:3 encoding', '1:51 newline']);
});

test('keeps 20 findings of a kind, and counts them all', async () => {
  const report = await diagnose(Buffer.alloc(1000, 0xff), { encoding: 'utf-8' });
  expect([report.findings.length, report.omitted, report.damaged]).toEqual([20, 980, 1000]);
});

test('what a read would throw is a finding', async () => {
  expect(await diagnose(gzipSync(russian))).toMatchObject({
    encoding: null,
    findings: [{ code: 'ERR_BINARY' }],
  });
  expect(await diagnose(raw('a'), { bomPolicy: 'require' })).toMatchObject({
    findings: [{ kind: 'bom', code: 'ERR_MISSING_BOM' }],
  });
  const candidates = ['iso-8859-3', 'iso-8859-10'];
  expect(await diagnose(raw('a\nx \xf8 \x91\n'), { candidates })).toMatchObject({
    encoding: expect.toBeOneOf(candidates),
    findings: [{ kind: 'encoding', code: 'ERR_AMBIGUOUS', line: 2, column: 3, offset: 4 }],
  });
});

test('lists the candidates of a file that shows its encoding late', async () => {
  const bytes = iconv.encode(`${'plain line\n'.repeat(40_000)}${russian}`, 'cp1251');
  const { candidates } = await diagnose(bytes, { all: true });
  expect(candidates[0]).toMatchObject({ encoding: 'windows-1251', preview: russian });
});

test("takes a Response's charset, a file, and a codec of the caller's own", async () => {
  const headers = { 'content-type': 'text/plain; charset=iso-8859-15' };
  expect((await diagnose(new Response(raw('5 \xa4'), { headers }))).encoding).toBe('iso-8859-15');

  const folder = mkdtempSync(joinPath(tmpdir(), 'diagnose-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(joinPath(folder, 'a'), utf16('a\nb\r'));
  expect((await diagnoseFile(joinPath(folder, 'a'))).lineEnds).toEqual({ lf: 1, cr: 1 });

  const { scheme: _, ...own } = getCodec('utf-8');
  expect(placesIn(await diagnose(raw('a\nb\xff'), { encoding: own }))).toEqual(['2:2 damage']);
});

test('a wrong option is refused', async () => {
  await expect(diagnose(raw('a'), { expect: { newline: 'dos' } })).rejects.toThrow(RangeError);
  await expect(diagnose(raw('a'), { expect: { bom: 'yes' } })).rejects.toThrow(TypeError);
  await expect(diagnose(raw('a'), { expect: { encoding: 'nope' } })).rejects.toMatchObject({
    code: 'ERR_UNKNOWN_ENCODING',
  });
});

test("EBCDIC's NL counts as an LF", async () => {
  const bytes = Buffer.from('C115C215C30D25', 'hex');
  const { newline, findings } = await reportOn(bytes, { encoding: 'ibm037' });
  expect([newline, findings]).toMatchObject(['mixed', [{ kind: 'newline', line: 3, column: 2 }]]);
  expect((await reportOn(raw('a\x85b'), { encoding: 'latin1' })).newline).toBe('none');
});
