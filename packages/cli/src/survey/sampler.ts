import { isAscii } from 'node:buffer';
import { type Candidate, createByteCollector } from '@x/codec';
import { type Detection, type DetectOptions, detectAll } from '@x/detect';
import { getCodec } from '@x/encodings';

/** Keeps the telling part of an input: its start, and what follows its first byte beyond ASCII. */
export interface Sampler {
  write(chunk: Uint8Array): void;
  /** Every plausible encoding, best first, with a line as it reads it. */
  candidates(options: DetectOptions): (Detection & Candidate)[];
}

const PART = 65536;
const PREVIEW = 48;

/** Creates a sampler, which holds 128 KiB at most. */
export function createSampler(): Sampler {
  const kept = createByteCollector();
  let room = PART;
  let telling = false;
  let partial = false;

  return {
    write(chunk) {
      let rest = chunk;
      if (!telling && !isAscii(chunk)) {
        telling = true;
        // A multiple of four, so that wide text stays aligned.
        const start = Math.max(0, firstBeyondAscii(chunk) - PREVIEW) & ~3;
        if (start > room) rest = chunk.subarray(start);
        room = start > room ? PART : room + PART;
      }
      kept.push(rest.subarray(0, room));
      partial = rest.length > room;
      room = Math.max(0, room - rest.length);
    },
    candidates(options) {
      const sample = kept.take();
      return detectAll(sample, { ...options, partial }).flatMap(({ encoding, ...detection }) =>
        encoding ? { encoding, ...detection, preview: preview(sample, encoding) } : [],
      );
    },
  };
}

function firstBeyondAscii(bytes: Uint8Array): number {
  return bytes.findIndex((byte) => byte >= 0x80);
}

/** The part of a line where the text first goes beyond ASCII, or else its first line. */
function preview(sample: Uint8Array, encoding: string): string {
  const decoded = getCodec(encoding).decode(sample, { errors: 'replace' });
  const text = decoded.replace(/^\uFEFF/, '');
  const at = Math.max(0, text.search(/\P{ASCII}/u));
  const before = /[^\r\n]*$/.exec(text.slice(Math.max(0, at - 16), at))?.[0];
  const [after] = text.slice(at, at + PREVIEW).split(/[\r\n]/);
  return before + after.toWellFormed();
}
