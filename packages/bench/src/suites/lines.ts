import { deepStrictEqual } from 'node:assert';
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { openTextFile, readFileLines } from '@x/reader/node';
import iconv from 'iconv-lite';
import { sample, scripts } from '../corpus.ts';
import { largeFile } from '../files.ts';
import { raceAsync } from '../race.ts';
import type { Row } from '../report.ts';

interface Tally {
  count: number;
  units: number;
}

/** Every script in turn, wrapped as logs and tables are, at no more than 80 characters a line. */
function mixedLines(): string {
  const text = scripts.map(sample).join('\n');
  return `${text.match(/.{1,80}/gu)?.join('\r\n')}\r\n`;
}

async function tally(lines: AsyncIterable<string>): Promise<Tally> {
  let count = 0;
  let units = 0;
  for await (const line of lines) {
    count++;
    units += line.length;
  }
  return { count, units };
}

async function tallyBatches(batches: AsyncIterable<string[]>): Promise<Tally> {
  let count = 0;
  let units = 0;
  for await (const lines of batches) {
    count += lines.length;
    for (const line of lines) units += line.length;
  }
  return { count, units };
}

function readline(input: NodeJS.ReadableStream): AsyncIterable<string> {
  return createInterface({ input, crlfDelay: Number.POSITIVE_INFINITY });
}

async function raceEqually(
  contenders: Record<string, () => Promise<Tally>>,
): Promise<Record<string, number>> {
  const expected = await contenders.peer();
  const checked = Object.entries(contenders).map(([name, count]) => [
    name,
    async () => deepStrictEqual(await count(), expected),
  ]);
  return raceAsync(Object.fromEntries(checked));
}

function ratio(job: string, ours: number, theirs: number, atLeast: number | undefined): Row {
  const details = [`${ours.toFixed(0)} ms beside ${theirs.toFixed(0)} ms`];
  return { job, figure: theirs / ours, unit: '×', atLeast, details };
}

async function costOfTell(path: string): Promise<Row> {
  async function read(tells: boolean): Promise<void> {
    const reader = await openTextFile(path);
    for await (const _ of reader.lines()) if (tells) reader.tell();
    await reader.close();
  }
  const times = await raceAsync({ plain: () => read(false), telling: () => read(true) });
  const job = 'Time of UTF-8 lines with tell() after each, over the time without';
  return { job, figure: times.telling / times.plain, unit: '×' };
}

async function growthOfOneLine(): Promise<Row> {
  const [short, long] = [15, 60].map((size) => {
    const path = largeFile('one-line', 'señal '.repeat(10_000), 'utf-8', size);
    return () => tally(readFileLines(path));
  });
  const times = await raceAsync({ short, long });
  const job = 'Time of one line of 60 MB, over that of one of 15 MB';
  return { job, figure: times.long / times.short, unit: '×', atMost: 6 };
}

/** Lines of large files beside `node:readline`, with the encoding left to us and given to it. */
export async function run(): Promise<Row[]> {
  const [utf8, utf16] = ['utf-8', 'utf-16le'].map((name) =>
    largeFile('lines', mixedLines(), name, 100),
  );
  const wide = await raceEqually({
    lines: () => tally(readFileLines(utf16)),
    batches: () => tallyBatches(readFileLines(utf16).batches()),
    peer: () => tally(readline(createReadStream(utf16).pipe(iconv.decodeStream('utf-16le')))),
  });
  const narrow = await raceEqually({
    lines: () => tally(readFileLines(utf8)),
    peer: () => tally(readline(createReadStream(utf8))),
  });
  // The target is set for Node 20, whose own UTF-8 decoder is slow beyond ASCII.
  const narrowTarget = process.versions.node.startsWith('20.') ? 2 : undefined;
  return [
    ratio('Lines of 100 MB of UTF-16, beside readline with iconv-lite', wide.lines, wide.peer, 2.5),
    ratio('The same through `batches()`', wide.batches, wide.peer, 4),
    ratio('Lines of 100 MB of UTF-8, beside readline', narrow.lines, narrow.peer, narrowTarget),
    await costOfTell(largeFile('lines', mixedLines(), 'utf-8', 20)),
    await growthOfOneLine(),
  ];
}
