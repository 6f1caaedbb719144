import { hex } from './printable.ts';

/** The abbreviations of U+0000 to U+0020, from Unicode's NameAliases.txt, as are those below. */
const controls =
  'NUL SOH STX ETX EOT ENQ ACK BEL BS TAB LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP'.split(
    ' ',
  );

/** Each run of names starts at its code point. */
const runs: [first: number, names: string[]][] = [
  [0x00, controls],
  [0x7f, ['DEL']],
  [0x85, ['NEL']],
  [0xa0, ['NBSP']],
  [0xad, ['SHY']],
  [0x34f, ['CGJ']],
  [0x61c, ['ALM']],
  [0x200b, ['ZWSP', 'ZWNJ', 'ZWJ', 'LRM', 'RLM']],
  [0x202a, ['LRE', 'RLE', 'PDF', 'LRO', 'RLO', 'NNBSP']],
  [0x205f, ['MMSP', 'WJ']],
  [0x2066, ['LRI', 'RLI', 'FSI', 'PDI']],
  [0xfe0e, ['VS15', 'VS16']],
  [0xfeff, ['BOM']],
];

/** A cluster as it can be seen in a table: what has no shape of its own is named, as in `<ZWSP>`. */
export function glyphOf(cluster: string): string {
  // Here and not above, where every command would pay for compiling them.
  const invisible = /[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]/gu;
  // In an emoji, joiners, selectors and tags are part of the picture.
  const emoji = /^(?:\p{Extended_Pictographic}|[#*\d]\uFE0F?\u20E3).*(?<!\u200D)$/u;
  if (emoji.test(cluster)) return cluster;
  const shown = cluster.replace(invisible, (character) => `<${nameOf(character)}>`);
  return /^\p{M}/u.test(shown) ? `\u25CC${shown}` : shown;
}

function nameOf(character: string): string {
  const codePoint = character.codePointAt(0) as number;
  const [first, names] = runs.findLast(([start]) => start <= codePoint) ?? runs[0];
  return names[codePoint - first] ?? `U+${hex(codePoint, 4)}`;
}
