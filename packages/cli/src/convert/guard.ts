import { AmbiguousError, type TextError } from '@x/codec';
import {
  createExcerpter,
  describeChange,
  type EncodingChange,
  type Excerpts,
  findOtherStructure,
  findOtherWords,
  isText,
} from '@x/detect';
import { getCodec, traitsOf } from '@x/encodings';
import type { TextInfo } from '@x/reader';
import type { ReadSettings } from '../arguments/settings.ts';
import { type Input, nameOf } from '../files/input.ts';
import { Skip } from '../output/failures.ts';
import { warn } from '../output/messages.ts';

/** What is at stake when an input is written out. */
export interface Stakes extends ReadSettings {
  /** A canonical name, or `keep`. */
  to: string;
  /** Whether the output takes the place of a file. */
  replaces?: boolean | undefined;
  /** Whether a doubt is only worth a warning. */
  force?: boolean | undefined;
}

/** Keeps what is no text, and text that is being garbled, from being written for good. */
export interface Guard {
  /** Sees each chunk of the input. */
  write(chunk: Uint8Array): void;
  /** Judges the bytes so far. It throws a `Skip` or a failure, or warns. `error` is what ended the read. */
  check(info: TextInfo, error?: TextError): void;
  /** The reader's option. It is undefined where the reader's own error will do. */
  onEncodingChange: ((change: EncodingChange) => void) | undefined;
}

/** A reason to think that text is being garbled. Both are sentences without their full stops. */
interface Doubt {
  problem: string;
  remedy: string;
  /** It rests on words alone, against the word of a user who named the file and its encoding. */
  isOverruled?: boolean;
}

/** Creates the guard of one input. */
export function createGuard(input: Input, stakes: Stakes): Guard {
  const { encoding: from, to, language, minConfidence, replaces, force } = stakes;
  const mustBeText = input.found || input.skipsBinary;
  const excerpter = createExcerpter();
  let change: EncodingChange | undefined;
  let isFirstCheck = true;
  let warned = false;

  /** The encoding that the input is really in, if that is not the one that it is read as. */
  function findOther(excerpts: Excerpts, { encoding, evidence }: TextInfo): string | undefined {
    const codec = getCodec(encoding);
    const hints = { language, rival: to === 'keep' ? undefined : to };
    // Detection has weighed the structure already, and a mark leaves no doubt.
    const other = evidence === 'given' ? findOtherStructure(excerpts, codec, hints) : undefined;
    const weighsWords = input.found && evidence !== 'bom' && evidence !== 'structure';
    return other ?? (weighsWords ? findOtherWords(excerpts, codec, hints) : undefined);
  }

  function doubtOf({ encoding }: TextInfo, other: string | undefined): Doubt | undefined {
    if (other && !isHarmless(encoding, other, to)) {
      return from
        ? {
            problem: `It looks like ${other}, which --from ${from} garbles`,
            remedy: 'Change --from or leave it out',
          }
        : {
            problem: `It reads as ${encoding}, but looks more like ${other}`,
            remedy: 'Name the file and its encoding with --from',
          };
    }
    if (!change || isHarmlessChange(change, to)) return undefined;
    return {
      problem: `A part is in another encoding, and is garbled: ${describeChange(change)}`,
      remedy: 'Pass --mixed to read each line in its own',
      isOverruled:
        from !== undefined &&
        !input.found &&
        !traitsOf(change.from).form &&
        !traitsOf(change.to).form,
    };
  }

  function check(info: TextInfo, error?: TextError): void {
    const excerpts = excerpter.excerpts(input.file?.size);
    const met = encodingsMet(info, change, error);
    const other = (info.encodings?.length ?? 1) > 1 ? undefined : findOther(excerpts, info);
    if (
      mustBeText &&
      !isText(
        excerpts,
        (other ? [other] : met).map((name) => getCodec(name)),
      )
    ) {
      // Output that has gone out cannot be skipped any more.
      if (isFirstCheck) throw new Skip('binary');
      throw new Error('It starts as text, but holds binary data. Name it to convert it anyway.');
    }
    isFirstCheck = false;

    const doubt = doubtOf(info, other);
    if (!doubt || warned) return;
    const message = `${doubt.problem}. ${doubt.remedy}`;
    if (!force && !doubt.isOverruled && (replaces || input.found)) {
      throw new Error(`${message}, or pass --force to convert it anyway.`);
    }
    warn(`${nameOf(input)}: ${message}.`);
    warned = true;
  }

  const readerRefuses = !from && !force && minConfidence > 0 && to !== 'keep';
  return {
    write: mustBeText || from ? excerpter.write : () => {},
    check,
    onEncodingChange: readerRefuses
      ? undefined
      : (found) => {
          if (!change || isHarmlessChange(change, to)) change = found;
        },
  };
}

function encodingsMet(info: TextInfo, change?: EncodingChange, error?: TextError): string[] {
  if (error instanceof AmbiguousError && error.reason === 'two-encodings') {
    return [info.encoding, ...error.candidates.map(({ encoding }) => encoding)];
  }
  return change ? [change.from, change.to] : (info.encodings ?? [info.encoding]);
}

/** A change to the same encoding is one of line ends that were rewritten as 8-bit ones. */
function isHarmlessChange(change: EncodingChange, to: string): boolean {
  return change.from !== change.to && isHarmless(change.from, change.to, to);
}

/** Bytes that keep their encoding keep their text too, if their line ends are found rightly. */
function isHarmless(read: string, actual: string, to: string): boolean {
  const lineEndIn = (encoding: string): string => getCodec(encoding).encode('\r\n').join();
  const keepsBytes = to === 'keep' || (to === read && !traitsOf(read).form);
  return keepsBytes && lineEndIn(read) === lineEndIn(actual);
}
