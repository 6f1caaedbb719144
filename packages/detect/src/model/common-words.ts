import { letterModels } from './letters.generated.ts';

/** The cost of a language's commonest word. Later ones follow Zipf's law. */
const COMMONEST = 3.3;

/** A language in which a word is common, and the word's cost there. */
export interface CommonWord {
  model: number;
  cost: number;
}

const none: readonly CommonWord[] = [];
let byHash: Map<number, CommonWord[]> | undefined;

/** The hash of a word after one more letter, which is in lower case. It ends with a space. */
export function hashWith(hash: number, code: number): number {
  return (Math.imul(hash, 1031) + code) & 0x3fffffff;
}

/** The languages in which the word of that hash is common. */
export function commonIn(hash: number): readonly CommonWord[] {
  byHash ??= createIndex();
  return byHash.get(hash) ?? none;
}

function createIndex(): Map<number, CommonWord[]> {
  const index = new Map<number, CommonWord[]>();
  letterModels.forEach(({ words }, model) => {
    let hash = 0;
    let rank = 0;
    for (let at = 0; at < words.length; at++) {
      hash = hashWith(hash, words.charCodeAt(at));
      if (words[at] !== ' ') continue;
      const word = { model, cost: Math.round(COMMONEST + Math.log(++rank)) };
      if (!index.get(hash)?.push(word)) index.set(hash, [word]);
      hash = 0;
    }
  });
  return index;
}
