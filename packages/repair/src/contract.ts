/** One mistake: text was written in one encoding and read in another. */
export interface RepairStep {
  written: string;
  readAs: string;
}

/** One stretch of mojibake and its right text. */
export interface Repair {
  /** Where it starts in the text given, in UTF-16 units. */
  index: number;
  length: number;
  replacement: string;
  /** The mistakes undone, first made first. */
  steps: RepairStep[];
}

/** A repaired text. */
export interface RepairResult {
  text: string;
  /** In the text's order. They never overlap, and never hold a line end. */
  repairs: Repair[];
}

/** What the caller knows about the text. */
export interface RepairOptions {
  /** The likely language, as a BCP 47 or POSIX tag such as `'pl'` or `'ru_RU.UTF-8'`. */
  language?: string | undefined;
}
