import { isatty } from 'node:tty';
import { styleText } from 'node:util';

/** The styles that the command uses. */
export type Style = 'red' | 'yellow' | 'cyan' | 'bold' | 'dim';

/** Styles text for standard output (1) or error (2), if that shows colour and may. */
export function paint(descriptor: 1 | 2, style: Style, text: string): string {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  const able = FORCE_COLOR ? !/^(?:0|false)$/.test(FORCE_COLOR) : isTerminal(descriptor);
  return able && !NO_COLOR ? styleText(style, text, { validateStream: false }) : text;
}

/** Whether a descriptor is a terminal that understands escape sequences. */
export function isTerminal(descriptor: 1 | 2): boolean {
  return process.env.TERM !== 'dumb' && isatty(descriptor);
}
