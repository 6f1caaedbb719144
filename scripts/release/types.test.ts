import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, inject, test } from 'vitest';
import { entriesOf, publicPackages, root, shell } from '../workspace.ts';

const everything = join(inject('sandbox'), 'everything');
const compilers = {
  '5.0': join(inject('sandbox'), 'node_modules/typescript/bin/tsc'),
  [ts.versionMajorMinor]: join(root, 'node_modules/typescript/bin/tsc'),
};

/** Compiles a program as an ES module and as CommonJS, with the packages' own types checked too. */
function compile(compiler, name, source, flags) {
  const files = [`${name}.mts`, `${name}.cts`];
  for (const file of files) writeFileSync(join(everything, file), source);
  const common = '--noEmit --strict --skipDefaultLibCheck --module nodenext --target es2022';
  return shell(`node "${compiler}" ${common} ${flags} ${files.join(' ')}`, everything);
}

test.each(Object.entries(compilers))(
  'the main entries compile on TypeScript %s with no @types/node',
  (_version, compiler) => {
    const entries = publicPackages()
      .flatMap(entriesOf)
      .filter((entry) => !entry.endsWith('/node'));
    const source = `${entries.map((entry, position) => `export * as entry${position} from '${entry}';`).join('\n')}
    import { bomFor, type Codec, createEncoder, decode, detect, encode, getCodec, readText, sniffBom, transcode, utf8 } from '@x/unicode';
    const view = new DataView(new ArrayBuffer(2));
    new Blob([encode('a'), utf8.encode('a'), createEncoder().write('a'), transcode(view).bytes, bomFor('UTF-8')]);
    [decode(view), detect(view.buffer), sniffBom(view), readText([view]), getCodec('gbk').createDecoder().write(view)];
    // @ts-expect-error
    decode('text');
    // A caller's own codec takes and gives plain bytes.
    declare const plain: Uint8Array;
    const own: Codec = { ...utf8, decode: (bytes) => String(bytes.length), encode: () => plain };
    let codec = utf8;
    codec = own;
    encode('a', { encoding: String(Math.random()) });
    // So do the caller's own decoders, and ours take any bytes.
    import { type AutoDecoder, type BomCodec, createDecoder, createTranscoder, type SchemeCodec, type Transcoder, utf16 } from '@x/unicode';
    declare const schemed: SchemeCodec;
    const owns: [BomCodec, SchemeCodec, AutoDecoder, Transcoder] = [
      { ...utf16(), decode: (bytes) => String(bytes.length) },
      { ...schemed, decode: (bytes) => String(bytes.length) },
      { ...createDecoder(), write: (chunk) => String(chunk.length) },
      { ...createTranscoder(), write: (chunk) => chunk.subarray(1) },
    ];
    [utf16().decode(view), createDecoder().write(view), createTranscoder().write(view)];`;
    expect(compile(compiler, 'main', source, '--typeRoots nowhere')).toBe('');
  },
);

test('the Node entries compile', () => {
  const source = `
    import { countGraphemes, DecodeError, encode } from '@x/unicode';
    import { openTextFile, readTextFile, writeTextFile } from '@x/unicode/node';
    export async function use(error: unknown): Promise<number> {
      const file = await readTextFile('a.csv');
      await writeTextFile('a.csv', file.text, file);
      await using reader = await openTextFile('a.csv');
      // @ts-expect-error
      encode(file.text, { newline: 'cr' });
      return error instanceof DecodeError ? error.offset : countGraphemes(file.text);
    }`;
  const flags = `--types node --typeRoots "${root}/node_modules/@types"`;
  expect(compile(compilers[ts.versionMajorMinor], 'node', source, flags)).toBe('');
});

test('an editor completes labels, and strikes out plumbing that comes from the umbrella', () => {
  const file = join(everything, 'editor.ts');
  const source = `import { choose, decode, detect, encode, getCodec, transcode } from '@x/unicode';
    import { inFile } from '@x/codec';
    declare const bytes: Uint8Array;
    [choose, inFile, getCodec(''), encode('a', { encoding: '' }), decode(bytes, { encoding: '' })];
    [transcode(bytes, { from: '', to: '' }), detect(bytes, { candidates: [''] })];`;
  writeFileSync(file, source);
  const editor = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ module: ts.ModuleKind.NodeNext, strict: true, types: [] }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '',
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path)),
  });
  for (const { index } of source.matchAll(/''/g)) {
    const offered = editor
      .getCompletionsAtPosition(file, index + 1, {})
      .entries.map(({ name }) => name);
    expect(offered).toEqual(
      expect.arrayContaining(['utf-16le', 'windows-1252', 'latin1', 'cp932']),
    );
  }
  const struck = editor
    .getSuggestionDiagnostics(file)
    .filter(({ reportsDeprecated }) => reportsDeprecated)
    .map(({ start, length }) => source.slice(start, start + length));
  expect(new Set(struck)).toEqual(new Set(['choose']));
});
