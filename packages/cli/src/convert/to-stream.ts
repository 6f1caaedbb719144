import { TextError } from '@x/codec';
import { type FileOutput, identityAt, replaceFile } from '@x/writer/node';
import { runBatch, sumUp, type Tally, workThrough } from '../files/batch.ts';
import type { Input } from '../files/input.ts';
import { explain, isSystemError, OutputError, UsageError } from '../output/failures.ts';
import { note } from '../output/messages.ts';
import { print } from '../output/print.ts';
import { printable } from '../output/printable.ts';
import { toStandardOutput } from '../output/stdout.ts';
import { createJoiner } from './joiner.ts';
import type { Replacing } from './to-files.ts';
import type { Conversion } from './transcode.ts';

/** Joins inputs on standard output. */
export async function joinOnStandardOutput(inputs: Input[], conversion: Conversion): Promise<void> {
  const joiner = createJoiner(conversion);
  const outputIdentity = identityAt(1);
  await runBatch(
    inputs,
    async (input) => {
      if (outputIdentity && input.file?.identity === outputIdentity) {
        throw new Error('It is also the output. To replace a file, use utf convert --in-place.');
      }
      await toStandardOutput((output) => joiner.append(input, output));
      return { status: 'written' };
    },
    { streaming: true },
  );
  if (joiner.isUnfinished) await toStandardOutput(joiner.finish);
}

/** Joins inputs in one file, which is left as it was unless all of them can be converted. */
export async function joinInFile(
  inputs: Input[],
  conversion: Conversion,
  path: string,
  replacing: Replacing,
): Promise<void> {
  const identity = identityAt(path);
  const itself = inputs.find(({ file }) => identity && file?.identity === identity);
  if (itself?.found && inputs.length > 1) {
    throw new UsageError(`${path} is both the output and one of the files found. Choose another.`);
  }
  const joiner = createJoiner({ ...conversion, replaces: identity !== undefined });
  const incomplete = new Error(`${path} was not written.`);
  const { signal } = conversion;
  let tally: Tally | undefined;
  let isWritten = false;

  async function produce(output: FileOutput): Promise<void> {
    const work = async (input: Input) => {
      await joiner
        .append(input, output)
        .catch((error) => Promise.reject(OutputError.from(error, path)));
      return { status: 'converted' };
    };
    tally = await workThrough(inputs, work, { signal });
    if (tally.has('failed') || !tally.has('converted')) throw incomplete;
    joiner.finish(output);
  }

  try {
    const inPlace = itself !== undefined;
    const options = { ...replacing, signal, skipUnchanged: inPlace, failIfChanged: inPlace };
    const { changed, backupPath } = await replaceFile(path, produce, options);
    isWritten = !replacing.dryRun;
    if (replacing.dryRun && changed) await print([printable(`${path}: would be written`)]);
    if (backupPath) note(`kept the old ${path} as ${backupPath}`);
  } catch (error) {
    if (error === incomplete && inputs.length === 1 && process.exitCode) return;
    if (error instanceof TextError) throw new Error(explain(error, path)[0]);
    throw isSystemError(error) ? new OutputError(error, path) : error;
  } finally {
    // No input is converted unless the one output is written.
    if (!isWritten) tally?.delete('converted');
    if (tally) sumUp(tally, inputs.length);
  }
}
