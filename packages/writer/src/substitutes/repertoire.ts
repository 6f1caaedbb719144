import type { Codec, SchemeCodec } from '@x/codec';

/** Whether an encoding can write all of a short text. It overwrites the output of any scheme. */
export type Repertoire = (text: string) => boolean;

/** The repertoire of a codec. */
export function repertoireOf(codec: Codec): Repertoire {
  const { scheme } = codec as Partial<SchemeCodec>;
  return remember((text: string) => {
    if (scheme)
      return (scheme.fork?.() ?? scheme).encodeRun(text, 0, text.length).stop === text.length;
    try {
      codec.encode(text);
      return true;
    } catch {
      return false;
    }
  });
}

/** More than any real text needs, and few enough that a stream's memory stays bounded. */
const MOST_ANSWERS = 1 << 15;

/** A function that is asked about each key only once. It keeps what it learns in `answers`. */
export function remember<Key, Answer extends NonNullable<unknown> | null>(
  ask: (key: Key) => Answer,
  answers: Map<Key, Answer> = new Map(),
): (key: Key) => Answer {
  return (key) => {
    let answer = answers.get(key);
    if (answer === undefined) {
      answer = ask(key);
      if (answers.size === MOST_ANSWERS) answers.clear();
      answers.set(key, answer);
    }
    return answer;
  };
}
