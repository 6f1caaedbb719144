// The shell sessions of docs/recipes.md, and the commands that docs/migrating.md puts side by side.
import { spawn } from 'node:child_process';
import { chmodSync, readFileSync, statSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  bin,
  encoded,
  finished,
  folder,
  german,
  has,
  plainEnv,
  posix,
  russian,
  utf16,
} from './run.ts';

const page = (name) => readFileSync(new URL(`../../../docs/${name}`, import.meta.url), 'utf8');

/** Runs a script in a new folder with these files, and with `utf` on the path. */
async function runIn(files, script) {
  const tools = folder({ utf: `#!/bin/sh\nexec "${process.execPath}" "${bin}" "$@"\n` });
  chmodSync(tools.path('utf'), 0o755);
  const place = folder(files);
  const env = { PATH: `${tools.path('.')}:${plainEnv.PATH}`, LC_ALL: 'C.UTF-8' };
  const child = spawn('sh', ['-ec', script], { cwd: place.path('.'), env });
  child.stdin.end();
  return { place, ...(await finished(child)) };
}

/** The code in each cell of the table under a heading of docs/migrating.md. */
function rowsUnder(heading) {
  const [section] = page('migrating.md').split(`\n## ${heading}\n`)[1].split('\n## ');
  const rows = section.match(/^\| `.*/gm);
  return rows.map((row) => Array.from(row.matchAll(/`(.*?)`/g), ([, code]) => code));
}

const sessions = Array.from(
  page('recipes.md').matchAll(/^```console\n(.*?)^```/gms),
  ([, text]) => [text.match(/^\$ .*/gm).at(-1), text],
);

test.runIf(posix && has('git')).each(sessions)('the recipe that ends in %s', async (_, text) => {
  const script = text.match(/(?<=^\$ ).*/gm).join('\n');
  const stdout = text.replace(/^\$ .*\n/gm, '');
  expect(await runIn({}, script)).toMatchObject({ status: 0, stdout, stderr: '' });
});

describe.runIf(posix)('side by side', () => {
  const dos = german.replace('\n', '\r\n').repeat(2);
  const files = {
    'old.txt': encoded(german, 'cp1252'),
    'new.txt': `“${german}” – 5 €\n`,
    'dos.txt': encoded(dos, 'cp1252'),
    'mac.txt': dos.replaceAll('\n', ''),
    'bom.txt': `\uFEFF${dos}`,
    'wide.txt': utf16(dos),
    'src/a.txt': dos,
    'src/b/c.txt': encoded(dos, 'cp1252'),
    'russian.txt': encoded(russian, 'cp1251'),
  };

  async function outcomeOf(command) {
    const { place, status, bytes } = await runIn(files, command);
    const names = place.list().filter((name) => statSync(place.path(name)).isFile());
    return { status, bytes, files: names.map((name) => [name, place.read(name)]) };
  }

  async function expectSame(theirs, ours) {
    expect(await outcomeOf(ours)).toEqual({ ...(await outcomeOf(theirs)), status: 0 });
  }

  const hasGnuIconv = process.report.getReport().header.glibcVersionRuntime && has('iconv');
  test.runIf(hasGnuIconv).each(rowsUnder('iconv'))('%s', expectSame);
  test.runIf(has('dos2unix')).each(rowsUnder('dos2unix'))('%s', expectSame);
  test.runIf(has('file')).each(rowsUnder('file'))('%s', async (theirs, ours, theySay, weSay) => {
    expect((await runIn(files, theirs)).stdout).toContain(theySay);
    expect((await runIn(files, ours)).stdout).toContain(weSay);
  });
});
