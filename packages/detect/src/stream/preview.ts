const BEFORE = 16;
const AFTER = 48;

/** The part of a line around `index`, which shows how an encoding reads that place. */
export function previewAt(text: string, index: number): string {
  const before = /[^\r\n]*$/.exec(text.slice(Math.max(0, index - BEFORE), index))?.[0];
  const [after] = text.slice(index, index + AFTER).split(/[\r\n]/);
  return (before + after).replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, '');
}

/**
 * A preview of each reading of the same bytes, from the line that tells the most of them apart.
 * It shows where that line first goes beyond ASCII.
 */
export function previewsOf(texts: string[]): string[] {
  const linesOfEach = texts.map((text) => text.replace(/^\uFEFF/, '').split(/[\r\n]+/));
  const beyondAscii = (line: string): number => line.search(/\P{ASCII}/u);
  const worth = (lines: string[]): number =>
    2 * new Set(lines).size + +(beyondAscii(lines[0]) >= 0);
  return linesOfEach[0]
    .map((_, number) => linesOfEach.map((lines) => lines[number] ?? ''))
    .reduce((best, next) => (worth(next) > worth(best) ? next : best))
    .map((line) => previewAt(line, Math.max(0, beyondAscii(line))));
}
