import { createGraphemeSplitter, splitGraphemes } from '@x/graphemes';
import type { ReadingFlags } from '../arguments/flags.ts';
import { readSettingsOf } from '../arguments/settings.ts';
import { type Outcome, runBatch } from '../files/batch.ts';
import { findInputs } from '../files/find-inputs.ts';
import type { Input } from '../files/input.ts';
import { readPieces } from '../files/read.ts';
import { createRecords, createTable } from '../output/cluster-rows.ts';
import { UsageError } from '../output/failures.ts';
import { print } from '../output/print.ts';
import { printable } from '../output/printable.ts';
import { isTerminal } from '../output/terminal.ts';

/** Rows are aligned so many at a time, so that a file of any size takes little memory. */
const PAGE = 4096;

/** In UTF-16 units. A row takes hundreds of times the memory of its cluster. */
const LONGEST_CLUSTER = 65536;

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
  if (words.length > 0 && text !== '-') return print(formatterFor()(splitGraphemes(text)));

  async function work(input: Input): Promise<Outcome> {
    const format = formatterFor(input.path);
    const splitter = createBoundedSplitter();
    const pieces: string[] = [];
    const clusters: string[] = [];
    // A record needs no aligning, and someone who types a line wants to see it.
    const page = flags.json || (input.path === '-' && isTerminal(0)) ? 1 : PAGE;
    async function show(): Promise<void> {
      for (const piece of pieces.splice(0)) {
        splitter.write(piece, clusters);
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

/** A splitter that adds to `clusters` all that come before one that is too long, and then throws. */
function createBoundedSplitter(): {
  write(piece: string, clusters: string[]): void;
  end(): string[];
} {
  const splitter = createGraphemeSplitter();
  let [given, shown] = [0, 0];
  let refused = false;

  function check(length: number): void {
    if (length <= LONGEST_CLUSTER) return;
    refused = true;
    throw new Error(
      `The cluster at index ${shown} is longer than ${LONGEST_CLUSTER} UTF-16 units, which is too long to show. utf count measures it.`,
    );
  }

  return {
    write(piece, clusters) {
      given += piece.length;
      for (const cluster of splitter.write(piece)) {
        check(cluster.length);
        clusters.push(cluster);
        shown += cluster.length;
      }
      check(given - shown);
    },
    end: () => (refused ? [] : splitter.end()),
  };
}
