import { sniffBom } from '@x/bom';
import { type ByteSink, decodeSpans, type SchemeCodec } from '@x/codec';
import { getCodec } from '@x/encodings';
import { bytesOf, chunksOf, type Progress } from './chunks.ts';

/** No character and no shift sequence is longer. */
const LONGEST_SPAN = 4;
const MAX_DAMAGE = 10_000;

/** Some bytes of a file, and what they read as. */
export interface Span {
  offset: number;
  bytes: number[];
  /** Empty for a shift sequence. */
  text: string;
  kind: 'text' | 'bom' | 'damage';
}

/** A file and the encoding to read it in. */
interface Reading {
  file: Blob;
  encoding: string;
}

/** Where a file is damaged. In a ruined one, the search stops early and is not `complete`. */
export async function findDamage(
  { file, encoding }: Reading,
  progress: Progress,
): Promise<{ offsets: number[]; complete: boolean }> {
  const offsets: number[] = [];
  const scanner = scanSpans(encoding, (offset, _, text) => {
    if (text === undefined) offsets.push(offset);
  });
  for await (const chunk of chunksOf(file, progress)) {
    scanner.write(chunk);
    if (offsets.length >= MAX_DAMAGE)
      return { offsets: offsets.slice(0, MAX_DAMAGE), complete: false };
  }
  scanner.end();
  return { offsets, complete: true };
}

/**
 * A span for each character and each damage that starts from `start` up to `end`. It reads from the
 * top of the file, since in Shift_JIS or ISO-2022-JP nothing else shows where a character starts.
 */
export async function excerpt(
  { file, encoding, start, end }: Reading & { start: number; end: number },
  progress: Progress,
): Promise<Span[]> {
  const bytes = await bytesOf(file, start, end + LONGEST_SPAN);
  const bom = start === 0 && sniffBom(bytes)?.encoding === encoding;
  const spans: Span[] = [];
  const scanner = scanSpans(encoding, (offset, length, text) => {
    if (offset < start || offset >= end) return;
    spans.push({
      offset,
      bytes: Array.from(bytes.subarray(offset - start, offset - start + length)),
      text: text ?? '\uFFFD',
      kind: text === undefined ? 'damage' : bom && offset === 0 ? 'bom' : 'text',
    });
  });
  for await (const chunk of chunksOf(file.slice(0, start), progress)) scanner.write(chunk);
  // Given a byte at a time, the scanner reports a character at a time.
  for (const byte of bytes) scanner.write(Uint8Array.of(byte));
  if (start + bytes.length === file.size) scanner.end();
  return spans;
}

/** Reports each run of good text with its place in the input, and each damage with no text. */
function scanSpans(
  encoding: string,
  report: (offset: number, length: number, text?: string) => void,
): ByteSink {
  return decodeSpans(getCodec(encoding) as SchemeCodec, 'replace', 0, {
    text: (text, bytes, offset) => report(offset, bytes.length, text),
    damage: (_, bytes, offset) => report(offset, bytes.length),
  });
}
