import { getCodec } from '@x/encodings';
import { CLOSING, type CodeTable, DRAWING, UNASSIGNED, ZERO } from '../src/model/format.ts';
import { frequenciesOf } from './frequencies.ts';
import type { Source } from './sources.ts';

type Frequencies = Map<string, number>;

/** The tables of the CJK encodings, and of their characters in Unicode's order. */
export interface IdeographModel {
  codeTables: Record<string, CodeTable>;

  hanCosts: string;
  hangulCosts: string;
  sharedCodes: Record<string, number[]>;
}

interface Plan extends Pick<CodeTable, 'leads' | 'trails'> {
  encoding: string;
  prefix?: number;
  /** The languages whose text it holds, with their shares. */
  languages: Record<string, number>;
  /** The codes that its standard sets apart as the frequently used characters. */
  common: [first: number, last: number];
}

const japanese = { ja: 1 };
// biome-ignore format: a table reads best in rows
const plans: Record<string, Plan> = {
  shift_jis: { encoding: 'shift_jis', leads: [0x81, 0xfc], trails: [0x40, 0xfc], languages: japanese, common: [0x889f, 0x9872] },
  'euc-jp': { encoding: 'euc-jp', leads: [0xa1, 0xfe], trails: [0xa1, 0xfe], languages: japanese, common: [0xb0a1, 0xcfd3] },
  jis0212: { encoding: 'euc-jp', prefix: 0x8f, leads: [0xa1, 0xfe], trails: [0xa1, 0xfe], languages: {}, common: [0, 0] },
  gbk: { encoding: 'gbk', leads: [0x81, 0xfe], trails: [0x40, 0xfe], languages: { zh: 1, 'zh-Hant': 0.15 }, common: [0xb0a1, 0xd7f9] },
  big5: { encoding: 'big5', leads: [0x81, 0xfe], trails: [0x40, 0xfe], languages: { 'zh-Hant': 1 }, common: [0xa440, 0xc67e] },
  'euc-kr': { encoding: 'euc-kr', leads: [0x81, 0xfe], trails: [0x41, 0xfe], languages: { ko: 1 }, common: [0xb0a1, 0xc8fe] },
};

/** Trains on the frequency of each character, with the standards' own tiers for those not met. */
export function trainIdeographs(sourcesOf: (tag: string) => Source[]): IdeographModel {
  const frequencies: Record<string, Frequencies> = {};
  for (const tag of ['ja', 'zh', 'zh-Hant', 'ko']) {
    frequencies[tag] = frequenciesOf(sourcesOf(tag), (text) => text.match(/[^\0-\x7f]/gu) ?? []);
  }
  const codeTables: Record<string, CodeTable> = {};
  const charactersOf: Record<string, Map<number, string>> = {};
  const best: Frequencies = new Map();
  for (const [name, plan] of Object.entries(plans)) {
    const characters = decodeAll(plan);
    let costs = '';
    for (const code of codesOf(plan)) {
      const character = characters.get(code);
      if (character === undefined) {
        costs += String.fromCharCode(UNASSIGNED);
        continue;
      }
      let seen = 0;
      for (const [tag, share] of Object.entries(plan.languages)) {
        seen += share * (frequencies[tag].get(character) ?? 0);
      }
      const floor = Math.exp(-unseenCost(plan, code, character));
      // A character met once or twice says little, and would cost the bundle a lot.
      const chance = seen > Math.max(floor, 4e-5) ? 0.9 * seen + floor : floor;
      best.set(character, Math.max(chance, best.get(character) ?? 0));
      costs += String.fromCharCode(zeroOf(character) + Math.round(rounded(-Math.log(chance))));
    }
    codeTables[name] = { leads: plan.leads, trails: plan.trails, costs };
    if (!plan.prefix) charactersOf[name] = characters;
  }

  const tier = (character: string, limits: number[], costs: number[]): string =>
    costCharacter(
      costs[limits.filter((limit) => -Math.log(best.get(character) ?? 0) > limit).length],
    );
  return {
    codeTables,

    hanCosts: mapRange(0x4e00, 0x9fff, (han) => tier(han, [7.5, 10.2], [6, 9, 12])),
    hangulCosts: mapRange(0xac00, 0xd7a3, (hangul) => tier(hangul, [6.5, 10], [5, 8, 13])),
    sharedCodes: sharedCodesOf(charactersOf),
  };
}

