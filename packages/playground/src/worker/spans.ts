import { sniffBom } from '@x/bom';
import { type ByteSink, type Codec, decodeSpans, type SchemeCodec } from '@x/codec';
import { getCodec } from '@x/encodings';
import { createReadSink } from '@x/reader';
import { bytesOf, chunksOf, type Progress } from './chunks.ts';

/** No character and no shift sequence is longer. */
const LONGEST_SPAN = 4;
const LOOK_AHEAD = 1 << 18;
const MAX_DAMAGE = 10_000;

/** Some bytes of a file, and what they read as. */
export interface Span {
  offset: number;
  bytes: number[];
  /** Empty for a shift sequence. */
  text: string;
  kind: 'text' | 'bom' | 'damage';
}

/** A file and how to read it. With `mixed`, the encoding is for the lines that are not Unicode. */
export interface Reading {
  file: Blob;
  encoding: string;
  mixed?: boolean;
}

/** Where a file is damaged. In a ruined one, the search stops early and is not `complete`. */
export async function findDamage(
  reading: Reading,
  progress: Progress,
): Promise<{ offsets: number[]; complete: boolean }> {
  const offsets: number[] = [];
  const scanner = scanSpans(reading, 0, 0, (offset, _, text) => {
    if (text === undefined) offsets.push(offset);
  });
  for await (const chunk of chunksOf(reading.file, progress)) {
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
  { start, end, ...reading }: Reading & { start: number; end: number },
  progress: Progress,
): Promise<Span[]> {
  const { file, encoding, mixed } = reading;
  const bytes = await bytesOf(file, start, end + LONGEST_SPAN);
  const bom = start === 0 ? sniffBom(bytes) : undefined;
  const spans: Span[] = [];
  let reached = 0;

  function add(offset: number, length: number, text: string | undefined): void {
    reached = offset + length;
    if (offset < start || offset >= end) return;
    const isBom = offset === 0 && (mixed ? bom : bom?.encoding === encoding);
    spans.push({
      offset,
      bytes: Array.from(bytes.subarray(offset - start, offset - start + length)),
      text: text ?? '\uFFFD',
      kind: text === undefined ? 'damage' : isBom ? 'bom' : 'text',
    });
  }

  const scanner = scanSpans(reading, start, start + bytes.length, (offset, length, text) => {
    // A mixed read drops byte order marks, and the CRs that rewriting has added.
    if (offset > reached) add(reached, offset - reached, '');
    add(offset, length, text);
  });
  // A mixed read decides on a line by what follows it.
  const part = file.slice(0, start + bytes.length + (mixed ? LOOK_AHEAD : 0));
  for await (const chunk of chunksOf(part, progress)) scanner.write(chunk);
  if (part.size === file.size) scanner.end();
  return spans;
}

/**
 * Reports each run of good text with its place in the input, and each damage with no text. From
 * `start` up to `end`, a run is one character.
 */
function scanSpans(
  { encoding, mixed }: Reading,
  start: number,
  end: number,
  report: (offset: number, length: number, text?: string) => void,
): ByteSink {
  function open(codec: Codec, origin: number): ByteSink {
    let at = origin;
    const scanner = decodeSpans(codec as SchemeCodec, 'replace', origin, {
      text: (text, bytes, offset) => report(offset, bytes.length, text),
      damage: (_, bytes, offset) => report(offset, bytes.length),
    });
    function write(chunk: Uint8Array): void {
      const [from, to] = [start, end].map((offset) => Math.max(offset - at, 0));
      at += chunk.length;
      scanner.write(chunk.subarray(0, from));
      // Given a byte at a time, the scanner reports a character at a time.
      for (const byte of chunk.subarray(from, to)) scanner.write(Uint8Array.of(byte));
      scanner.write(chunk.subarray(to));
    }
    return { write, end: scanner.end, replaced: 0 };
  }
  return mixed ? createReadSink({ encoding, mixed }, open) : open(getCodec(encoding), 0);
}
