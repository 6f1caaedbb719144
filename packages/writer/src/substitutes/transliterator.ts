import {
  beforeHalfPair,
  type Codec,
  checkText,
  EncodeError,
  type Errors,
  type Sink,
  type StreamSink,
} from '@x/codec';
import { patterns } from './patterns.ts';
import { plainFormOf, separatorOf } from './plain-form.ts';
import { type Repertoire, remember, repertoireOf } from './repertoire.ts';

/** What is known of one encoding. */
interface Page {
  has: Repertoire;
  formOf(sequence: string): string | null;
  /** 1 for each unit that is known to need nothing: the page has it, and it joins no other. */
  settled: Uint8Array;
}

let pages: WeakMap<Codec, Page> | undefined;

function pageOf(codec: Codec): Page {
  pages ??= new WeakMap();
  let page = pages.get(codec);
  if (!page) {
    const has = repertoireOf(codec);
    const formOf = remember((text: string) => plainFormOf(text, has));
    page = { has, formOf, settled: new Uint8Array(0x10000) };
    pages.set(codec, page);
  }
  return page;
}

/**
 * Puts transliteration in front of `encoder`, which is a sink of `codec`. There is none for a codec
 * that has all of Unicode, which takes any text as it is.
 */
export function createTransliterator(
  codec: Codec,
  errors: Errors,
  encoder: Sink<string>,
): (StreamSink<string> & { readonly transliterated: number }) | undefined {
  const { has, formOf, settled } = pageOf(codec);
  if (has('\u{10FFFF}')) return undefined;
  const { sequence, droppable, control } = patterns();
  let held = '';
  /** The index of `held` in the whole text, and the unit before it. */
  let heldAt = 0;
  let before = '';
  let transliterated = 0;
  let failure: EncodeError | undefined;

  /** What to write for the sequence at `index`. With no form it stays, for the encoder to replace. */
  function substitute(text: string, index: number, given: string): string | undefined {
    // A long slice would keep its whole chunk alive in the page's memory.
    const form = formOf(given.length > 12 ? [...given].join('') : given);
    if (form === given) {
      if (given.length === 1 && isAlone(given)) settled[given.charCodeAt(0)] = 1;
      return given;
    }
    if (form !== null) {
      transliterated++;
      return separatorOf(text[index - 1] ?? before, given) + form;
    }
    if (errors === 'replace') return given.normalize().split(droppable).join('');
    const lacking = [...given].find((character) => !has(character)) as string;
    const at = heldAt + index + given.indexOf(lacking);
    failure = new EncodeError(codec.name, at, lacking.codePointAt(0) as number);
    return undefined;
  }

  /** Writes `text` up to `end`. If it is `open`, the last sequence waits for what may join it. */
  function take(text: string, end: number, open: boolean): void {
    if (failure) throw failure;
    let output = '';
    let copied = 0;
    let index = 0;
    while (index < end) {
      if (
        index + 1 < end &&
        settled[text.charCodeAt(index)] & settled[text.charCodeAt(index + 1)]
      ) {
        index++;
        continue;
      }
      sequence.lastIndex = index;
      const [given] = sequence.exec(text) as RegExpExecArray;
      if (open && index + given.length >= end && !control.test(given)) break;
      const form = substitute(text, index, given);
      if (form === undefined) break;
      if (form !== given) {
        output += text.slice(copied, index) + form;
        copied = index + given.length;
      }
      index += given.length;
    }
    before = text[index - 1] ?? before;
    held = text.slice(index);
    heldAt += index;
    encoder.write(output + text.slice(copied, index));
    if (failure) throw failure;
  }

  return {
    write(chunk) {
      checkText(chunk);
      const text = held + chunk;
      take(text, beforeHalfPair(text), true);
    },
    flush: () => take(held, beforeHalfPair(held), false),
    end() {
      take(held, held.length, false);
      encoder.end();
    },
    get transliterated() {
      return transliterated;
    },
  };
}

/** Whether a character starts a sequence wherever it stands. */
function isAlone(character: string): boolean {
  return `a${character}`.match(patterns().sequence)?.length === 2;
}
