import { createLineCounter, decodePieces, type Piece } from '@x/diagnose';
import { traitsOf } from '@x/encodings';
import { createMeasurer } from '@x/measure';
import { createReadSink } from '@x/reader';
import type { ReadingFlags } from '../arguments/flags.ts';
import { readSettingsOf } from '../arguments/settings.ts';
import { type Outcome, runBatch } from '../files/batch.ts';
import { findInputs } from '../files/find-inputs.ts';
import type { Input } from '../files/input.ts';
import { read, warnOfChange } from '../files/read.ts';
import { jsonLine, printable } from '../output/printable.ts';
import { paint } from '../output/terminal.ts';

const columns = [
  ['bytes', 'bytes'],
  ['lines', 'lines'],
  ['utf16', 'UTF-16'],
  ['codePoints', 'code points'],
  ['graphemes', 'clusters'],
] as const;

/** `utf count` */
export async function count(paths: string[], flags: ReadingFlags): Promise<void> {
  const settings = readSettingsOf(flags);
  const inputs = await findInputs(paths, flags);
  // No count is more than the bytes, so the rows can be aligned before any is known.
  const most = inputs.reduce(
    (sum, { file, obstacle }) => sum + (file?.size ?? (obstacle ? 0 : 1e9)),
    0,
  );
  const widths = columns.map(([, title]) => Math.max(title.length, String(most).length));
  const row = (cells: (number | string)[], name: string): string =>
    [...cells.map((cell, index) => String(cell).padStart(widths[index])), name].join('  ');
  const totals = columns.map(() => 0);
  let rows = 0;

  async function work(input: Input): Promise<Outcome> {
    const measurer = createMeasurer();
    const counter = createLineCounter();
    function text(piece: Piece): void {
      counter.write(piece);
      measurer.write(typeof piece === 'string' ? piece : piece.units());
    }
    const onEncodingChange = warnOfChange(input, () => counter.position.line);
    const sink = createReadSink({ ...settings, onEncodingChange }, (codec, offset) => {
      counter.nlEndsLine = traitsOf(codec).ebcdic;
      return decodePieces(codec, settings.errors ?? 'throw', offset, {
        text,
        damage: () => text('\uFFFD'),
      });
    });
    const { bytes } = await read(input, settings, sink, {});
    const { line, column } = counter.position;
    const counts = { bytes, lines: column > 1 ? line : line - 1, ...measurer.end() };
    if (flags.json)
      return { status: 'counted', lines: [jsonLine({ path: input.path, ...counts })] };

    const cells = columns.map(([field]) => counts[field]);
    for (const [index, cell] of cells.entries()) totals[index] += cell;
    const titles = columns.map(([, title]) => title);
    const header = rows++ === 0 ? [paint(1, 'bold', row(titles, 'file'))] : [];
    return { status: 'counted', lines: [...header, row(cells, printable(input.path))] };
  }

  await runBatch(inputs, work, { footer: () => (rows > 1 ? [row(totals, 'total')] : []) });
}
