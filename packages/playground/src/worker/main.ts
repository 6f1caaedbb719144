// Everything that reads a file runs here, so that no file can freeze the page.
import { TextError } from '@x/codec';
import { convert } from './convert.ts';
import { identify } from './identify.ts';
import { repair } from './repair.ts';
import { excerpt, findDamage } from './spans.ts';

const jobs = { identify, findDamage, excerpt, convert, repair };

/** What the page can ask for. */
export type Jobs = typeof jobs;

/** Why a job failed. `code` is that of a `TextError`. */
export interface Failure {
  problem: string;
  code?: string;
  /** Whether `transliterate` is among the ways out that the error names. */
  transliterable?: boolean;
}

/** A job gets any number of `progress` replies, and then one of the others. */
export type Reply = { progress: number } | { result: unknown } | { failure: Failure };

const reply: (message: Reply) => void = (message) => postMessage(message);

addEventListener('message', async ({ data }: MessageEvent<{ job: keyof Jobs; input: never }>) => {
  try {
    reply({ result: await jobs[data.job](data.input, (progress) => reply({ progress })) });
  } catch (error) {
    const failure =
      error instanceof TextError
        ? {
            problem: error.problem,
            code: error.code,
            transliterable: error.message.includes('transliterate'),
          }
        : { problem: `The file could not be read: ${(error as Error).message.replace(/\.$/, '')}` };
    reply({ failure });
  }
});
