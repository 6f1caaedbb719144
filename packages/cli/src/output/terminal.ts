import { fstatSync, statSync } from 'node:fs';
import { styleText } from 'node:util';
import { truncateToWidth } from '@x/width';

/** The styles that the command uses. */
export type Style = 'red' | 'green' | 'yellow' | 'bold';

const terminals = new Map<number, boolean>();

/** Whether standard input (0), output (1) or error (2) is a terminal. */
export function isTerminal(descriptor: 0 | 1 | 2): boolean {
  let terminal = terminals.get(descriptor);
  if (terminal === undefined) {
    // Loading node:tty takes 5 ms, which a file, a pipe or /dev/null need not cost.
    const stats = fstatSync(descriptor);
    terminal =
      stats.isCharacterDevice() &&
      !isNullDevice(stats.rdev) &&
      process.getBuiltinModule('node:tty').isatty(descriptor);
    terminals.set(descriptor, terminal);
  }
  return terminal;
}

/** Whether standard output or error is a terminal that understands escape sequences. */
export function takesEscapes(descriptor: 1 | 2): boolean {
  return process.env.TERM !== 'dumb' && isTerminal(descriptor);
}

/** A line for standard output or error. On a terminal it is cut, with an ellipsis, before it wraps. */
export function fitLine(descriptor: 1 | 2, line: string): string {
  const columns = isTerminal(descriptor) && process[descriptor === 1 ? 'stdout' : 'stderr'].columns;
  return columns ? truncateToWidth(line, columns, { ellipsis: '…' }) : line;
}

/** Styles text for standard output or error, if that shows colour and may. */
export function paint(descriptor: 1 | 2, style: Style, text: string): string {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  const able = FORCE_COLOR ? !/^(?:0|false)$/.test(FORCE_COLOR) : takesEscapes(descriptor);
  return able && !NO_COLOR ? styleText(style, text, { validateStream: false }) : text;
}

function isNullDevice(device: number): boolean {
  if (process.platform === 'win32') return false;
  return statSync('/dev/null', { throwIfNoEntry: false })?.rdev === device;
}
