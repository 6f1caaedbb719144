import type { Detection, GetCodec } from '../contract.ts';
import { createLineJudge, type LineJudge } from '../fit/line-judge.ts';
import { type OtherReading, PLAINLY } from '../fit/other-line.ts';
import { doubtError } from '../stream/errors.ts';
import { findNonAscii } from '../structure/scan.ts';
import type { Piece } from './splitter.ts';

/** Gives the encoding of each 8-bit line that goes beyond ASCII, in order. */
export type LineChooser = (
  piece: Piece,
  isLikeUtf8: boolean,
  main: Detection & { encoding: string },
) => string;

/** Within so many nats of a tie, a line cannot be told. */
const TIE = 0.5;
/** Only so much of a line is weighed. */
const EVIDENCE = 512;

/**
 * Creates a chooser. The more lines an encoding has had, the less it takes for the next. `isUtf8`
 * says that the input has begun as UTF-8.
 */
export function createLineChooser(
  isUtf8: boolean,
  language: string | undefined,
  getCodec: GetCodec,
): LineChooser {
  const lines = { main: 0, utf8: isUtf8 ? 5 : 0, sibling: 0 };
  const judges = new Map<string, LineJudge>();

  function otherReading(
    line: Uint8Array,
    isLikeUtf8: boolean,
    encoding: string,
  ): OtherReading | undefined {
    const judge = judges.get(encoding) ?? createLineJudge(encoding, language);
    judges.set(encoding, judge);
    // Once the other encoding has been met, a line needs nothing odd to be in it.
    const isMet = lines[isLikeUtf8 ? 'utf8' : 'sibling'] > 0;
    return isMet ? judge.weigh(line, isLikeUtf8) : judge.judgeLine(line);
  }

  return ({ bytes, offset }, isLikeUtf8, { encoding, evidence }) => {
    // A declaration that UTF-8 has refuted stays so, until a line bears it out.
    const isRefuted = evidence === 'declaration' && lines.utf8 > 0 && lines.main === 0;
    if (encoding === 'utf-8' || (isLikeUtf8 && isRefuted)) {
      lines.utf8++;
      return 'utf-8';
    }
    const start = bytes.length > EVIDENCE ? Math.max(findNonAscii(bytes) - EVIDENCE / 4, 0) : 0;
    const other = otherReading(bytes.subarray(start, start + EVIDENCE), isLikeUtf8, encoding);
    const kind = other?.encoding === 'utf-8' ? 'utf8' : 'sibling';
    const margin = other
      ? other.odds - Math.min(PLAINLY, Math.log((lines.main + 1) / lines[kind]))
      : Number.NEGATIVE_INFINITY;
    if (other && Math.abs(margin) < TIE && lines[kind] > 0 && lines.main > 0) {
      const first = findNonAscii(bytes);
      const chance = 1 / (1 + Math.exp(-margin));
      const guesses = [
        { encoding: other.encoding, confidence: chance },
        { encoding, confidence: 1 - chance },
      ];
      throw doubtError(
        getCodec,
        margin < 0 ? guesses.reverse() : guesses,
        bytes,
        first,
        offset + first,
        undefined,
      );
    }
    lines[margin >= 0 ? kind : 'main']++;
    return other && margin >= 0 ? other.encoding : encoding;
  };
}
