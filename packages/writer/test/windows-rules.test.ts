// Real files, under the refusals of Windows that Wine does not make. scripts/wine has the rest.
import fs from 'node:fs';
import { appendTextFile, identityOf, writeTextFile } from '@x/writer/node';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { folderWith, long } from './files.ts';

const { platform } = process;
const setPlatform = (value) => Object.defineProperty(process, 'platform', { value });
/** The flags that each descriptor was opened with. */
const flagsOf = new Map();
let refusals = 0;

/** Makes a call of `node:fs` fail with `code` whenever `refuses` holds for its first argument. */
function refuse(name, code, refuses) {
  const real = fs[name];
  return vi.spyOn(fs, name).mockImplementation((...parameters) => {
    if (!refuses(parameters[0])) return real(...parameters);
    refusals++;
    parameters.at(-1)(Object.assign(new Error(code), { code }));
  });
}

beforeEach(() => {
  setPlatform('win32');
  refusals = 0;
  const { open } = fs;
  vi.spyOn(fs, 'open').mockImplementation((path, flags, ...rest) => {
    const done = rest.pop();
    open(path, flags, ...rest, (error, descriptor) => {
      flagsOf.set(descriptor, flags);
      done(error, descriptor);
    });
  });
  refuse('ftruncate', 'EPERM', (descriptor) => /a/.test(flagsOf.get(descriptor)));
  refuse('fsync', 'EPERM', (descriptor) => flagsOf.get(descriptor) === 'r');
});

afterEach(() => {
  setPlatform(platform);
  vi.restoreAllMocks();
});

test('a failed append is taken back', async () => {
  const folder = folderWith({ a: '61' });
  const appending = appendTextFile(folder.path('a'), [long, long, '\uD800.']);
  await expect(appending).rejects.toMatchObject({ code: 'ERR_UNENCODABLE' });
  expect(String(folder.bytes('a'))).toBe('a');
});

test('an append replaces a cut character', async () => {
  const folder = folderWith({ a: 'FF FE 61 00 62' });
  await appendTextFile(folder.path('a'), 'c', { errors: 'replace' });
  expect(folder.hex('a')).toBe('FF FE 61 00 FD FF 63 00');
});

test('a backup that has to be a copy is synced', async () => {
  const folder = folderWith({ a: '61' });
  fs.linkSync(folder.path('a'), folder.path('b'));
  await writeTextFile(folder.path('a'), 'b', { backup: true });
  expect([folder.hex('a.bak'), fs.fsync.mock.calls.length, refusals]).toEqual(['61', 2, 0]);
});

test.each(['EPERM', 'EACCES', 'EBUSY'])(
  'a rename outlasts a scanner that causes %s',
  async (code) => {
    const folder = folderWith({ a: '61' });
    refuse('rename', code, () => refusals < 4);
    await writeTextFile(folder.path('a'), 'b');
    expect([folder.names(), folder.hex('a'), refusals]).toEqual([['a'], '62', 4]);
  },
);

test('a file that stays held is left as it was', async () => {
  const folder = folderWith({ a: '61' });
  vi.spyOn(Math, 'random').mockReturnValue(0.001);
  refuse('rename', 'EBUSY', () => true);
  await expect(writeTextFile(folder.path('a'), 'b')).rejects.toMatchObject({ code: 'EBUSY' });
  expect([folder.names(), folder.hex('a')]).toEqual([['a'], '61']);
});

test('other systems try a rename once', async () => {
  setPlatform('linux');
  refuse('rename', 'EBUSY', () => true);
  await expect(writeTextFile(folderWith().path('a'), 'b')).rejects.toMatchObject({ code: 'EBUSY' });
  expect(refusals).toBe(1);
});

test('a file is the same under either number of its volume', () => {
  const stats = { dev: 0x1234_5678n, ino: 7n, birthtimeNs: 100n };
  expect(identityOf({ ...stats, dev: 0n })).toBe(identityOf(stats));
  expect(identityOf({ ...stats, birthtimeNs: 200n })).not.toBe(identityOf(stats));
});
