import { element } from './dom.ts';

/** Controls, and format characters but for the joiners and tags that shape emoji and scripts. */
const unseen = /((?!\p{Join_Control}|\p{Emoji_Component})[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}])/u;

const names: Record<string, string> = {
  '\0': 'NUL',
  '\t': 'TAB',
  '\n': 'LF',
  '\r': 'CR',
  '\x1b': 'ESC',
};

/** `text` with a label in place of each character that is invisible or reorders its neighbours. */
export function visible(text: string): (Node | string)[] {
  return text
    .split(unseen)
    .map((part, at) => (at % 2 ? label(names[part] ?? codePointName(part)) : part));
}

/** A small tag that stands in a text for something that is not text. */
export function label(name: string): HTMLElement {
  return element('span', { className: 'label' }, name);
}

/** Such as `U+00E9`. */
export function codePointName(character: string): string {
  return `U+${hex(character.codePointAt(0) as number, 4)}`;
}

/** In upper case, with at least `digits` digits. */
export function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}

/** Such as `12,345`. */
export function grouped(value: number): string {
  return value.toLocaleString('en');
}

/** Such as `1 byte` or `2 bytes`. */
export function counted(value: number, noun: string): string {
  return `${grouped(value)} ${noun}${value === 1 ? '' : 's'}`;
}

/** Rounded down, so that only certainty is 100%. */
export function percent(chance: number): string {
  return chance < 0.01 ? '<1%' : `${Math.floor(100 * chance)}%`;
}
