// Small files of formats that are no text, each built to hold as few NULs and controls as it can.
import { raw } from './run.ts';

const series = (length, at) => Array.from({ length }, (_, index) => at(index));
const wave = (length, middle, height) =>
  series(length, (at) => Math.round(middle + height * Math.sin(at / 7) * Math.cos(at / 131)));
const scattered = (length, least, span) =>
  series(length, (at) => least + (((at * at * 31 + at * 7919) % 10_007) % span));
const join = (...parts) =>
  Buffer.concat(parts.map((part) => (typeof part === 'string' ? raw(part) : Buffer.from(part))));
const words = (values) => Buffer.from(Int16Array.from(values).buffer);
const longs = (values) => Buffer.from(Int32Array.from(values).buffer);

const prose = 'Sch\xf6ne Gr\xfc\xdfe aus M\xfcnchen, und bis bald.\n';
const sound = wave(8000, 160, 60);

export const binarySamples = {
  'a.pdf': raw(
    `%PDF-1.4\n1 0 obj\n<< /Length 52 >>\nstream\nBT (${prose}) Tj ET\nendstream\nendobj\n%%EOF\n`,
  ),
  'a.dbf': join(
    '\x03\x7c\x01\x01',
    longs([200]),
    words([65, 41]),
    Buffer.alloc(20),
    'NAME\0\0\0\0\0\0\0C\0\0\0\0\x28',
    Buffer.alloc(15),
    '\r',
    ` ${prose.trim().padEnd(40)}`.repeat(200),
    '\x1a',
  ),
  'a.pickle': raw(`(dp0\nVname\np1\nV${prose}p2\nsVcity\np3\nVK\xf6ln\np4\ns.`),
  'string.pickle': raw(`V${prose}p0\n.`),
  'quiet.pcm': words([-257, ...wave(4000, 0, 400)]),
  'loud.pcm': words([-257, ...wave(4000, 12_000, 9000)]),
  'small.u16': words(scattered(2000, 1, 300)),
  'hundreds.u16': words(scattered(2000, 200, 400)),
  'counted.u16': words(series(1000, (at) => at + 40)),
  'sorted.u16': words(series(2000, (at) => 10 + (at >> 5))),
  'small.u32': longs(scattered(2000, 1, 1000)),
  'counted.u32': longs(series(500, (at) => at + 100)),
  'a.a': raw(
    `!<arch>\n${'note.txt/'.padEnd(16)}${'0'.padEnd(12)}0     0     644     ${'400'.padEnd(10)}\`\n${prose.repeat(10)}`,
  ),
  'a.ico': join('\0\0\x01\0\x01\0\x20\x20\0\0\x01\0\x08\0', longs([8000, 22]), sound),
  'a.bmp': join('BM', longs([8054, 0, 54, 40, 100, 80]), words([1, 8]), Buffer.alloc(24), sound),
  'a.pgm': join(
    'P5\n100 80\n255\n',
    scattered(8000, 32, 95).map((gray, at) => (at % 50 ? gray : 0xe9)),
  ),
  'a.wav': join(
    'RIFF',
    longs([8036]),
    'WAVEfmt ',
    longs([16, 65_537, 8000, 8000, 524_289]),
    'data',
    longs([8000]),
    sound,
  ),
  'a.au': join('.snd\0\0\0\x18\0\0\x1f\x40\0\0\0\x01\0\0\x1f\x40\0\0\0\x01', sound),
  'a.plist': join(
    'bplist00\x5f\x10\xc8',
    prose.repeat(5),
    '\x08\0\0\0\0\0\0\x01\x01',
    Buffer.alloc(7),
    '\x01',
    Buffer.alloc(15),
    '\xd3',
  ),
  // No signature gives these away.
  'headless.raw': Buffer.from(sound),
  'noise.raw': Buffer.from(scattered(8000, 32, 224)),
  'header.bin': join('ACME\x02\0\0\0\x10\x01\0\0', prose.repeat(100)),
  'payload.sh': join(
    `#!/bin/sh\n# ${prose}${'echo one more line\n'.repeat(800)}exit\n`,
    scattered(8000, 0, 256),
  ),
};
