// What every toolchain must be able to do. It is handed the library and imports nothing, so that it
// can stand in a module, a CommonJS file or a Jest test. The bytes are those of GNU iconv.

/** @param {typeof import('@x/unicode')} x */
export async function roundTrip(x) {
  const japanese = 'すべての人間は、生まれながらにして自由であり、平等である。\n'.repeat(100);
  const mixed = 'Größe, размер, 大小, 🌵\n'.repeat(3000);
  const hex = (/** @type {Uint8Array} */ bytes) =>
    Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
  const written = ['shift_jis', 'euc-jp', 'iso-2022-jp', 'gbk', 'gb18030', 'big5', 'euc-kr'].map(
    (encoding) => {
      const bytes = x.encode('中文', { encoding });
      return `${encoding} ${hex(bytes)} ${x.decode(bytes, { encoding }).text}`;
    },
  );
  const file = new File([x.encode(japanese, { encoding: 'shift_jis' })], 'a.txt');
  const { text, encoding } = await x.readText(file);
  let lines = 0;
  for await (const line of x.readLines(file)) lines += Number(line.endsWith('平等である。'));
  const utf8 = x.encode(mixed);
  const stream = x.createDecoderStream();
  const writer = stream.writable.getWriter();
  writer.write(x.encode('中文', { encoding: 'utf-16be' }).buffer);
  writer.close();
  return {
    written,
    detected: [encoding, text === japanese, lines],
    forms: ['utf-8', 'utf-16le', 'utf-32be', 'gb18030'].filter(
      (to) => x.decode(x.transcode(utf8.buffer, { to }).bytes, { encoding: to }).text === mixed,
    ),
    guessed: ['utf-8', 'windows-1252'].map((encoding) =>
      x.decode(x.encode('<?xml version="1.0"?>\nMüller, Größe', { encoding })).text.slice(22),
    ),
    streamed: (await stream.readable.getReader().read()).value,
    ownRealm: utf8 instanceof Uint8Array,
  };
}
