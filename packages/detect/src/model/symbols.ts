/** What stands beside a character. Any neighbour but a digit or a letter is a gap. */
export const GAP = 0;
export const DIGIT = 1;
export const LETTER = 2;

/**
 * The symbols of the single-byte pages, in model-written estimates, since the training text has too
 * few. A row has the costs of their places, then the symbols by the cost of being that symbol. The
 * places are after a gap, after a digit and after a letter, each before a gap, a digit and a letter.
 */
// biome-ignore format: a table reads best in rows
const rows: readonly (readonly [places: string, symbols: Record<number, string>])[] = [
  ['545566262', { 1.5: '’', 4: '´' }],
  ['231464165', { 2: '“', 2.5: '«»', 6.5: '‹›' }],
  ['341666364', { 3: '‘' }],
  ['255276066', { 2: '”' }],
  ['330777776', { 3.5: '„', 4.5: '¿¡', 8: '‚' }],
  ['044424443', { 2.2: '–', 7.5: '―', 7: '−' }],
  ['142444251', { 3: '—', 2.5: '\u00a0', 7: '\u200e\u200f' }],
  ['254465063', { 3: '…' }],
  ['033566455', { 4: '•', 6.5: '■∙', 7.5: '†‡¶√' }],
  ['143545442', { 5: '·', 7: '¦' }],
  ['115145346', { 2.8: '€', 4.5: '₪₫฿', 7: '¢', 10: '¤' }],
  ['205356446', { 3.3: '£', 5: '¥' }],
  ['344131435', { 3.3: '°' }],
  ['466153125', { 4.5: 'º', 5.5: 'ª' }],
  ['034666356', { 3.5: '©' }],
  ['366466065', { 3.7: '®', 4: '™' }],
  ['466266055', { 5: '²', 6.5: '³', 8: '¹ⁿ' }],
  ['114666556', { 5: '§№' }],
  ['360662664', { 5.2: 'µ' }],
  ['115424555', { 5.5: '±×', 8: '÷≤≥≈≠', 9: '∞¬' }],
  ['154154456', { 6: '½', 7: '¼¾‰' }],
  ['666666650', { 6.5: '\u00ad\u200c' }],
  ['355355054', { 3: '،', 5: '؟', 6: '؛', 7: '־׳״' }],
  ['033344335', { 4: '│─═║', 5.5: '┌┐└┘├┤┬┴┼╔╗╚╝╠╣╦╩╬█░▒▓▄▀', 7.5: '╒╓╕╖╘╙╛╜╞╟╡╢╤╥╧╨╪╫▌▐' }],
  ['033555355', { 5.5: '¯', 7: '๐๑๒๓๔๕๖๗๘๙' }],
];

/** A pattern for a symbol with the three characters on each side, and what the symbol gains by it. */
export type Idiom = readonly [pattern: RegExp, gain: number];

const power: Idiom[] = [[/(?:\b|\d)(?:[cdkm]?m|ft|in)[²³]/, 6]];

/** Set phrases, which the letters around a symbol would otherwise pay for as words. DEL is any byte beyond ASCII. */
export const idioms: Readonly<Record<string, readonly Idiom[] | undefined>> = {
  '’': [
    [/(?:[a-z]’(?:[sd]|ll)|n’t|i’m|[ieuydo]’[rv]e)(?![a-z])/i, 6],
    [/(?:\b[cdjlmnost]|qu|ll|un)’[aeiouhy\x7f]/i, 4.5],
  ],
  // DOS has `à` there, which often stands before a number, as an ellipsis seldom does.
  '…': [[/ …(?! \d)/, 1]],
  '·': [[/ ·(?! ?[a-z])/i, 1]],
  '²': power,
  '³': power,
  '°': [[/°[CF]\b|\b[Nn]°/, 6]],
  º: [[/\b[Nn]º|\dºC/, 5]],
  µ: [[/µ[FgLlms]\b/, 4]],
};

const ANY_PLACE = '133444344';
const OTHER_SYMBOL = 10;
/** For a C1 control, and for a byte that the page has no character for. */
const NO_SYMBOL = 16;

/** The least cost of a symbol that is no ordinary punctuation. */
const RARE = 4.5;

let listed: Map<string, readonly [places: string, cost: number]> | undefined;

