import { equal } from 'node:assert/strict';
import { createCipheriv } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { sample } from '../corpus.ts';
import { largeFile, mixedProse, pathOf, scaled } from '../files.ts';
import { runProcess, utf } from '../processes.ts';
import { inTurns, median } from '../race.ts';
import type { Row } from '../report.ts';

function fileOf(name: string, content: Uint8Array | string): string {
  writeFileSync(pathOf(name), content);
  return pathOf(name);
}

function startUp(): Row[] {
  const text = sample('Cyrillic').slice(0, 1000);
  const files = {
    'UTF-16 with a BOM': Buffer.from(`\uFEFF${text}`, 'utf16le'),
    'UTF-8': Buffer.from(text),
    'windows-1251': iconv.encode(text, 'windows-1251'),
  };
  return Object.entries(files).map(([name, bytes]) => {
    const path = fileOf('small', bytes);
    equal(utf(['cat', path]).stdout, text);
    const extra = Array.from({ length: 21 }, () => {
      const bare = runProcess(process.execPath, ['-e', '0']).milliseconds;
      return utf(['cat', path]).milliseconds - bare;
    });
    const job = `\`utf cat\` of a small file in ${name}, beyond \`node -e 0\``;
    return { job, figure: median(extra), unit: 'ms', atMost: 40 };
  });
}

/** The time of a command on an odd file, on which it ends with `status`, over that on prose. */
function cliff(what: string, args: string[], odd: Uint8Array, status: number, atMost: number): Row {
  const [path, prose] = [fileOf('odd', odd), largeFile('prose', mixedProse(), 'utf-8', 10)];
  const output = '/dev/null';
  const [slow, usual] = inTurns(
    () => utf([...args, path], { output, status }),
    () => utf([...args, prose], { output }),
  ).map((costs) => median(costs.map((cost) => cost.milliseconds)));
  const job = `Time of \`utf ${args[0]}\` on 10 MB of ${what}, over that on prose`;
  const details = [`${slow.toFixed(0)} ms beside ${usual.toFixed(0)} ms`];
  return { job, figure: slow / usual, unit: '×', atMost, details };
}

function cliffs(): Row[] {
  const size = scaled(1e7);
  const check = ['check', '--from', 'utf-8'];
  const seed = Buffer.alloc(16);
  const noise = createCipheriv('aes-128-ctr', seed, seed).update(Buffer.alloc(size));
  const text = mixedProse();
  const names = `${text}${text.replace(/\s+/g, '\0').repeat(size / Buffer.byteLength(text))}`;
  const padded = Buffer.concat([Buffer.from(text)], size);
  return [
    cliff('bytes FF', check, Buffer.alloc(size, 0xff), 1, 10),
    cliff('random bytes', check, noise, 1, 10),
    cliff('words between NULs', ['cat'], Buffer.from(names), 0, 2),
    cliff('NUL padding', ['cat'], padded, 0, 2),
  ];
}

/** What the built command costs on a small file, and on odd ones. */
export async function run(): Promise<Row[]> {
  return [...startUp(), ...cliffs()];
}
