import {
  closeSync,
  copyFileSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import iconv from 'iconv-lite';
import { manifestRows } from '../../testkit/src/manifest.ts';
import { prose, sample, scripts } from './corpus.ts';

/** Every script in turn, a paragraph or a row to a line. */
export const mixedProse = (): string => scripts.map(sample).join('');

/** A size or a count, as `--scale` has it. */
export function scaled(amount: number): number {
  return Math.ceil(amount * Number(process.env.BENCH_SCALE));
}

/** A path in the folder that all suites share, and that is removed after the last. */
export function pathOf(name: string): string {
  return join(process.env.BENCH_FOLDER as string, name);
}

/**
 * A file that repeats `text` up to so many megabytes, made on first use. What the encoding lacks is
 * a question mark, and only UTF-16 has a BOM.
 */
export function largeFile(name: string, text: string, encoding: string, megabytes: number): string {
  const path = pathOf(`${name}-${megabytes}.${encoding}`);
  if (existsSync(path)) return path;
  const block = iconv.encode(text, encoding);
  const file = openSync(path, 'w');
  if (encoding.startsWith('utf-16')) writeFileSync(file, iconv.encode('\uFEFF', encoding));
  for (let size = 0; size < scaled(megabytes * 1e6); size += block.length) {
    writeFileSync(file, block);
  }
  fsyncSync(file); // Or the system would write it out during a race.
  closeSync(file);
  return path;
}

/** `text` with a question mark for each character that an encoding lacks. */
export function within(encoding: string, text: string): string {
  return iconv.decode(iconv.encode(text, encoding), encoding);
}

const legacy = [
  'fra windows-1252, deu_1996 windows-1252, spa windows-1252, ces windows-1250, pol iso-8859-2',
  'rus windows-1251, rus koi8-r, bul windows-1251, ell_monotonic iso-8859-7, tur windows-1254',
  'heb windows-1255, arb windows-1256, tha windows-874',
  'jpn shift_jis, jpn euc-jp, cmn_hans gbk, cmn_hant big5, kor euc-kr',
].flatMap((row) => row.split(', ').map((pair) => pair.split(' ')));

/** Files of 1 to 16 KB in legacy encodings, made on first use, and the encoding of each. */
export function legacyFiles(count: number): Map<string, string> {
  const folder = pathOf('legacy');
  const missing = mkdirSync(folder, { recursive: true }) !== undefined;
  const texts = legacy.map(([language]) => prose(language).repeat(8));
  const files = new Map<string, string>();
  for (let n = 0; n < scaled(count); n++) {
    const [, encoding] = legacy[n % legacy.length];
    const path = join(folder, `${n}.txt`);
    files.set(path, encoding);
    if (!missing) continue;
    const text = texts[n % legacy.length].slice((n * 7919) % 2000);
    const bytes = iconv.encode(text, encoding);
    writeFileSync(path, bytes.subarray(0, bytes.indexOf(0x0a, 1000 << (n % 5)) + 1));
  }
  return files;
}

const root = fileURLToPath(new URL('../../..', import.meta.url));

/** The public files for testing detectors, which are kept outside the repository. */
export const publicData: string = resolve(
  root,
  process.env.UTF_DATA ?? '../shared/data',
  'detection',
);

/** Copies of the public files that are in legacy encodings, and the encoding of each. */
export function publicLegacyFiles(count: number): Map<string, string> {
  const rows = manifestRows(publicData).filter(([, label]) => !label.startsWith('utf-'));
  const files = new Map<string, string>();
  mkdirSync(pathOf('public'), { recursive: true });
  for (let n = 0; n < scaled(count); n++) {
    const [source, label] = rows[n % rows.length];
    const path = pathOf(`public/${n}.txt`);
    if (!existsSync(path)) copyFileSync(join(publicData, source), path);
    files.set(path, label);
  }
  return files;
}
