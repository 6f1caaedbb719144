/**
 * JIS and Microsoft read six codes of JIS X 0208 as different characters, and the codecs follow
 * Microsoft. Text from macOS, Java and most Unix programs has the ones on the left. The codecs
 * themselves take a seventh, the minus sign.
 */
const twins: Record<string, string> = {
  '\u301C': '\uFF5E', // wave dash, fullwidth tilde
  '\u2016': '\u2225', // double vertical line, parallel to
  '\u2014': '\u2015', // em dash, horizontal bar
  '¢': '￠',
  '£': '￡',
  '¬': '￢',
};

const japanesePages = ['shift_jis', 'euc-jp', 'iso-2022-jp'];

/** The character that a Japanese page reads from the code that JIS gives to `character`. */
export function twinOf(character: string, encoding: string): string | undefined {
  return japanesePages.includes(encoding) ? twins[character] : undefined;
}

/**
 * The code of a user-defined character of Shift_JIS, from F0 40 to F9 FC. This reverses
 * https://encoding.spec.whatwg.org/#shift_jis-decoder for the pointers from 8836 to 10715.
 */
export function userDefinedCode(character: string, encoding: string): Uint8Array | undefined {
  const number = character.charCodeAt(0) - 0xe000;
  if (encoding !== 'shift_jis' || number < 0 || number >= 10 * 188) return undefined;
  const trail = number % 188;
  return Uint8Array.of(0xf0 + (number - trail) / 188, trail + (trail < 0x3f ? 0x40 : 0x41));
}
