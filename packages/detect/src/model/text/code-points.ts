import { type Character, describe } from '../characters.ts';
import { ZERO } from '../format.ts';
import { hanCosts, hangulCosts } from '../ideographs.generated.ts';
import { symbolCosts } from '../symbols.ts';

/** What the model knows about any code point. The costs are model-written estimates. */
export interface CodePoint extends Character {
  /** A letter's script: one of those named here, or else the start of its block. */
  script: number;
  /**
   * For a letter, its cost where no language accounts for it. For a mark, its cost on a letter. For a
   * symbol, what it costs beyond others even in a text that is full of symbols.
   */
  cost: number;
  /** Its cost among characters that spell nothing. */
  jumbled: number;
  /** A letter as the model of Vietnamese spells it, where that is with its tone apart. */
  toneApart: Character[] | undefined;
}

/** The script of a mark that goes on letters of any script. */
export const ANY_SCRIPT = -1;
/** The Latin script. */
export const LATIN = 0;
/** Ideographs, kana, Hangul and their punctuation, which have no words to spell. */
export const CJK = 0x3000;
const THAI = 0xe00;

/** Where each block starts whose script does not fill an aligned 128 code points. */
// biome-ignore format: a table reads best in rows
const scriptStarts = [0x370, 0x400, 0x530, 0x590, 0x600, 0x700, 0x750, 0x780, 0x7c0, 0x800, 0x900];

/** Letters that living languages use, though the language models lack them. */
const USUAL_LETTERS =
  /[à-ÿơưșțəɛɔŋɓɗƙǎǐǒǔĉĝĥĵŝŭċġħĩũōŵŷŏĭḍḥḷṃṅṇṛṣṭḩẖ\u1ea0-\u1ef9ʻʼʿʾғқңүұһәөҳҷӣӯҗ\u1f00-\u1ffcیۆۇۈۋېەڭڕڵێټځڅډړږښګڼۍۀװױײ]/;

/** Symbols that are common, though no code page has them. */
const USUAL_SYMBOLS = '\u200b\u200d\u202f\u2010\u2011\ufe0f\ufeff।॥။၊។։።፣་།۔→←✓✔★';

const CONTROL = 8;
const MAX_KNOWN = 20_000;
const known = /* @__PURE__ */ new Map<number, CodePoint>();

/** Describes a code point. */
export function describePoint(point: number): CodePoint {
  let description = known.get(point);
  if (!description) {
    if (known.size >= MAX_KNOWN) known.clear();
    description = createDescription(point);
    known.set(point, description);
  }
  return description;
}

/** The cost of the first letter of a script in a text. */
export function scriptCost(script: number): number {
  if (script === LATIN) return 0;
  if (script === CJK || script === 0x400) return 2.5;
  const isRare = (script >= 0x700 && script < 0x900) || (script > 0x1200 && script !== 0x1780);
  return isRare ? 12 : script === 0x530 || script > 0x900 ? 6 : 4;
}

function jumbledCost({ text, kind, script, cost, isAscii }: CodePoint): number {
  if (isAscii) return kind === 'letter' ? 4.6 : 2.5;
  if (/[°º¤ø¸·•´¨¯«»§†‡×÷±¬¦©®™¥£¢¶µ¹²³ª¡¿…—–ˆ˜‹›ØÐ\u00a0]/.test(text)) return 4.2;
  if (kind === 'symbol') return 5.5 + cost;
  if (script === LATIN) return Math.max(cost, 5.6);
  return cost + Math.max(scriptCost(script), 3);
}

function createDescription(point: number): CodePoint {
  const text = String.fromCodePoint(point);
  // No letter past this has a place in a model, and `describe` keeps all that it is asked about.
  const base = describe(point < 0x2000 ? text : '\ufffd');
  const cjk = cjkCost(point, text);
  const script = cjk > 0 ? CJK : scriptOf(point);
  let { kind, costs } = base;
  let cost = 0;
  if (cjk > 0) {
    [kind, cost] = ['letter', cjk];
  } else if (point < 0x2000 && /\p{M}/u.test(text)) {
    // The vowels and tones of Thai are spelt like its letters.
    [kind, cost] = [script === THAI ? 'letter' : 'mark', markCost(text, script)];
  } else if (kind === 'letter' || isUnmodelledLetter(point, text)) {
    [kind, cost] = ['letter', letterCost(text, script, base.models.length > 0)];
  } else if (point > 0x7f) {
    const extra = extraSymbolCost(point, text);
    [kind, cost] = ['symbol', point < 0xa0 ? CONTROL : Math.max(extra, 0)];
    costs = symbolCosts(text).map((placed) => placed + extra);
  }
  const found = {
    ...base,
    text,
    kind,
    costs,
    script,
    cost,
    toneApart: toneApart(text),
    jumbled: 0,
  };
  found.jumbled = jumbledCost(found);
  return found;
}

