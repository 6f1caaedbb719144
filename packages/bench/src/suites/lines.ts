import { deepStrictEqual } from 'node:assert';
import { createReadStream, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { openTextFile, readFileLines } from '@x/reader/node';
import iconv from 'iconv-lite';
import { sample, scripts } from '../corpus.ts';
import { inTemporaryFolder, runProcess, writeRepeated } from '../processes.ts';
import { raceAsync } from '../race.ts';
import type { Row } from '../report.ts';

const MB = 1e6;

/** Every script in turn, wrapped as logs and tables are, at no more than 80 characters a line. */
function mixedLines(): string {
  const text = scripts.map(sample).join('\n');
  return `${text.match(/.{1,80}/gu)?.join('\r\n')}\r\n`;
}

async function tally(lines: AsyncIterable<string>): Promise<{ count: number; units: number }> {
  let count = 0;
  let units = 0;
  for await (const line of lines) {
    count++;
    units += line.length;
  }
  return { count, units };
}

function readline(input: NodeJS.ReadableStream): AsyncIterable<string> {
  return createInterface({ input, crlfDelay: Number.POSITIVE_INFINITY });
}

async function versus(job: string, path: string, peer: () => NodeJS.ReadableStream): Promise<Row> {
  const ours = () => tally(readFileLines(path));
  const theirs = () => tally(readline(peer()));
  deepStrictEqual(await ours(), await theirs());
  const times = await raceAsync({ ours, theirs }, 5);
  const details = [`${times.ours.toFixed(0)} ms beside ${times.theirs.toFixed(0)} ms`];
  return { job, figure: times.theirs / times.ours, unit: '×', atLeast: 2, details };
}

async function costOfTell(path: string): Promise<Row> {
  async function read(tells: boolean): Promise<void> {
    const reader = await openTextFile(path);
    for await (const _ of reader.lines()) if (tells) reader.tell();
    await reader.close();
  }
  const times = await raceAsync({ plain: () => read(false), telling: () => read(true) }, 1);
  const job = 'Time of UTF-8 lines with tell() after each, over the time without';
  return { job, figure: times.telling / times.plain, unit: '×' };
}

async function growthOfOneLine(folder: string): Promise<Row> {
  const block = Buffer.from('señal '.repeat(10_000));
  const [short, long] = [15, 60].map((size) => {
    const path = join(folder, `line-${size}`);
    writeRepeated(path, block, size * MB);
    return () => tally(readFileLines(path));
  });
  const times = await raceAsync({ short, long });
  const job = 'Time of one line of 60 MB, over that of one of 15 MB';
  return { job, figure: times.long / times.short, unit: '×', atMost: 6 };
}

function peakMemory(path: string): Row {
  const program = `
    import { readFileLines } from '@x/reader/node';
    for await (const line of readFileLines(process.argv[1]));`;
  const cost = runProcess(process.execPath, ['--input-type=module', '-e', program, path]);
  const job = 'Peak memory for the lines of a 2 GB UTF-16 file';
  return { job, figure: cost.mebibytes, unit: 'MiB', atMost: 120 };
}

/** Lines of large files beside `node:readline`, with the encoding left to us and given to it. */
export async function run(): Promise<Row[]> {
  const text = mixedLines();
  return inTemporaryFolder(async (folder) => {
    const [utf8, utf16] = [join(folder, 'utf-8'), join(folder, 'utf-16')];
    const writeUtf16 = (size: number): void =>
      writeRepeated(utf16, Buffer.from(text, 'utf16le'), size, Uint8Array.of(0xff, 0xfe));
    writeRepeated(utf8, Buffer.from(text), 100 * MB);
    writeUtf16(100 * MB);
    const rows = [
      await versus('Lines of 100 MB of UTF-16, beside readline with iconv-lite', utf16, () =>
        createReadStream(utf16).pipe(iconv.decodeStream('utf-16le')),
      ),
      {
        ...(await versus('Lines of 100 MB of mixed-script UTF-8, beside readline', utf8, () =>
          createReadStream(utf8),
        )),
        // The target is set for Node 20, whose own UTF-8 decoder is slow beyond ASCII.
        atLeast: process.versions.node.startsWith('20.') ? 2 : undefined,
      },
      await costOfTell(utf8),
      await growthOfOneLine(folder),
    ];
    rmSync(utf8);
    writeUtf16(2000 * MB);
    return [...rows, peakMemory(utf16)];
  });
}
