const ESCAPE = 0x1b;

/**
 * Which ISO 2022 encoding the bytes switch to, if any. Japanese has `ESC $ @` and `ESC $ B` for kanji,
 * `ESC ( I` for katakana and `ESC ( J` for JIS Roman. Terminals also send `ESC ( B`, the switch back,
 * so that alone says nothing. Korean starts with `ESC $ ) C`, and Chinese, which has no codec here,
 * with another letter.
 */
export function findIso2022(bytes: Uint8Array): `iso-2022-${'jp' | 'kr' | 'cn'}` | undefined {
  for (let at = bytes.indexOf(ESCAPE); at >= 0; at = bytes.indexOf(ESCAPE, at + 1)) {
    const final = bytes[at + 2];
    if (bytes[at + 1] === 0x24) {
      if (final === 0x40 || final === 0x42) return 'iso-2022-jp';
      if (final === 0x29) return bytes[at + 3] === 0x43 ? 'iso-2022-kr' : 'iso-2022-cn';
    } else if (bytes[at + 1] === 0x28 && (final === 0x49 || final === 0x4a)) {
      return 'iso-2022-jp';
    }
  }
  return undefined;
}

/** Whether ISO 2022 reads these ASCII bytes as ASCII: it takes no other escape, and no shift. */
export function isPlainIn2022(bytes: Uint8Array): boolean {
  return !bytes.includes(ESCAPE) && !bytes.includes(0x0e) && !bytes.includes(0x0f);
}
