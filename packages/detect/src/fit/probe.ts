import type { OddityFinder } from '@x/kernels';

/** The place where an input stops being in one encoding, and what it is in from there. */
export interface EncodingChange {
  /** Where the other part starts, in bytes from the start of the input. */
  offset: number;
  from: string;
  /** UTF-8 stands for any 8-bit text after UTF-16. It is `from` where line ends were rewritten. */
  to: string;
}

/** What an odd place has turned out to be. */
export interface Judgement {
  /** How far the bytes were looked at. */
  end: number;
  /** Whether that took a search for runs of units, which costs as much as decoding 100 KB. */
  isCostly?: boolean;
  change?: EncodingChange & {
    /** Up to here the bytes are let through before the change is told. */
    stop: number;
  };
}

/**
 * How text in one encoding is checked. All offsets count from the start of `bytes`, which hold as
 * much before an odd place as bears on it. `last` says that the input ends with them.
 */
export interface Probe {
  find: OddityFinder;
  /** Up to where `find` can search without knowing what follows the bytes. */
  searchable(bytes: Uint8Array, start: number, last: boolean): number;
  /** Undefined where it takes more bytes to tell. */
  judge(bytes: Uint8Array, at: number, last: boolean): Judgement | undefined;
  /** Where the bytes start that bear on any odd place from `checked` on. */
  lineStart(bytes: Uint8Array, checked: number): number;
  /** How many of the bytes may be let through, if all before `checked` are in order. */
  releasable(bytes: Uint8Array, checked: number): number;
  /** Looks at the end of an input in which nothing up to `checked` was odd. */
  judgeEnd?(bytes: Uint8Array, checked: number): Judgement | undefined;
}
