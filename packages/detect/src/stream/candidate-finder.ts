import { type Candidate, createByteCollector } from '@x/codec';
import type { Detection, DetectOptions, GetCodec } from '../contract.ts';
import { detectAll } from '../detect.ts';
import { findNonAscii } from '../structure/scan.ts';
import { previewsOf } from './preview.ts';

/** `detectAll` for an input that comes in chunks. */
export interface CandidateFinder {
  write(chunk: Uint8Array): void;
  /** Every plausible encoding, best first, with a line as it reads it. */
  end(): (Detection & Candidate)[];
}

const PART = 65536;
const LEAD_IN = 48;

/**
 * Creates a finder. It keeps 64 KiB of the start, and of what follows the first byte beyond ASCII.
 * @internal
 */
export function createCandidateFinder(
  { candidates, language }: DetectOptions,
  getCodec: GetCodec,
): CandidateFinder {
  const kept = createByteCollector();
  let room = PART;
  let telling = false;
  let partial = false;

  return {
    write(chunk) {
      let rest = chunk;
      const first = telling ? -1 : findNonAscii(chunk);
      if (first >= 0) {
        telling = true;
        // A multiple of four, so that wide text stays aligned.
        const start = Math.max(0, first - LEAD_IN) & ~3;
        if (start > room) rest = chunk.subarray(start);
        room = start > room ? PART : room + PART;
      }
      kept.push(rest.subarray(0, room));
      partial = rest.length > room;
      room = Math.max(0, room - rest.length);
    },
    end() {
      const sample = kept.take();
      const found = detectAll(sample, { candidates, language, partial }).flatMap(
        ({ encoding, ...detection }) => (encoding ? { encoding, ...detection } : []),
      );
      if (found.length === 0) return [];
      const previews = previewsOf(
        found.map(({ encoding }) => getCodec(encoding).decode(sample, { errors: 'replace' })),
      );
      return found.map((detection, rank) => ({ ...detection, preview: previews[rank] }));
    },
  };
}
