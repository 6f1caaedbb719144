import {
  AmbiguousError,
  type ByteSink,
  type Codec,
  DecodeError,
  decodeInto,
  TextError,
} from '@x/codec';
import { createDisagreementFinder, describeChange, type EncodingChange } from '@x/detect';
import { getCodec, traitsOf } from '@x/encodings';
import { createReadSink, type ReadOptions, type ReadSink, type TextInfo } from '@x/reader';
import type { Repairer } from '@x/repair';
import { createFindings, type Findings } from './findings.ts';
import { createLineCounter, type LineCounter } from './line-counter.ts';
import { watchRepairs } from './mojibake.ts';
import { decodePieces, type Piece, textOf } from './pieces.ts';

/** One pass over an input, which goes on past damage. */
export interface Examination {
  readonly sink: ReadSink;
  /** Damage, stray marks and trouble with the encoding. */
  readonly findings: Findings;
  readonly lines: LineCounter;
  /** Takes the error that has ended the pass as a finding. One that is not about text is thrown. */
  stopAt(error: unknown): void;
  /** Settles what was waiting for more text. */
  end(): void;
}

/** A weaker guess is no ground to fail a file. */
const SURE = 0.9;

/** Ends a pass early: what follows a change to UTF-16 would only give noise. */
const enough = Symbol('enough');

/** Starts a pass. `expected` is the encoding that the input should have, or one that reads alike. */
export function examine(
  options: ReadOptions,
  expected: string | undefined,
  declared: string | undefined,
  repairer?: Repairer,
): Examination {
  const findings = createFindings();
  const lines = createLineCounter();
  const mojibake =
    repairer &&
    watchRepairs(repairer, ({ line, column, before, after, cause }) => {
      const message = `Mojibake, from ${cause}: "${before.trim()}" should be "${after.trim()}"`;
      findings.add('mojibake', () => ({ line, column, message }));
    });
  let mismatched = false;

  function reportChange(change: EncodingChange): void {
    const { offset, from, to } = change;
    const isOfUnits = [from, to].some((encoding) => traitsOf(encoding).unitWidth > 1);
    // A change of units shows only some way into its line.
    const at = isOfUnits ? { line: lines.position.line, column: 1 } : lines.position;
    const message = `Two encodings in one input: ${describeChange(change)}`;
    findings.add('two-encodings', () => ({ ...at, message, code: 'ERR_AMBIGUOUS', offset }));
    if (isOfUnits) throw enough;
  }

  function reportMismatch(actual: string): void {
    mismatched = true;
    const message = `The encoding is ${actual}, not ${expected}`;
    findings.add('encoding', () => ({ ...lines.position, message, code: 'ERR_ENCODING_MISMATCH' }));
  }

  function reportDamage(makeError: () => DecodeError): void {
    findings.add('damage', () => {
      const { problem, code, offset } = makeError();
      return { ...lines.position, message: problem, code, offset };
    });
  }

  function takePiece(piece: Piece): void {
    if (typeof piece === 'string' || piece.tally.hasBom || mojibake) takeText(textOf(piece));
    else lines.write(piece);
  }

  function takeText(text: string): void {
    mojibake?.write(lines.nlEndsLine ? text.replaceAll('\x85', '\n') : text);
    let start = 0;
    for (let mark = text.indexOf('\uFEFF'); mark >= 0; mark = text.indexOf('\uFEFF', mark + 1)) {
      lines.write(text.slice(start, mark));
      start = mark;
      findings.add('stray-bom', () => ({ ...lines.position, message: 'Stray BOM (U+FEFF)' }));
    }
    lines.write(text.slice(start));
  }

  function open(detected: Codec, start: number): ByteSink {
    const { confidence, bom } = sink.info as TextInfo;
    const fits = !expected || [detected.name, traitsOf(detected).form].includes(expected);
    const codec = fits || confidence >= SURE ? detected : plainCodec(expected);
    lines.nlEndsLine = traitsOf(codec).ebcdic;
    if (!fits && bom) reportMismatch(detected.name);
    // A caller's own codec may not tell which bytes gave which text. Its first damage is then the end.
    if (!('scheme' in codec)) return decodeInto(codec, 'throw', start, takeText);
    const findDisagreement =
      !fits && codec === detected && createDisagreementFinder(plainCodec(expected));
    return decodePieces(codec, 'replace', start, {
      text(piece, bytes, from, stop) {
        if (!findDisagreement || mismatched) return takePiece(piece);
        const text = textOf(piece);
        const sure = (sink.info?.confidence ?? 0) >= SURE;
        const index = findDisagreement(text, bytes.subarray(from, stop), sure);
        if (index < 0) return takeText(text);
        takeText(text.slice(0, index));
        reportMismatch(codec.name);
        takeText(text.slice(index));
      },
      damage(code, bytes, from, stop, offset) {
        reportDamage(() => new DecodeError(code, codec.name, offset, bytes.subarray(from, stop)));
        lines.skip();
        mojibake?.write('\uFFFD');
      },
    });
  }

  const sink = createReadSink(
    { ...options, onEncodingChange: reportChange },
    open,
    expected ?? declared,
  );

  return {
    sink,
    findings,
    lines,
    end() {
      lines.settle();
      mojibake?.end();
    },
    stopAt(error) {
      if (error === enough) return;
      if (!(error instanceof TextError)) throw error;
      if (error instanceof DecodeError) return reportDamage(() => error);
      const { problem: message, code } = error;
      const doubt = error instanceof AmbiguousError ? error : undefined;
      const kind =
        doubt?.reason === 'two-encodings'
          ? doubt.reason
          : code === 'ERR_MISSING_BOM'
            ? 'bom'
            : 'encoding';
      findings.add(kind, () => ({
        ...lines.position,
        message,
        code,
        ...(doubt && { offset: doubt.offset }),
      }));
    },
  };
}

function plainCodec(encoding: string): Codec {
  return getCodec(traitsOf(encoding).plain?.[0] ?? encoding);
}
