/** Controls, which a terminal obeys, and the characters that break a line or reorder it. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: Unicode properties would slow every start
const unsafe = /[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

/** `text` on one line, with an escape for each character that could act on a terminal. */
export function printable(text: string): string {
  return text.replace(unsafe, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x20 ? JSON.stringify(character).slice(1, -1) : `\\u${hex(code, 4)}`;
  });
}

/** One line of `--json`. The escapes of `printable` are JSON's, so the value stays the same. */
export function jsonLine(value: object): string {
  return printable(JSON.stringify(value));
}

/** A number in upper-case hexadecimal. */
export function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}

/** A confidence, rounded down so that a doubt never shows as 100%. */
export function percent(confidence: number): string {
  const whole = Math.floor(100 * confidence + 1e-9);
  return whole === 0 && confidence > 0 ? '<1%' : `${whole}%`;
}

/** A count with its noun, as in `1 file` and `2 files`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
