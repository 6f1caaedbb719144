// biome-ignore-all lint/suspicious/noControlCharactersInRegex: escape sequences are made of them

/**
 * A whole escape sequence of ECMA-48: a control sequence (CSI), a command (OSC), another control
 * string (DCS, SOS, PM, APC), or a short one such as `ESC ( B`. As in a terminal, a string is broken
 * off by CAN, SUB and whatever starts another sequence, so no stretch is searched twice for its end.
 */
const sequence =
  /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|(?:\x1b[\]PX^_]|\x9d)[^\x07\x18\x1a\x1b\x9b-\x9d]*(?:[\x07\x9c]|\x1b\\)|\x1b(?![[\]PX^_])[ -/]*[0-~]/y;

/** The end of the escape sequence at `index`. Where there is no whole one, `index` itself. */
export function escapeEnd(text: string, index: number): number {
  sequence.lastIndex = index;
  return sequence.test(text) ? sequence.lastIndex : index;
}

let everySequence: RegExp | undefined;

/** The escape sequences of `text`, with nothing between them. */
export function escapesOf(text: string): string {
  everySequence ??= new RegExp(sequence, 'g');
  return text.match(everySequence)?.join('') ?? '';
}
