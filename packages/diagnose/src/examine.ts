import {
  AmbiguousError,
  type ByteSink,
  type Codec,
  DecodeError,
  decodeInto,
  decodeSpans,
  type SchemeCodec,
  TextError,
} from '@x/codec';
import { createDisagreementFinder, createTailWatcher, findEncodingChange } from '@x/detect';
import { getCodec, traitsOf } from '@x/encodings';
import { createReadSink, type ReadOptions, type ReadSink, type TextInfo } from '@x/reader';
import { createFindings, type Findings } from './findings.ts';
import { createLineCounter, type LineCounter, type Position } from './line-counter.ts';

/** One pass over an input, which goes on past damage. */
export interface Examination {
  readonly sink: ReadSink;
  /** Damage, stray marks and trouble with the encoding. */
  readonly findings: Findings;
  readonly lines: LineCounter;
  /** Takes the error that has ended the pass as a finding. One that is not about text is thrown. */
  stopAt(error: unknown): void;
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
): Examination {
  const findings = createFindings();
  const lines = createLineCounter();
  const tail = createTailWatcher();
  let mismatched = false;

  function reportChange(encoding: string, at: Position, offset?: number): void {
    const place = offset === undefined ? '' : `, at byte offset ${offset}`;
    const message = `The encoding changes from ${sink.info?.encoding} to ${encoding}${place}`;
    findings.add('two-encodings', () => ({ ...at, message, offset }));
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

  function takeText(text: string): void {
    let start = 0;
    for (const { 0: mark, index } of text.matchAll(/[\uFEFF\uFFFE]/g)) {
      lines.write(text.slice(start, index));
      start = index;
      if (mark === '\uFEFF') {
        findings.add('stray-bom', () => ({ ...lines.position, message: 'Stray BOM (U+FEFF)' }));
      } else if (traitsOf(sink.info?.encoding ?? '').form === 'utf-16') {
        reportChange('the other byte order', lines.position);
        throw enough;
      }
    }
    lines.write(text.slice(start));
  }

  function open(detected: Codec, start: number): ByteSink {
    const { confidence, bom } = sink.info as TextInfo;
    const fits = !expected || [detected.name, traitsOf(detected).form].includes(expected);
    const codec = fits || confidence >= SURE ? detected : plainCodec(expected);
    if (!fits && bom) reportMismatch(detected.name);
    // A caller's own codec may not tell which bytes gave which text. Its first damage is then the end.
    if (!('scheme' in codec)) return decodeInto(codec, 'throw', start, takeText);
    const findDisagreement =
      !fits && codec === detected && createDisagreementFinder(plainCodec(expected));
    return watchForChange(
      codec,
      start,
      decodeSpans(codec as SchemeCodec, 'replace', start, {
        text(text, bytes) {
          const index =
            findDisagreement && !mismatched
              ? findDisagreement(text, bytes, (sink.info?.confidence ?? 0) >= SURE)
              : -1;
          if (index < 0) return takeText(text);
          takeText(text.slice(0, index));
          reportMismatch(codec.name);
          takeText(text.slice(index));
        },
        damage(code, bytes, offset) {
          reportDamage(() => new DecodeError(code, codec.name, offset, bytes));
          lines.write('\uFFFD');
        },
      }),
    );
  }

  function watchForChange({ name }: Codec, start: number, decoder: ByteSink): ByteSink {
    let offset = start;
    let seen = false;
    return {
      write(bytes) {
        if (name === 'utf-16le') tail.write(bytes);
        const change = seen ? undefined : findEncodingChange(bytes, name);
        if (change) {
          seen = true;
          decoder.write(bytes.subarray(0, change.index));
          reportChange(change.encoding, lines.position, offset + change.index);
          if (change.encoding !== 'utf-8') throw enough;
        }
        decoder.write(bytes.subarray(change?.index));
        offset += bytes.length;
      },
      end: decoder.end,
      replaced: 0,
    };
  }

  const sink = createReadSink(options, open, expected ?? declared);

  return {
    sink,
    findings,
    lines,
    end() {
      if (tail.end()) reportChange('8-bit text', { line: lines.position.line, column: 1 });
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
