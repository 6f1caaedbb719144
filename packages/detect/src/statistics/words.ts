/** A run of letters and bytes beyond ASCII, which no encoding's characters straddle. */
export interface Word {
  /** The text that it stands in, or a copy of its part of that with long runs shortened. */
  bytes: Uint8Array;
  start: number;
  end: number;
  /** Whether it was cut short, perhaps inside a character. */
  open: boolean;
  /** How much it counts: less for each earlier word that held the same bytes. */
  weight: number;
}

/** Once a byte value has been in this many words, it takes a rarer one to make a word count. */
const ENOUGH = 6;
/** After this many, a word counts half. */
const FADING = 3;
/** A run of one character is kept up to this many bytes. */
const RUN = 6;
const MAX_WORDS = 256;
const MAX_LENGTH = 32;
/** How far back the ASCII letters before a word's first other byte are followed. */
const MAX_LEAD_IN = 12;

/** Whether a byte is an ASCII letter. */
export function isAsciiLetter(byte: number): boolean {
  return ((byte | 0x20) - 0x61) >>> 0 < 26;
}

/** Whether a byte is an ASCII digit. */
export function isAsciiDigit(byte: number): boolean {
  return byte >= 0x30 && byte <= 0x39;
}

/** Whether there is an ASCII digit at an offset, which may be outside the bytes. */
export function isDigitAt(bytes: Uint8Array, at: number): boolean {
  return at >= 0 && at < bytes.length && isAsciiDigit(bytes[at]);
}

/**
 * Creates a source of the words that bring news: each is distinct, and holds a byte beyond ASCII
 * that few before it held. So a rare byte is heard unless it is in a chart, and repetition adds
 * nothing. `values` are the bytes to listen for, if not all.
 */
export function createSampler(
  text: Uint8Array,
  partial: boolean,
  values?: Iterable<number>,
): () => Word | undefined {
  const uses = Array<number>(256).fill(ENOUGH);
  if (!values) uses.fill(0, 0x80);
  for (const value of values ?? []) uses[value] = 0;
  const hashes = new Set<number>();
  let at = 0;
  return () => {
    while (hashes.size < MAX_WORDS) {
      const previous = at;
      at = findNews(text, at, uses);
      if (at === text.length) break;
      const start = startOfWord(text, at, previous);
      at = endOfWord(text, at);
      if (continuesChart(text, start, at)) continue;
      const word = wordAt(text, start, at, partial && at === text.length);
      const hash = hashOf(word);
      const fewest = fewestUses(word, uses);
      if (fewest === ENOUGH || hashes.has(hash)) continue;
      hashes.add(hash);
      countUses(word, uses);
      word.weight = 1 / (1 + fewest / FADING);
      return word;
    }
    return undefined;
  };
}

/**
 * Whether a word is a two-byte code that counts on from the two before it. A row of a chart says
 * nothing of a language, and would drown the words that do.
 */
function continuesChart(text: Uint8Array, start: number, end: number): boolean {
  if (end !== start + 2 || start < 6 || text[start] < 0x80) return false;
  const codeAt = (at: number): number => text[at] * 256 + text[at + 1];
  return codeAt(start - 3) === codeAt(start) - 1 && codeAt(start - 6) === codeAt(start) - 2;
}

/** A rule or a row of blocks says no more at its hundredth character than at its third. */
function wordAt(text: Uint8Array, start: number, end: number, open: boolean): Word {
  const repeats = (at: number): boolean =>
    at - RUN >= start &&
    at + 2 <= end &&
    text[at] === text[at - 2] &&
    text.subarray(at - RUN, at).every((byte, index) => byte === text[at + (index & 1)]);
  const limit = Math.min(end, start + MAX_LENGTH);
  let at = start + RUN;
  while (at < limit && !repeats(at)) at++;
  if (at >= limit) return { bytes: text, start, end: limit, open: open || limit < end, weight: 1 };

  const kept = [text[start - 1] ?? 0x20, ...text.subarray(start, at)];
  while (at < end && kept.length <= MAX_LENGTH) {
    if (repeats(at)) at += 2;
    else kept.push(text[at++]);
  }
  const bytes = Uint8Array.of(...kept, ...text.subarray(at, at + 3));
  return { bytes, start: 1, end: kept.length, open: open || at < end, weight: 1 };
}

function hashOf({ bytes, start, end }: Word): number {
  let hash = (+isDigitAt(bytes, start - 1) << 1) | +isDigitAt(bytes, end);
  for (let at = start; at < end; at++) hash = (Math.imul(hash, 131) + bytes[at]) & 0x3fffffff;
  return hash;
}

function fewestUses({ bytes, start, end }: Word, uses: number[]): number {
  let fewest = ENOUGH;
  for (let at = start; at < end; at++) fewest = Math.min(fewest, uses[bytes[at]]);
  return fewest;
}

function countUses({ bytes, start, end }: Word, uses: number[]): void {
  for (let at = start; at < end; at++) {
    if (uses[bytes[at]] === ENOUGH) continue;
    let first = start;
    while (bytes[first] !== bytes[at]) first++;
    if (first === at) uses[bytes[at]]++;
  }
}

function findNews(bytes: Uint8Array, from: number, uses: number[]): number {
  let at = from;
  while (at < bytes.length && uses[bytes[at]] === ENOUGH) at++;
  return at;
}

function startOfWord(bytes: Uint8Array, inside: number, limit: number): number {
  let start = inside;
  let firstHigh = inside;
  while (start > limit && firstHigh - start < MAX_LEAD_IN + 1 && isInWord(bytes, start - 1)) {
    if (bytes[--start] >= 0x80) firstHigh = start;
  }
  return Math.max(start + +endsEscape(bytes, start), firstHigh - MAX_LEAD_IN);
}

/** Whether the letter at `at` is the end of a terminal's escape, or of one such as `\n` or `%s`. */
export function endsEscape(bytes: Uint8Array, at: number): boolean {
  if (at === 0 || !isAsciiLetter(bytes[at])) return false;
  if (bytes[at - 1] === 0x5c || bytes[at - 1] === 0x25) return true;
  let before = at - 1;
  while (before > 0 && at - before < 24 && bytes[before] >> 4 === 3) before--;
  return before > 0 && bytes[before] === 0x5b && bytes[before - 1] === 0x1b;
}

function endOfWord(bytes: Uint8Array, inside: number): number {
  let end = inside;
  let lastHigh = inside;
  for (; end < bytes.length && end - lastHigh <= MAX_LEAD_IN + 1 && isInWord(bytes, end); end++) {
    if (bytes[end] >= 0x80) lastHigh = end;
  }
  return end;
}

function isInWord(bytes: Uint8Array, at: number): boolean {
  const byte = bytes[at];
  if (byte >= 0x80 || isAsciiLetter(byte)) return true;
  if (byte < 0x30 || at === 0 || bytes[at - 1] < 0x80) return false;
  // It may be the trail byte of a CJK character, or a digit of GB18030's four-byte form.
  if (byte >= 0x40) return true;
  return isAsciiDigit(byte) && (isHighDigit(bytes, at + 1) || isHighDigit(bytes, at - 3));
}

function isHighDigit(bytes: Uint8Array, at: number): boolean {
  return at >= 0 && at + 1 < bytes.length && bytes[at] >= 0x80 && isAsciiDigit(bytes[at + 1]);
}
