/** A run of letters and bytes beyond ASCII, which no encoding's characters straddle. */
export interface Word {
  start: number;
  end: number;
  /** Whether it was cut short, perhaps inside a character. */
  open: boolean;
  /** How much it counts: less for each earlier word that held the same bytes. */
  weight: number;
}

/** Once a byte value has been in this many words, it takes a rarer one to make a word count. */
const ENOUGH = 6;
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

/**
 * Creates a source of the words that bring news: each is distinct, and holds a byte beyond ASCII
 * that few before it held. So a rare byte is always scored, and repetition adds nothing.
 */
export function createSampler(bytes: Uint8Array, partial: boolean): () => Word | undefined {
  const uses = new Uint8Array(256).fill(ENOUGH, 0, 0x80);
  const hashes = new Set<number>();
  let at = 0;
  return () => {
    while (hashes.size < MAX_WORDS) {
      const previous = at;
      at = findNews(bytes, at, uses);
      if (at === bytes.length) break;
      const start = startOfWord(bytes, at, previous);
      at = endOfWord(bytes, at);
      const end = Math.min(at, start + MAX_LENGTH);
      let hash = (+isAsciiDigit(bytes[start - 1]) << 1) | +isAsciiDigit(bytes[end]);
      let fewest = ENOUGH;
      for (let offset = start; offset < end; offset++) {
        hash = (Math.imul(hash, 131) + bytes[offset]) & 0x3fffffff;
        fewest = Math.min(fewest, uses[bytes[offset]]);
      }
      if (fewest === ENOUGH || hashes.has(hash)) continue;
      hashes.add(hash);
      for (let offset = start; offset < end; offset++) {
        const byte = bytes[offset];
        if (uses[byte] < ENOUGH && bytes.indexOf(byte, start) === offset) uses[byte]++;
      }
      return {
        start,
        end,
        open: end < at || (partial && end === bytes.length),
        weight: 1 / (1 + fewest / 3),
      };
    }
    return undefined;
  };
}

function findNews(bytes: Uint8Array, from: number, uses: Uint8Array): number {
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
  return Math.max(start, firstHigh - MAX_LEAD_IN);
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
