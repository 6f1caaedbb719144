import { getSystemErrorMap } from 'node:util';
import { AmbiguousError, type Candidate, TextError, type TextErrorCode } from '@x/codec';
import { percent, printable } from './printable.ts';
import { fitLine } from './terminal.ts';

/** The arguments are wrong, and nothing was done. */
export class UsageError extends Error {}

/** A file is left out, for the reason in the message. It is not a failure. */
export class Skip extends Error {}

/** An output that all inputs share cannot be written, so the batch cannot go on. */
export class OutputError extends Error {
  /** The reader of a pipe has seen enough, as `head` does. Windows calls that `EOF`. */
  readonly readerLeft: boolean;

  constructor(cause: NodeJS.ErrnoException, name: string) {
    super(`${name}: ${describeSystemError(cause)}.`, { cause });
    this.readerLeft = ['EPIPE', 'ECONNRESET', 'EOF'].includes(cause.code ?? '');
  }

  /** Wraps the failure of a write. Any other error comes back unchanged. */
  static from(error: unknown, name: string): unknown {
    return isSystemError(error) && error.syscall === 'write' ? new OutputError(error, name) : error;
  }
}

/** The libraries' ways out, in terms of flags. */
const remedies: Partial<Record<TextErrorCode, string>> = {
  ERR_MALFORMED:
    'Name the right encoding with --from, or pass --errors replace. If only this line is in another encoding, or in CESU-8, pass --mixed',
  ERR_TRUNCATED: 'Get the whole file, or pass --errors replace',
  ERR_UNENCODABLE:
    'Choose a Unicode encoding with --to, or pass --errors replace to write a question mark',
  ERR_ENCODING_MISMATCH: 'Name the encoding to write with --to',
  ERR_FILE_CHANGED: 'Run the command again once that program is done with it',
  ERR_BINARY: 'Unpack it if it is compressed, or name an encoding with --from',
  ERR_AMBIGUOUS: 'Pass --mixed to read each line in its own encoding',
};

/** An error as one line: the file, the cause, the place and the way out. A doubt adds its readings. */
export function explain(error: unknown, name?: string): [string, ...string[]] {
  const place = name === undefined ? '' : `${name}: `;
  if (error instanceof AmbiguousError && error.reason === 'weak-guess') {
    return [
      `${place}Cannot tell the encoding at byte offset ${error.offset}. Pass the flag that reads right:`,
      ...candidateLines(2, error.candidates, '--from '),
    ];
  }
  if (error instanceof TextError) {
    const remedy = remedies[error.code];
    return [`${place}${error.problem}.${remedy ? ` ${remedy}.` : ''}`];
  }
  if (isSystemError(error)) {
    const mangled = error.code === 'ENOENT' && name?.includes('\uFFFD');
    const hint = mangled ? ' Its name is not UTF-8: rename it, or give it on standard input.' : '';
    return [`${place}${describeSystemError(error)}.${hint}`];
  }
  return [`${place}${error instanceof Error ? error.message : error}`];
}

/** An aligned line for each likely encoding, with how it reads the place in doubt. */
export function candidateLines(descriptor: 1 | 2, candidates: Candidate[], prefix = ''): string[] {
  const width = Math.max(...candidates.map(({ encoding }) => encoding.length));
  return candidates.map(({ encoding, confidence, preview }) =>
    fitLine(
      descriptor,
      `  ${prefix}${encoding.padEnd(width)}  ${percent(confidence).padStart(4)}  ${printable(preview)}`,
    ),
  );
}

/** Whether an error comes from a system call. */
export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && 'syscall' in error;
}

/** The system's own words, as in `No such file or directory (ENOENT)`. */
export function describeSystemError({ errno = 0, code, message }: NodeJS.ErrnoException): string {
  const words = getSystemErrorMap().get(errno)?.[1];
  return words ? `${words[0].toUpperCase()}${words.slice(1)} (${code})` : message;
}
