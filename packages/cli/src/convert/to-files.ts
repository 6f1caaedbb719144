import { mkdirSync, rmdirSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { identityAt, replaceFile } from '@x/writer/node';
import { type Outcome, runBatch } from '../files/batch.ts';
import type { ReadResult } from '../files/read.ts';
import { describeSystemError, isSystemError } from '../output/failures.ts';
import { counted, printable } from '../output/printable.ts';
import type { Job } from './plan.ts';
import { type Conversion, transcodeInput } from './transcode.ts';

/** The flags about replacing a file. */
export interface Replacing {
  backup?: boolean | undefined;
  dryRun?: boolean | undefined;
}

/** As many as Node has threads for files. Small files spend their time waiting for the disk. */
const PARALLEL = 4;

/** Converts each input into a file of its own, wholly or not at all. */
export async function convertToFiles(
  jobs: Job[],
  conversion: Conversion,
  replacing: Replacing,
): Promise<void> {
  const { signal } = conversion;
  const madeFolders: string[] = [];

  async function work(job: Job): Promise<Outcome> {
    const isAsked = job.inPlace || replacing.dryRun;
    const isNeeded = !isAsked || ((await conversion.isNeeded?.(job)) ?? true);
    if (!isNeeded && job.inPlace) return { status: 'unchanged' };
    const replaces = job.inPlace || identityAt(job.output) !== undefined;
    const own = { ...conversion, ...(await conversion.targetOf?.(job)), replaces };
    let info!: ReadResult;
    try {
      if (!job.inPlace && !replacing.dryRun) madeFolders.push(...makeFolder(dirname(job.output)));
      const { changed = true, backupPath } = await replaceFile(
        job.output,
        async (output) => {
          info = await transcodeInput(job, own, output);
        },
        { ...replacing, signal, skipUnchanged: job.inPlace, failIfChanged: job.inPlace },
      );
      if (!changed) return { status: 'unchanged' };
      const change = describeChange(job, info, own);
      if (replacing.dryRun) return { status: 'would change', lines: [printable(change)] };
      const kept = backupPath ? `, old file kept as ${basename(backupPath)}` : '';
      return { status: 'converted', note: change + kept };
    } catch (error) {
      if (!isSystemError(error) || error.path === job.path || error.syscall === 'read') throw error;
      throw new Error(`Cannot write ${job.output}: ${describeSystemError(error)}.`);
    }
  }

  // What `isNeeded` prints on a dry run has to stay in order.
  const parallel = replacing.dryRun && conversion.isNeeded ? 1 : PARALLEL;
  await runBatch(jobs, work, { parallel, signal });
  for (const folder of madeFolders.reverse()) removeIfEmpty(folder);
}

function describeChange(job: Job, info: ReadResult, { to, bom, newline }: Conversion): string {
  const form = (encoding: string, marked?: boolean) => (marked ? `${encoding} with BOM` : encoding);
  const ends = newline === 'keep' ? '' : `, ${newline.toUpperCase()}`;
  const repaired = info.repairedLines ? `, ${counted(info.repairedLines, 'line')} repaired` : '';
  const place = job.inPlace ? '' : `, in ${job.output}`;
  const mark = (bom ?? info.bom) === info.bom ? '' : `, BOM ${bom ? 'added' : 'removed'}`;
  const change =
    to === 'keep'
      ? `stays ${info.encoding}${mark}`
      : `${form(info.encoding, info.bom)} to ${form(to, bom)}`;
  return `${job.path}: ${change}${ends}${repaired}${place}`;
}

/** Makes a folder and those above it, and returns the new ones, outermost first. */
function makeFolder(path: string): string[] {
  const outermost = mkdirSync(path, { recursive: true });
  if (outermost === undefined) return [];
  const made = [resolve(path)];
  while (made[0].length > resolve(outermost).length) made.unshift(dirname(made[0]));
  return made;
}

function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch {
    // It holds output.
  }
}