function rowOf(symbol: string): readonly [places: string, cost: number] {
  if (!listed) {
    listed = new Map();
    for (const [places, symbols] of rows) {
      for (const cost in symbols) for (const one of symbols[cost]) listed.set(one, [places, +cost]);
    }
  }
  return (
    listed.get(symbol) ?? [
      ANY_PLACE,
      symbol < '\u00a0' || symbol === '\ufffd' ? NO_SYMBOL : OTHER_SYMBOL,
    ]
  );
}

/** The cost of a symbol in each place, at `3 * before + after`. */
export function symbolCosts(symbol: string): number[] {
  return spread(...rowOf(symbol));
}

/** Whether a symbol is other than ordinary punctuation, which stands beside words. */
export function isRareSymbol(symbol: string): boolean {
  return isBoxOrBlock(symbol) || rowOf(symbol)[1] >= RARE;
}

function spread(places: string, cost: number): number[] {
  const costs: number[] = [];
  for (const place of places) costs.push(cost + +place);
  return costs;
}

/** Box-drawing characters by the line that leaves them: single, then double. */
const rightward = ['─┌└├┬┴┼╓╙╟╥╨╫', '═╔╚╠╦╩╬╒╘╞╤╧╪'];
const leftward = ['─┐┘┤┬┴┼╖╜╢╥╨╫', '═╗╝╣╦╩╬╕╛╡╤╧╪'];
const BLOCKS = '█░▒▓▄▀▌▐■';

/** Punctuation and spaces that people repeat, to make a rule, a gap or a leader. */
const REPEATED = '\u00a0…–—·•¯°«»¡¿¨´§¤';

/** The cost of a symbol that would cost `alone`, right after another. */
export function costAfterSymbol(before: string, symbol: string, alone: number): number {
  if (isBoxOrBlock(before) || isBoxOrBlock(symbol)) return costInDrawing(before, symbol, alone);
  if (symbol === before) return REPEATED.includes(symbol) ? 0.6 : Math.max(1.5, alone - 5);
  const isUsual =
    before === '\u00a0' ||
    symbol === '\u00a0' ||
    ('‘“«…'.includes(before) && '’”»…'.includes(symbol));
  return isUsual ? alone - 1 : alone + 1;
}

/** Whether a symbol is one of the box lines and blocks that DOS draws with. */
function isBoxOrBlock(symbol: string): boolean {
  return symbol.charCodeAt(0) >> 8 === 0x25;
}

/** Whether a symbol is a piece of a box whose line must go on to the left or the right. */
export function needsNeighbour(symbol: string): boolean {
  return symbol >= '─' && symbol <= '╬' && symbol !== '│' && symbol !== '║';
}

function costInDrawing(before: string, symbol: string, alone: number): number {
  const line = rightward.findIndex((set) => set.includes(before));
  const isJoined =
    line >= 0
      ? leftward[line].includes(symbol)
      : BLOCKS.includes(before) && BLOCKS.includes(symbol);
  if (isJoined) return symbol === before ? 0.3 : alone - 3;
  return alone + (line >= 0 || leftward.some((set) => set.includes(symbol)) ? 3 : 1);
}

const UNPAIRED = 2.5;
/** Marks that seldom come without one of their partners. */
const partners: Readonly<Record<string, string>> = {
  '„': '“”"',
  '“': '”„',
  '”': '“„”',
  '‘': "’‚'",
  '«': '»',
  '¿': '?',
  '¡': '!',
};

/** For each such mark in a page's table, its byte and then the bytes of its partners. */
export function findPairedMarks(table: string): number[][] {
  const marks: number[][] = [];
  for (const mark in partners) {
    if (table.includes(mark))
      marks.push(
        [...mark, ...partners[mark]].map((one) => table.indexOf(one)).filter((byte) => byte >= 0),
      );
  }
  return marks;
}

/** The cost of those marks that lack a partner, given how often each byte occurs. */
export function unpairedCost(marks: readonly number[][], counts: Int32Array): number {
  let cost = 0;
  for (const bytes of marks) {
    if (counts[bytes[0]] === 0) continue;
    if (!bytes.some((byte, index) => index > 0 && counts[byte] > +(byte === bytes[0])))
      cost += UNPAIRED;
  }
  return cost;
}
