// What every runtime must be able to do. It is bundled for browsers, so it uses nothing of Node.
import {
  countGraphemes,
  createDecoderStream,
  DecodeError,
  decode,
  detect,
  encode,
  readLines,
  readText,
  transcode,
  truncate,
  Utf32Text,
} from '@x/unicode';

const mixed = 'Größe, размер, 大小, 🌵\n'.repeat(5000);
const russian = 'Все люди рождаются свободными и равными в своем достоинстве и правах.\n'.repeat(
  20,
);
const japanese = 'すべての人間は、生まれながらにして自由であり、平等である。';

function offsetOfDamage(bytes: Uint8Array): number | undefined {
  try {
    decode(bytes, { encoding: 'utf-8' });
  } catch (error) {
    if (error instanceof DecodeError) return error.offset;
  }
  return undefined;
}

/** Counts the modules that really start, which shows whether the kernels ran. */
function watchWebAssembly(): { started: number } {
  const seen = { started: 0 };
  if (typeof WebAssembly === 'undefined') return seen;
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(target, parameters) {
      const instance = Reflect.construct(target, parameters);
      if ('checkUnits' in instance.exports) seen.started++;
      return instance;
    },
  });
  return seen;
}

/** Tries each package, and reports what came out. */
export async function smoke(): Promise<object> {
  const seen = watchWebAssembly();
  const utf8 = new TextEncoder().encode(mixed);
  const forms = ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'];
  const blob = new Blob([encode(mixed, { encoding: 'utf-16be' }) as BlobPart]);
  let lines = 0;
  for await (const line of readLines(blob)) lines += Number(line === 'Größe, размер, 大小, 🌵');
  let streamed = '';
  const collector = new WritableStream({
    write(piece) {
      streamed += piece;
    },
  });
  await blob.stream().pipeThrough(createDecoderStream()).pipeTo(collector);
  return {
    forms: forms.filter((to) => decode(transcode(utf8, { to }).bytes).text === mixed),
    shortForms: forms.filter(
      (encoding) => decode(encode('\uFEFFé🌵', { encoding, bom: true })).text === '\uFEFFé🌵',
    ),
    page: detect(encode(russian, { encoding: 'koi8-r' })).encoding,
    pageText: decode(encode(russian, { encoding: 'windows-1251' })).text === russian,
    cjk: (await readText(encode(japanese, { encoding: 'shift_jis' }))).text === japanese,
    damage: offsetOfDamage(Uint8Array.of(...utf8.subarray(0, 3600), 0xed, 0xa0, 0x80)),
    lines,
    streamed: streamed === mixed,
    lengths: [countGraphemes('Hi 👋🏽'), truncate('ñ👋🏽!', 8, 'utf8'), new Utf32Text('𝄞').at(0)],
    kernels: seen.started > 0,
  };
}
