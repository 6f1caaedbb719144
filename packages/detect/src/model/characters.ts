import { baseOf, foldLetter, isOptionalMark } from './format.ts';
import { letterModels } from './letters.generated.ts';
import { type Idiom, idioms, isRareSymbol, symbolCosts } from './symbols.ts';

/** What the model knows about one character of a single-byte page. */
export interface Character {
  kind: 'letter' | 'mark' | 'digit' | 'gap' | 'symbol';
  text: string;
  isAscii: boolean;
  letterCase: 'upper' | 'lower' | 'none';
  isLatin: boolean;
  /** A letter's place in the alphabet of each model, or -1 where that lacks it. */
  slots: number[];
  /** The models that have a letter beyond ASCII. */
  models: number[];
  /** The cost of a Latin letter's accent in a language that we have no model of. */
  accent: number;
  /** A letter's code in lower case. */
  folded: number;
  /** A symbol's cost by what stands around it. */
  costs: number[];
  /** Whether it is a symbol other than ordinary punctuation. */
  isRare: boolean;
  idioms: readonly Idiom[] | undefined;
}

/** The accented letters of the names that turn up in any language. The sources lack Nordic places. */
const accentsInNames: readonly (readonly [letters: string, cost: number])[] = [
  ['ø', 0],
  ['áäåçéíñóöü', 2],
];
const ACCENT = 5;

const known = /* @__PURE__ */ new Map<string, Character>();

let space: Character | undefined;

/** Describes a character. The same one always gives the same object. */
export function describe(character: string): Character {
  let description = known.get(character);
  if (!description) {
    description = createDescription(character);
    known.set(character, description);
  }
  return description;
}

/** The edge of a word, which is first in every alphabet. */
export function edge(): Character {
  space ??= describe(' ');
  return space;
}

function createDescription(character: string): Character {
  const code = character.charCodeAt(0);
  const folded = foldLetter(character);
  const isUpper = character.toLowerCase() !== character;
  // ß is also written among capitals.
  const isLower = character.toUpperCase() !== character && character !== 'ß';
  const slots: number[] = [];
  const models: number[] = [];
  for (let model = 0; model < letterModels.length; model++) {
    slots.push(letterModels[model].alphabet.indexOf(folded));
    if (model > 0 && slots[model] > 0) models.push(model);
  }
  const isLetter =
    code !== 0x20 &&
    character !== 'µ' &&
    character !== 'ƒ' &&
    (isUpper || isLower || models.length > 0);
  let kind: Character['kind'] = 'symbol';
  if (isLetter) kind = 'letter';
  else if (isOptionalMark(character)) kind = 'mark';
  else if (code < 0x80) kind = code >= 0x30 && code <= 0x39 ? 'digit' : 'gap';
  const isLatin = code < 0x370;
  // The model of no particular language takes a Latin letter without its accent.
  if (isLetter && isLatin) slots[0] = letterModels[0].alphabet.indexOf(baseOf(folded));
  const letterCase = isUpper ? 'upper' : isLower ? 'lower' : 'none';
  return {
    kind,
    text: character,
    isAscii: code < 0x80,
    letterCase,
    isLatin,
    slots,
    models,
    accent: isLetter && code >= 0x80 ? accentCost(folded) : 0,
    folded: folded.charCodeAt(0),
    costs: kind === 'symbol' ? symbolCosts(character) : [],
    isRare: kind === 'symbol' && isRareSymbol(character),
    idioms: idioms[character],
  };
}

function accentCost(letter: string): number {
  return accentsInNames.find(([letters]) => letters.includes(letter))?.[1] ?? ACCENT;
}