/** It leaves out the letters that stand among symbols: those of mathematics and the like. */
function isUnmodelledLetter(point: number, text: string): boolean {
  const isSymbolLike = point < 0x100 || (point >= 0x2000 && point < 0x2c00) || point >> 12 === 0x1d;
  return !isSymbolLike && text !== 'ƒ' && /[\p{L}\p{Nd}]/u.test(text);
}

function markCost(mark: string, script: number): number {
  if (script === ANY_SCRIPT) return /[\u0300-\u030c\u031b\u0323\u0327\u0328]/.test(mark) ? 5 : 12;
  // Hebrew and Arabic may leave their marks out, where the scripts of India spell with them.
  return script < 0x900 ? 5 : 3.5;
}

function toneApart(letter: string): Character[] | undefined {
  if (!/[ãìòõýĩũ\u1ea0-\u1ef9]/i.test(letter)) return undefined;
  const [vowel, tone, rest] = letter.normalize('NFD').split(/(\u0300|\u0301|\u0303|\u0309|\u0323)/);
  return [(vowel + rest).normalize(), tone].map(describe);
}

function scriptOf(point: number): number {
  if (point >= 0x300 && point < 0x370) return ANY_SCRIPT;
  if (point < 0x370 || point >> 8 === 0x1e) return LATIN;
  if (point >> 8 === 0x1f) return 0x370;
  if (point >= 0xfb50 && point < 0xff00) return 0x600;
  if (point >= 0x1200 && point < 0x1380) return 0x1200;
  return point < 0x900
    ? (scriptStarts.findLast((start) => start <= point) as number)
    : point & ~0x7f;
}

function letterCost(letter: string, script: number, isModelled: boolean): number {
  const isUsual = isModelled || USUAL_LETTERS.test(letter.toLowerCase());
  if (script === LATIN) {
    if (letter < '\x80') return 0;
    if (/[àáâãäçèéêëìíîïñòóôõöùúü]/i.test(letter)) return 3.3;
    return /[åæðøýþÿ]/i.test(letter) ? 6 : isUsual ? 4.5 : 10;
  }
  if (script === 0x530 || script >= 0x700) return scriptCost(script) / 2 + 1;
  return isModelled ? 3.8 : isUsual ? 5.5 : 11;
}

/** The cost of a character of Chinese, Japanese or Korean, and 0 for any other. */
function cjkCost(point: number, text: string): number {
  if (point >= 0x4e00 && point < 0xa000) return hanCosts.charCodeAt(point - 0x4e00) - ZERO;
  if (point >= 0xac00 && point < 0xd7a4) return hangulCosts.charCodeAt(point - 0xac00) - ZERO;
  if (/[、。，：（）「」！？]/.test(text)) return 4;
  if (/[ぁ-んァ-ヴー]/.test(text)) return 4.8;
  if (/[\u3000々《》『』【】・；～．０-９]/.test(text)) return 6.5;
  if (point >> 8 === 0xff && point < 0xffa0) return 8;
  if (point >= 0x3000 && point < 0x3400) return 12;
  return /\p{Ideographic}/u.test(text) ? 16 : 0;
}

/** What a symbol that no code page has costs, beyond any other unlisted one. */
function extraSymbolCost(point: number, text: string): number {
  if (point === 0x85 || point === 0xfffd) return -10;
  if (USUAL_SYMBOLS.includes(text)) return -4;
  if (point >> 12 === 0x1f) return -2;
  if (/[\p{Cn}\p{Cs}]/u.test(text)) return 20;
  if (/\p{Co}/u.test(text)) return 6;
  return point > 0xff && (point < 0x2000 || point >= 0x2c00) ? 4 : 0;
}
