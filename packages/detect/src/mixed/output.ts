import { bomFor, type UnicodeEncoding } from '@x/bom';
import type { ByteSink } from '@x/codec';
import { traitsOf } from '@x/encodings';
import { isCesuPair } from '../structure/utf8.ts';
import type { Piece } from './splitter.ts';

/** Sends pieces on to the sinks for their encodings, and mends what stands between. */
export interface Output {
  write(piece: Piece, encoding: string): void;
  end(): void;
  /** The encoding of the last piece. */
  readonly encoding: string | undefined;
  readonly replaced: number;
}

/** Creates an output. A sink is ended before the next is opened. */
export function createOutput(open: (encoding: string, offset: number) => ByteSink): Output {
  let current: { encoding: string; sink: ByteSink; next: number } | undefined;
  let replacedBefore = 0;

  function end(): void {
    current?.sink.end();
    replacedBefore += current?.sink.replaced ?? 0;
    current = undefined;
  }

  /** After a gap it opens a new sink, whose errors have the right offsets, unless it `continues`. */
  function send(encoding: string, bytes: Uint8Array, offset: number, continues = false): void {
    if (current?.encoding !== encoding || (current.next !== offset && !continues)) {
      end();
      current = { encoding, sink: open(encoding, offset), next: offset };
    }
    current.next += bytes.length;
    current.sink.write(bytes);
  }

  function sendUtf8(bytes: Uint8Array, offset: number): void {
    let start = 0;
    for (let at = bytes.indexOf(0xed); at >= 0; at = bytes.indexOf(0xed, at + 1)) {
      if (!isCesuPair(bytes, at)) continue;
      send('utf-8', bytes.subarray(start, at), offset + start);
      send(
        'utf-16be',
        Uint8Array.of(...surrogateAt(bytes, at), ...surrogateAt(bytes, at + 3)),
        offset + at,
      );
      start = at + 6;
    }
    send('utf-8', bytes.subarray(start), offset + start);
  }

  return {
    write({ bytes, offset, kind, startsLine }, encoding) {
      if (kind === 'added-cr') return;
      if (kind === 'line-end') return send('utf-8', bytes, offset);
      const mark = startsLine && offset > 0 ? markLength(bytes, encoding) : 0;
      if (encoding === 'utf-8') sendUtf8(bytes.subarray(mark), offset + mark);
      // A CR may have been put in the middle of a character.
      else send(encoding, bytes.subarray(mark), offset + mark, !startsLine);
    },
    end,
    get encoding() {
      return current?.encoding;
    },
    get replaced() {
      return replacedBefore + (current?.sink.replaced ?? 0);
    },
  };
}

/** The length of the byte order mark of `encoding`, if the bytes start with it. */
export function markLength(bytes: Uint8Array, encoding: string): number {
  if ((bytes[0] < 0xef && bytes[0] > 0) || !traitsOf(encoding).form) return 0;
  const mark = bomFor(encoding as UnicodeEncoding);
  return mark.every((byte, at) => byte === bytes[at]) ? mark.length : 0;
}

/** The surrogate that three bytes of CESU-8 stand for, big-endian. */
function surrogateAt(bytes: Uint8Array, at: number): number[] {
  return [0xd0 | ((bytes[at + 1] >> 2) & 0x0f), (bytes[at + 1] << 6) | (bytes[at + 2] & 0x3f)];
}
