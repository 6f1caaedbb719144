/** A stretch of a line, and what it says if one mistake is undone. */
export interface Edit {
  index: number;
  length: number;
  replacement: string;
  /** What counts against it beyond the cost of its characters, in nats. */
  doubt?: number;
}

/** `text` with stretches replaced. The indexes count from `origin`. */
export function applyEdits(text: string, edits: readonly Edit[], origin = 0): string {
  let result = '';
  let done = 0;
  for (const { index, length, replacement } of edits) {
    result += text.slice(done, index - origin) + replacement;
    done = index - origin + length;
  }
  return result + text.slice(done);
}
