const ESCAPE = 0x1b;

/**
 * Whether 7-bit bytes switch to Japanese: `ESC $ @` or `ESC $ B` for kanji, `ESC ( I` for katakana,
 * or `ESC ( J` for JIS Roman. Terminals send `ESC ( B`, the switch back, so that alone says nothing.
 */
export function switchesToJapanese(bytes: Uint8Array): boolean {
  for (let at = bytes.indexOf(ESCAPE); at >= 0; at = bytes.indexOf(ESCAPE, at + 1)) {
    const final = bytes[at + 2];
    if (bytes[at + 1] === 0x24 && (final === 0x40 || final === 0x42)) return true;
    if (bytes[at + 1] === 0x28 && (final === 0x49 || final === 0x4a)) return true;
  }
  return false;
}
