import { padToWidth, textWidth } from '@x/width';
import { glyphOf } from './glyphs.ts';
import { hex, jsonLine } from './printable.ts';
import { paint } from './terminal.ts';

/** Turns the next clusters of one text into lines. */
export type Formatter = (clusters: string[]) => string[];

/** A cluster of hundreds of marks overflows its own row, and does not widen all others. */
const WIDEST_COLUMN = 110;

function unitsOf(cluster: string): Record<'codePoints' | 'utf8' | 'utf16', number[]> {
  return {
    codePoints: Array.from(cluster, (character) => character.codePointAt(0) as number),
    utf8: [...Buffer.from(cluster)],
    utf16: cluster.split('').map((unit) => unit.charCodeAt(0)),
  };
}

/** A line of JSON a cluster. */
export function createRecords(path: string | undefined): Formatter {
  let next = 0;
  return (clusters) =>
    clusters.map((text) => {
      const index = next;
      next += text.length;
      return jsonLine({ path, index, text, ...unitsOf(text) });
    });
}

/** An aligned row a cluster, under a header. Columns only ever widen. */
export function createTable(): Formatter {
  const titles = ['cluster', 'code points', 'UTF-8', 'UTF-16'];
  const widths = titles.map(() => 0);
  let started = false;

  const align = (cells: string[]): string =>
    cells
      .map((cell, column) => padToWidth(cell, widths[column]))
      .join('  ')
      .trimEnd();

  return (clusters) => {
    if (clusters.length === 0) return [];
    const rows = clusters.map(cellsOf);
    for (const cells of [titles, ...rows]) {
      for (const [column, width] of cells.map((cell) => textWidth(cell)).entries()) {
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
