import { expect, test } from 'vitest';
import { encoded, folder, german, lines, png, raw, records, utf16 } from './run.ts';

const config = `root = true
[*]
charset = utf-8
end_of_line = lf

[*.{bat,cmd}]
END_OF_LINE = CRLF
[*.ps1]
charset = utf-8-bom
[*.rc]
charset = utf-16le
[old/**.txt]
charset = latin1
[/mac*]
end_of_line = cr
[vendor/**]
charset = unset
end_of_line = unset
`;

/** Each file as it is, what it should be, and the kinds of finding that this makes. */
const files = {
  good: ['é\n', 'é\n', ''],
  page: [encoded(german, 'cp1252'), german, 'encoding'],
  marked: ['\uFEFFa\r\n', 'a\n', 'bom newline'],
  'in/run.cmd': ['a\n', 'a\r\n', 'newline'],
  'run.ps1': ['é\n', '\uFEFFé\n', 'bom'],
  'app.rc': ['é\n', utf16('é\n'), 'encoding'],
  'bare.rc': [utf16('hello\n').subarray(2), utf16('hello\n').subarray(2), ''],
  'old/a/new.txt': [german, encoded(german, 'latin1'), 'encoding'],
  'old/few.txt': [raw('x \xf8\r\n'), raw('x \xf8\n'), 'newline'],
  mac: ['a\r\nb\rc\n', 'a\rb\rc\r', 'newline newline'],
  'mac.rc': [utf16('上\n'), utf16('上\r'), 'newline'],
  'in/mac': ['a\n', 'a\n', ''],
  'vendor/page': [encoded(german, 'cp1252'), encoded(german, 'cp1252'), ''],
  'near/a': ['\uFEFFa\n', 'a\r\n', 'bom newline'],
  'rooted/a': [utf16('a\n'), utf16('a\r\n'), 'newline'],
};

function project() {
  return folder({
    ...Object.fromEntries(Object.entries(files).map(([name, [bytes]]) => [name, bytes])),
    '.editorconfig': config,
    'near/.editorconfig': utf16('root = False\r\n[a]\r\nend_of_line = crlf\r\n'),
    'rooted/.editorconfig': 'ROOT = TRUE\n[a] # a comment\nend_of_line = crlf\n',
    png,
  });
}

test('check holds each file to its own rule', async () => {
  const found = records(await project().utf('check --json --editorconfig .'));
  for (const [name, [, , kinds]] of Object.entries(files)) {
    const own = found.filter(({ path }) => path.replaceAll('\\', '/') === name);
    expect([name, own.map(({ kind }) => kind).join(' ')]).toEqual([name, kinds]);
  }
});

test('convert makes each file pass, and a second run changes nothing', async () => {
  const { utf, read } = project();
  expect((await utf('convert --editorconfig --in-place .')).status).toBe(0);
  for (const [name, [, wanted]] of Object.entries(files)) {
    expect([name, read(name)]).toEqual([name, Buffer.from(wanted)]);
  }
  expect(await utf('check --editorconfig .')).toMatchObject({ stdout: '', status: 0 });
  expect(await utf('convert --editorconfig --dry-run .')).toMatchObject({ stdout: '', status: 0 });
});

test.each([
  ['run.cmd', 'a\r\n'],
  ['--newline keep run.cmd', 'a\n'],
  ['--bom run.cmd', '\uFEFFa\r\n'],
  ['--no-bom ../run.ps1', 'é\n'],
  ['--to utf-8 ../run.ps1', 'é\n'],
  ['--to keep ../marked', '\uFEFFa\n'],
])('flags win, and rules come from above: convert %s', async (args, stdout) => {
  const result = await project().utf(`convert --editorconfig ${args}`, { from: 'in' });
  expect(result).toMatchObject({ stdout, status: 0 });
});

test('flags win in check too', async () => {
  const { utf } = project();
  expect((await utf('check --editorconfig --encoding cp1252 page')).status).toBe(0);
  expect((await utf('check --editorconfig --bom --newline any marked')).status).toBe(0);
});

test('a mistake is named once with its line, and hides no later rule', async () => {
  const { utf } = folder({
    '.editorconfig': 'root=true\n[*]\ncharset = klingon\nnonsense\n[*]\nend_of_line = crlf\n',
    'bad/.editorconfig': '[*.txt\n',
    'bad/c': 'c\n',
    a: 'a\n',
    b: 'b\r\n',
  });
  const { stdout, stderr } = await utf('check -q --editorconfig a b bad/c');
  expect(stdout).toMatch(/^a:1:2: Wrong line end.*\n$/);
  expect(lines(stderr)).toEqual([
    "utf: warning: .editorconfig:3: Ignored the unknown charset 'klingon'.",
    'utf: warning: .editorconfig:4: Ignored a line that is not key = value.',
    expect.stringMatching(/error: bad.c: bad..editorconfig:1: This section header/),
  ]);
});

test.each(['check --editorconfig', 'convert --editorconfig good page'])(
  '%s is wrong usage',
  async (args) => {
    expect(await project().utf(args)).toMatchObject({ stdout: '', status: 2 });
  },
);

test('a check with no .editorconfig to go by says so, once', async () => {
  const { stderr } = await folder({ a: 'a\n', b: 'b\n' }).utf('check --editorconfig .');
  expect(stderr).toBe('utf: found no .editorconfig beside or above a\nutf: 2 files: 2 passed\n');
});
