import { decodeInto } from '@x/codec';
import { type GarbledLine, watchRepairs } from '@x/diagnose';
import { createReadSink } from '@x/reader';
import { createRepairer } from '@x/repair';
import type { ReadSettings } from '../arguments/settings.ts';
import type { Input } from '../files/input.ts';
import { feed, type ReadResult } from '../files/read.ts';
import { print } from '../output/print.ts';
import { printable } from '../output/printable.ts';
import { paint } from '../output/terminal.ts';

/** Ends a pass that has its answer. */
const found = Symbol('found');

/** Whether an input has mojibake or several encodings. With `shows`, it prints each garbled line. */
export async function needsRepair(
  input: Input,
  settings: ReadSettings,
  shows: boolean,
): Promise<boolean> {
  const lines: string[] = [];
  let isGarbled = false;
  const repairer = watchRepairs(createRepairer(settings), (line) => {
    isGarbled = true;
    if (shows) lines.push(...format(input, line));
  });

  async function drain(): Promise<void> {
    if (isGarbled && !shows) throw found;
    await print(lines.splice(0));
  }

  try {
    const { encodings = [] } = await readText(input, settings, repairer.write, drain);
    repairer.end();
    await drain();
    return isGarbled || encodings.length > 1;
  } catch (error) {
    if (error === found) return true;
    throw error;
  }
}

/** Reads an input with no warnings, which are for the pass that writes it. */
export function readText(
  input: Input,
  settings: ReadSettings,
  take: (text: string) => void,
  drain?: () => Promise<void>,
): Promise<ReadResult> {
  const sink = createReadSink(settings, (codec, offset) =>
    decodeInto(codec, settings.errors ?? 'throw', offset, take),
  );
  return feed(input, settings, sink, { drain });
}

function format({ path }: Input, { line, column, before, after, cause }: GarbledLine): string[] {
  return [
    `${paint(1, 'bold', `${printable(path)}:${line}:${column}:`)} ${cause}`,
    paint(1, 'red', `- ${printable(before)}`),
    paint(1, 'green', `+ ${printable(after)}`),
  ];
}
