import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { sample, scripts } from '../corpus.ts';
import { type Cost, inTemporaryFolder, runProcess, writeRepeated } from '../processes.ts';
import type { Row } from '../report.ts';

const MB = 1e6;
const ROUNDS = 3;

function transcodeFile(input: string, output: string): Cost {
  const program = `
    import { transcodeFile } from '@x/transcode/node';
    await transcodeFile(process.argv[1], process.argv[2]);`;
  return runProcess(process.execPath, ['--input-type=module', '-e', program, input, output]);
}

/** Our time includes syncing the output to the disk, which iconv leaves undone. */
function versusIconv(input: string, folder: string): Row {
  const outputs = [join(folder, 'ours'), join(folder, 'theirs')];
  let [ours, theirs] = [Infinity, Infinity];
  for (let round = 0; round < ROUNDS; round++) {
    ours = Math.min(ours, transcodeFile(input, outputs[0]).milliseconds);
    const peer = runProcess('iconv', ['-f', 'utf-16', '-t', 'utf-8', input], outputs[1]);
    theirs = Math.min(theirs, peer.milliseconds);
    runProcess('cmp', outputs);
    for (const output of outputs) rmSync(output);
  }
  const job = 'transcodeFile of 400 MB from UTF-16LE to UTF-8, synced, beside GNU iconv';
  const details = [`${ours.toFixed(0)} ms beside ${theirs.toFixed(0)} ms`];
  return { job, figure: theirs / ours, unit: '×', details };
}

/** The atomic conversion of large files, as a whole process. */
export async function run(): Promise<Row[]> {
  const block = Buffer.from(scripts.map(sample).join('\n'), 'utf16le');
  const mark = Uint8Array.of(0xff, 0xfe);
  return inTemporaryFolder((folder) => {
    const input = join(folder, 'input');
    writeRepeated(input, block, 400 * MB, mark);
    const speed = versusIconv(input, folder);
    writeRepeated(input, block, 2000 * MB, mark);
    const job = 'Peak memory for transcodeFile of a 2 GB UTF-16 file in place';
    return [
      speed,
      { job, figure: transcodeFile(input, input).mebibytes, unit: 'MiB', atMost: 120 },
    ];
  });
}
