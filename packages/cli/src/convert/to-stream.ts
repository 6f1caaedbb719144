import { type FileOutput, replaceFile } from '@x/writer/node';
import { runBatch } from '../files/batch.ts';
import { identityAt } from '../files/find-inputs.ts';
import type { Input } from '../files/input.ts';
import { isSystemError, OutputError, UsageError } from '../output/failures.ts';
import { note } from '../output/messages.ts';
import { printable } from '../output/printable.ts';
import { print, toStandardOutput } from '../output/stdout.ts';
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
  const joiner = createJoiner(conversion);
  const incomplete = new Error(`${path} was not written.`);
  const { signal } = conversion;

  async function produce(output: FileOutput): Promise<void> {
    let converted = 0;
    const work = async (input: Input) => {
      await joiner
        .append(input, output)
        .catch((error) => Promise.reject(OutputError.from(error, path)));
      converted++;
      return { status: 'converted' };
    };
    if (!(await runBatch(inputs, work, { signal })) || converted === 0) throw incomplete;
    joiner.finish(output);
  }

  try {
    const options = { ...replacing, signal, skipUnchanged: itself !== undefined };
    const { changed, backupPath } = await replaceFile(path, produce, options);
    if (replacing.dryRun && changed) await print([printable(`${path}: would be written`)]);
    if (backupPath) note(`kept the old ${path} as ${backupPath}`);
  } catch (error) {
    if (error === incomplete && inputs.length === 1 && process.exitCode) return;
    throw isSystemError(error) ? new OutputError(error, path) : error;
  }
}
