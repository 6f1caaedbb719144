import { createGraphemeSplitter, splitGraphemes } from '@x/graphemes';
import { type Outcome, runBatch } from '../batch.ts';
import { UsageError } from '../failures.ts';
import type { ReadingFlags } from '../flags.ts';
import { glyphOf } from '../glyphs.ts';
import { findInputs, type Input } from '../inputs.ts';
import { hex, jsonLine, printable } from '../printable.ts';
import { readPieces } from '../read.ts';
import { readSettingsOf } from '../settings.ts';
import { print } from '../stdout.ts';
import { isTerminal, paint } from '../terminal.ts';

/** Turns the next clusters of one text into lines. */
type Formatter = (clusters: string[]) => string[];

/** Rows are aligned so many at a time, so that a file of any size takes little memory. */
const PAGE = 4096;

/** A cluster of hundreds of marks overflows its own row, and does not widen all others. */
const WIDEST_COLUMN = 110;

/** `utf inspect` */
export async function inspect(
  words: string[],
  flags: ReadingFlags & { file?: string },
): Promise<void> {
  const settings = readSettingsOf(flags);
  const text = words.join(' ');
  const formatterFor = (path?: string) => (flags.json ? createRecords(path) : createTable());
  if (words.length > 0 && flags.file !== undefined) {
    throw new UsageError('Give a text or --file, not both.');
  }
  if (words.length > 0 && text !== '-') return print((await formatterFor())(splitGraphemes(text)));

  async function work(input: Input): Promise<Outcome> {
    const format = await formatterFor(input.path);
    const splitter = createGraphemeSplitter();
    const pieces: string[] = [];
    let clusters: string[] = [];
    // A record needs no aligning, and someone who types a line wants to see it.
    const page = flags.json || (input.path === '-' && isTerminal(0)) ? 1 : PAGE;
    async function show(): Promise<void> {
      for (const piece of pieces.splice(0)) {
        clusters = clusters.concat(splitter.write(piece));
        while (clusters.length >= page) await print(format(clusters.splice(0, PAGE)));
      }
    }
    if (input.found && !flags.json) await print([`${printable(input.path)}:`]);
    try {
      await readPieces(input, settings, (piece) => pieces.push(piece), show);
    } finally {
      await print(format([...clusters, ...splitter.end()]));
    }
    return { status: 'shown' };
  }

  await runBatch(await findInputs([flags.file ?? '-']), work, { streaming: true });
}

function unitsOf(cluster: string): Record<'codePoints' | 'utf8' | 'utf16', number[]> {
  return {
    codePoints: Array.from(cluster, (character) => character.codePointAt(0) as number),
    utf8: [...Buffer.from(cluster)],
    utf16: cluster.split('').map((unit) => unit.charCodeAt(0)),
  };
}

function createRecords(path: string | undefined): Formatter {
  let next = 0;
  return (clusters) =>
    clusters.map((text) => {
      const index = next;
      next += text.length;
      return jsonLine({ path, index, text, ...unitsOf(text) });
    });
}

async function createTable(): Promise<Formatter> {
  const { default: widthOf } = await import('string-width');
  const titles = ['cluster', 'code points', 'UTF-8', 'UTF-16'];
  const widths = titles.map(() => 0);
  let started = false;

  const align = (cells: string[]): string =>
    cells
      .map((cell, column) => cell + ' '.repeat(Math.max(0, widths[column] - widthOf(cell))))
      .join('  ')
      .trimEnd();

  return (clusters) => {
    if (clusters.length === 0) return [];
    const rows = clusters.map(cellsOf);
    for (const cells of [titles, ...rows]) {
      for (const [column, width] of cells.map((cell) => widthOf(cell)).entries()) {
        if (width <= WIDEST_COLUMN) widths[column] = Math.max(widths[column], width);
      }
    }
    const header = started ? [] : [paint(1, 'bold', align(titles))];
    started = true;
    return [...header, ...rows.map(align)];
  };
}

function cellsOf(cluster: string): string[] {
  const { codePoints, utf8, utf16 } = unitsOf(cluster);
  return [
    glyphOf(cluster),
    codePoints.map((codePoint) => `U+${hex(codePoint, 4)}`).join(' '),
    utf8.map((byte) => hex(byte, 2)).join(' '),
    utf16.map((unit) => hex(unit, 4)).join(' '),
  ];
}
