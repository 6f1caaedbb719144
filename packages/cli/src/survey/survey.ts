import { AmbiguousError, type ByteSink, type Codec, type Decoder } from '@x/codec';
import { getCodec } from '@x/encodings';
import { createReadSink, type TextInfo } from '@x/reader';
import type { Input } from '../inputs.ts';
import { createLineCounter, type LineEnd, type Position } from '../line-counter.ts';
import { pour, SURE } from '../read.ts';
import { createTailWatcher } from '../seams.ts';
import type { ReadSettings } from '../settings.ts';
import { examine } from './examine.ts';
import { createFindings, type Findings } from './findings.ts';

/** All that one pass over a file shows. */
export interface Survey {
  /** Undefined if the encoding was in doubt from the start. */
  info: TextInfo | undefined;
  /** Damage, stray marks and trouble with the encoding. Line ends are for the caller to judge. */
  findings: Findings;
  lineEnds: Record<LineEnd, number>;
  /** Where each kind of line end first occurs, in that order. */
  firstLineEnds: Map<LineEnd, Position>;
}

/** What a survey does beyond looking. */
export interface SurveyOptions {
  /** The encoding that the file should have. One that reads the same text will do. */
  expected?: string | undefined;
  onChunk?: (chunk: Uint8Array) => void;
}

/** Ends a survey early: what follows a change to UTF-16 would only give noise. */
const enough = Symbol('enough');

/** Reads a whole input in constant memory, going on past damage. */
export async function survey(
  input: Input,
  settings: ReadSettings,
  { expected, onChunk }: SurveyOptions = {},
): Promise<Survey> {
  const findings = createFindings();
  const firstLineEnds = new Map<LineEnd, Position>();
  const lines = createLineCounter((kind, at) => firstLineEnds.set(kind, at));
  const tail = createTailWatcher();
  let mismatched = false;

  function reportSeam(encoding: string, at: Position, offset?: number): void {
    const place = offset === undefined ? '' : `, at byte offset ${offset}`;
    const message = `The encoding changes from ${reader.info?.encoding} to ${encoding}${place}`;
    findings.add('two-encodings', () => ({ ...at, message, offset }));
  }

  function reportMismatch(actual: string): void {
    mismatched = true;
    const message = `The encoding is ${actual}, not ${expected}`;
    findings.add('encoding', () => ({ ...lines.position, message, code: 'ERR_ENCODING_MISMATCH' }));
  }

  function takeText(text: string): void {
    let start = 0;
    for (const { 0: mark, index } of text.matchAll(/[\uFEFF\uFFFE]/g)) {
      lines.write(text.slice(start, index));
      start = index;
      if (mark === '\uFEFF') {
        findings.add('stray-bom', () => ({ ...lines.position, message: 'Stray BOM (U+FEFF)' }));
      } else if (reader.info?.encoding.startsWith('utf-16')) {
        reportSeam('the other byte order', lines.position);
        throw enough;
      }
    }
    lines.write(text.slice(start));
  }

  /** Takes text up to where `rival` first reads its bytes otherwise, and reports that place. */
  function compare(text: string, bytes: Uint8Array, rival: Decoder, actual: string): string {
    const other = rival.write(bytes);
    const sure = (reader.info?.confidence ?? 0) >= SURE;
    if (other === text || (!sure && rival.replaced === 0)) return text;
    let index = 0;
    while (text[index] === other[index]) index++;
    takeText(text.slice(0, index));
    reportMismatch(actual);
    return text.slice(index);
  }

  function open(detected: Codec, start: number): ByteSink {
    const { confidence, bom } = reader.info as TextInfo;
    const fits = !expected || expected === detected.name || expected === formOf(detected.name);
    // A weak guess is no ground to fail a file: it is then read as what it should be.
    const codec = fits || confidence >= SURE ? detected : plainCodec(expected);
    if (!fits && bom) reportMismatch(detected.name);
    const rival =
      !fits && codec === detected && plainCodec(expected).createDecoder({ errors: 'replace' });
    return examine(codec, start, {
      text: (text, bytes) =>
        takeText(rival && !mismatched ? compare(text, bytes, rival, codec.name) : text),
      damage(makeError) {
        findings.add('damage', () => {
          const { problem, code, offset } = makeError();
          return { ...lines.position, message: problem, code, offset };
        });
        lines.write('\uFFFD');
      },
      seam(encoding, offset) {
        reportSeam(encoding, lines.position, offset);
        if (encoding !== 'utf-8') throw enough;
      },
    });
  }

  const reader = createReadSink(settings, open, expected);

  try {
    const { encoding } = await pour(input, settings, reader, {
      onChunk(chunk) {
        if ((reader.info?.encoding ?? 'utf-16le') === 'utf-16le') tail.write(chunk);
        onChunk?.(chunk);
      },
    });
    if (encoding === 'utf-16le' && tail.end()) {
      reportSeam('8-bit text', { line: lines.position.line, column: 1 });
    }
  } catch (error) {
    if (error instanceof AmbiguousError) {
      const { problem, code, offset, reason } = error;
      const message = reason === 'weak-guess' ? `${problem}. Name it with --from` : problem;
      const kind = reason === 'weak-guess' ? 'encoding' : reason;
      findings.add(kind, () => ({ ...lines.position, message, code, offset }));
    } else if (error !== enough) throw error;
  }
  lines.settle();
  return { info: reader.info, findings, lineEnds: lines.ends, firstLineEnds };
}

/** `utf-16` for `utf-16le`. */
function formOf(encoding: string): string {
  return encoding.replace(/[lb]e$/, '');
}

function plainCodec(encoding: string): Codec {
  return getCodec(/^utf-(?:16|32)$/.test(encoding) ? `${encoding}le` : encoding);
}
