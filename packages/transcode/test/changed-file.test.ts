import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { transcodeFile } from '@x/transcode/node';
import { writeTextFile, writeTextFileSync } from '@x/writer/node';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { folderWith } from '../../writer/test/files.ts';

const text = 'Grüße aus dem Protokoll\r\n'.repeat(30_000);
const wide = Buffer.from(`\uFEFF${text}`, 'utf16le');

/** What another program does to the file `a`. */
const programs = {
  appends: "fs.appendFileSync('a', 'more\\r\\n', 'utf16le')",
  'appends half a character': "fs.appendFileSync('a', 'm')",
  'saves over': "fs.writeFileSync('a', 'saved')",
  'renames another file over': "fs.copyFileSync('a', 'b'); fs.renameSync('b', 'a')",
  truncates: "fs.truncateSync('a', 300_001)",
  'edits, keeping size and time, in': `fs.writeSync(fs.openSync('a', 'r+'), 'X', 2); fs.utimesSync('a', 1e9, 1e9)`,
};

function setUp(script) {
  const folder = folderWith({ a: wide });
  fs.utimesSync(folder.path('a'), 1e9, 1e9);
  let left: Buffer | undefined;
  function interfere() {
    if (left) return;
    execFileSync(process.execPath, ['-e', script], { cwd: folder.root });
    left = folder.bytes('a');
  }
  async function expectLeftAlone(converting) {
    await expect(converting).rejects.toMatchObject({
      code: 'ERR_FILE_CHANGED',
      path: folder.path('a'),
    });
    expect([folder.names(), folder.bytes('a').equals(left)]).toEqual([['a'], true]);
  }
  return { path: folder.path('a'), interfere, expectLeftAlone };
}

/** Calls `listener` before each call of a function of `node:fs`. */
function before(name, listener) {
  const real = fs[name];
  const spy = vi.spyOn(fs, name).mockImplementation((...parameters) => {
    listener();
    return real(...parameters);
  });
  onTestFinished(() => spy.mockRestore());
}

describe.each(Object.entries(programs))('a file that another program %s', (_, script) => {
  test.each([{}, { skipUnchanged: true, backup: true }])('is left alone, with %j', (options) => {
    const { path, interfere, expectLeftAlone } = setUp(script);
    const onProgress = (bytesRead) => bytesRead > 0 && interfere();
    return expectLeftAlone(transcodeFile(path, path, { ...options, onProgress }));
  });

  test('is left alone, if that comes while the new one is being synced', () => {
    const { path, interfere, expectLeftAlone } = setUp(script);
    before('fsync', interfere);
    return expectLeftAlone(transcodeFile(path, path));
  });
});

test('a line that comes while the backup is made is kept', () => {
  const { path, interfere, expectLeftAlone } = setUp(programs.appends);
  before('link', interfere);
  return expectLeftAlone(transcodeFile(path, path, { backup: true }));
});

test('a file that is removed meanwhile does not come back', async () => {
  const folder = folderWith({ a: wide });
  const onProgress = () => fs.rmSync(folder.path('a'), { force: true });
  const converting = transcodeFile(folder.path('a'), folder.path('a'), { onProgress });
  await expect(converting).rejects.toMatchObject({ code: 'ERR_FILE_CHANGED' });
  expect(folder.names()).toEqual([]);
});

test('the input is known through a link, and as an open file', async () => {
  const linked = setUp(programs.appends);
  fs.symlinkSync(linked.path, `${linked.path}.link`);
  const onProgress = linked.interfere;
  await expect(transcodeFile(`${linked.path}.link`, linked.path, { onProgress })).rejects.toThrow(
    'Another program wrote to the file',
  );
  const { path, interfere, expectLeftAlone } = setUp(programs.appends);
  const handle = await fs.promises.open(path);
  onTestFinished(() => handle.close());
  await expectLeftAlone(transcodeFile(handle, path, { onProgress: interfere }));
});

test('two hard links to one file can be converted at once', async () => {
  const folder = folderWith({ a: wide });
  fs.linkSync(folder.path('a'), folder.path('b'));
  await Promise.all(['a', 'b'].map(folder.path).map((path) => transcodeFile(path, path)));
  expect(['a', 'b'].map((name) => String(folder.bytes(name)) === text)).toEqual([true, true]);
});

test('an output that is not the input is replaced, whatever was done to it', async () => {
  const { path, interfere } = setUp(programs.appends);
  await transcodeFile(folderWith({ b: '62' }).path('b'), path, { onProgress: interfere });
  expect(fs.readFileSync(path, 'utf8')).toBe('b');
});

describe.each([writeTextFile, async (...all) => writeTextFileSync(...all)])(
  'writing %#',
  (write) => {
    function* around(interfere) {
      yield text.repeat(2);
      interfere();
      yield 'last';
    }

    test('takes failIfChanged', () => {
      const { path, interfere, expectLeftAlone } = setUp(programs.appends);
      return expectLeftAlone(write(path, around(interfere), { failIfChanged: true }));
    });
  },
);

test('skipUnchanged never mixes in what another program wrote', () => {
  const { path, interfere, expectLeftAlone } = setUp(
    "fs.writeSync(fs.openSync('a', 'r+'), 'X', 2)",
  );
  function* source() {
    yield text;
    interfere();
    yield 'last';
  }
  const options = { encoding: 'utf-16le', skipUnchanged: true };
  return expectLeftAlone((async () => writeTextFileSync(path, source(), options))());
});