/** Lines, blocks, shapes, arrows, and the strokes and brackets that serve as such. */
const drawing = /[\u2190-\u2199\u2500-\u2606\ufe31-\ufe4f\u3000…‥—―※＊＝＿￣／＼－～｜・‧]/;

function zeroOf(character: string): number {
  if (drawing.test(character)) return DRAWING;
  return /[、。，．：；！？）］｝」』】》〉〕〗”’々ゝゞヽヾ]/.test(character) ? CLOSING : ZERO;
}

function unseenCost({ common, encoding, prefix }: Plan, code: number, character: string): number {
  // GBK and the Korean page of Windows fill the gaps of the EUC grid with rarely needed characters.
  const isExtension = /gbk|euc-kr/.test(encoding) && (code < 0xa100 || (code & 0xff) < 0xa1);
  if (isExtension && drawing.test(character)) return 11;
  if (prefix || isExtension || /\p{Co}/u.test(character)) return 15;
  if (code >= common[0] && code <= common[1]) return 10.6;
  if (/[、。「」【】（），：；！？…“”～・\u3000０-９■●◆★※→─]/.test(character)) return 7;
  if (/[『』《》□○◎◇☆▲△▼←↑↓│━═█┌┐└┘├┤┬┴┼①-⑤￥×＝－＋／＊％．]/.test(character)) return 9;
  const isKana = /[\u3041-\u30fc]/.test(character);
  if (isKana || drawing.test(character) || /[\uff01-\uff5e]/.test(character)) return 10;
  if (/\p{Ideographic}/u.test(character)) return encoding === 'big5' ? 14 : 13;
  return /\p{L}/u.test(character) ? 13 : 12;
}

function* codesOf({ leads, trails }: Plan): Generator<number> {
  for (let lead = leads[0]; lead <= leads[1]; lead++) {
    for (let trail = trails[0]; trail <= trails[1]; trail++) yield (lead << 8) | trail;
  }
}

function decodeAll(plan: Plan): Map<number, string> {
  const decode = (...bytes: number[]): string =>
    getCodec(plan.encoding).decode(Uint8Array.from(bytes), { errors: 'replace' });
  const characters = new Map<number, string>();
  for (const code of codesOf(plan)) {
    const bytes = [...(plan.prefix ? [plan.prefix] : []), code >> 8, code & 0xff];
    const isLead = decode(bytes[0]) === '\ufffd';
    const text = decode(...bytes);
    if (isLead && !text.includes('\ufffd')) characters.set(code, text);
  }
  return characters;
}

/** For each pair of encodings, the ranges of codes that both read as the same character. */
function sharedCodesOf(
  charactersOf: Record<string, Map<number, string>>,
): Record<string, number[]> {
  const shared: Record<string, number[]> = {};
  for (const [one, characters] of Object.entries(charactersOf)) {
    for (const other of Object.keys(charactersOf).filter((name) => name > one)) {
      const ranges: number[] = [];
      for (const [code, character] of characters) {
        if (charactersOf[other].get(code) !== character) continue;
        if (ranges.at(-1) === code - 1) ranges[ranges.length - 1] = code;
        else ranges.push(code, code);
      }
      if (ranges.length > 0) shared[`${one} ${other}`] = ranges;
    }
  }
  return shared;
}

function mapRange(first: number, last: number, map: (character: string) => string): string {
  return Array.from({ length: last - first + 1 }, (_, index) =>
    map(String.fromCharCode(first + index)),
  ).join('');
}

function costCharacter(nats: number): string {
  return String.fromCharCode(ZERO + Math.round(nats));
}

/** The rarer characters get steps of two nats, which keeps the bundle small. */
function rounded(cost: number): number {
  return cost < 6 ? cost : 2 * Math.floor(cost / 2) + 1;
}
