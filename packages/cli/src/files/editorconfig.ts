import { readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { encodingName, traitsOf } from '@x/encodings';
import { decode } from '@x/reader';
import { type ECFile, parseFromFilesSync } from 'editorconfig';
import { note, warn } from '../output/messages.ts';

/** What `.editorconfig` files ask of one file. */
export interface Rule {
  /** A canonical name. */
  encoding?: string | undefined;
  bom?: boolean | undefined;
  newline?: 'lf' | 'crlf' | 'cr' | undefined;
}

const newlines = ['lf', 'crlf', 'cr'] as const;

/** Gives each file its rule, by https://spec.editorconfig.org. It reads each `.editorconfig` once. */
export function createRuleFinder(): (path: string) => Rule {
  const cache = new Map();
  const configs = new Map<string, ECFile[]>();
  let noted = false;

  /** The nearest first. */
  function configsAt(folder: string): ECFile[] {
    let found = configs.get(folder);
    if (!found) {
      const name = join(folder, '.editorconfig');
      const lines = statSync(name, { throwIfNoEntry: false })?.isFile() ? linesIn(name) : undefined;
      const preamble = lines?.slice(
        0,
        [...lines, '['].findIndex((line) => line[0] === '['),
      );
      const isRoot = preamble?.at(-1) === 'root=true' || dirname(folder) === folder;
      found = isRoot ? [] : configsAt(dirname(folder));
      if (lines) found = [{ name, contents: Buffer.from(lines.join('\n')) }, ...found];
      configs.set(folder, found);
    }
    return found;
  }

  return (path) => {
    const files = configsAt(dirname(resolve(path)));
    if (files.length === 0 && !noted) {
      note(`found no .editorconfig beside or above ${path}`);
      noted = true;
    }
    const pairs = parseFromFilesSync(path, files, { cache });
    const newline = newlines.find((kind) => kind === pairs.end_of_line);
    return { ...ruleOfCharset(String(pairs.charset)), newline };
  };
}

/** `utf-8` means no BOM, since there is `utf-8-bom`. Of UTF-16's the specification says nothing. */
function ruleOfCharset(charset: string): Rule {
  const encoding = encodingName(charset);
  if (!encoding || traitsOf(encoding).form !== 'utf-8') return { encoding };
  return { encoding: 'utf-8', bom: encoding !== 'utf-8' };
}

/**
 * The section headers and the pairs that concern us. The library's parser takes only UTF-8, and at
 * a line that it does not know it drops the rest of the file in silence.
 */
function linesIn(name: string): string[] {
  const { text } = decode(readFileSync(name), { minConfidence: 0, errors: 'replace' });
  return text.split(/\r\n?|\n/).flatMap((untrimmed, index) => {
    const line = untrimmed.trim();
    const place = `${relative('.', name)}:${index + 1}`;
    if (/^(?:[#;]|$)/.test(line)) return [];
    if (line.startsWith('[')) {
      // Versions before 0.15 of the specification allowed a comment here.
      const header = line.endsWith(']') ? line : /^(.*?\])\s*[#;]/.exec(line)?.[1];
      if (!header) throw new Error(`${place}: This section header does not end in ].`);
      return header === '[]' ? '[/]' : header;
    }
    const equals = line.indexOf('=');
    if (equals < 0) warn(`${place}: Ignored a line that is not key = value.`);
    const key = line.slice(0, Math.max(0, equals)).trim().toLowerCase();
    const value = line
      .slice(equals + 1)
      .trim()
      .toLowerCase();
    if (key === 'root') return `root=${value === 'true'}`;
    if (key !== 'charset' && key !== 'end_of_line') return [];
    const isKnown = key === 'charset' ? encodingName(value) : newlines.some((is) => is === value);
    if (!isKnown && value !== 'unset') warn(`${place}: Ignored the unknown ${key} '${value}'.`);
    return `${key}=${isKnown ? value : 'unset'}`;
  });
}
