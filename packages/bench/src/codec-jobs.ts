import { createMultibyteDecoder, createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { createSinglebyteDecoder, createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';
import { utf8toString } from '@exodus/bytes/utf8.js';
import { utf16toString } from '@exodus/bytes/utf16.js';
import { getCodec } from '@x/encodings';
import { transcode } from '@x/transcode';
import iconv from 'iconv-lite';
import { type Script, scripts } from './corpus.ts';
import type { Contenders } from './race.ts';

/** One job of the codec suite. */
export interface Job {
  name: string;
  /** The least ratio at 32 KiB, on Node 20 and on later versions. */
  targets: [number, number];
  inputs: (readonly [Script, string])[];
  /** Ours, under the name `ours`, and the peers. */
  contenders(encoding: string, text: string, bytes: Buffer): Contenders;
}

const everyScriptIn = (encoding: string): Job['inputs'] =>
  scripts.map((script) => [script, encoding]);

const singleByte: Job['inputs'] = [
  ['Latin', 'windows-1252'],
  ['accented Latin', 'windows-1250'],
  ['Cyrillic', 'windows-1251'],
  ['Arabic', 'windows-1256'],
  ['CSV', 'windows-1252'],
];

const cjk: Job['inputs'] = [
  ['Chinese', 'gbk'],
  ['Japanese', 'shift_jis'],
  ['Japanese', 'euc-jp'],
  ['Korean', 'euc-kr'],
];

function decoding(peers: (encoding: string, bytes: Buffer) => Contenders): Job['contenders'] {
  return (encoding, _text, bytes) => {
    const codec = getCodec(encoding);
    return { ours: () => codec.decode(bytes), ...peers(encoding, bytes) };
  };
}

function encoding(peers: (encoding: string, text: string) => Contenders): Job['contenders'] {
  return (name, text) => {
    const codec = getCodec(name);
    return { ours: () => codec.encode(text), ...peers(name, text) };
  };
}

function platformDecoder(name: string, bytes: Buffer): Contenders {
  const decoder = new TextDecoder(name, { fatal: true, ignoreBOM: true });
  return { TextDecoder: () => decoder.decode(bytes) };
}

function legacyDecoders(
  create?: (name: string) => (bytes: Uint8Array) => string,
): Job['contenders'] {
  return decoding((name, bytes) => {
    const decode = create?.(name);
    return {
      'iconv-lite': () => iconv.decode(bytes, name),
      ...(decode && { '@exodus/bytes': () => decode(bytes) }),
    };
  });
}

function legacyEncoders(
  create?: (name: string) => (text: string) => Uint8Array,
): Job['contenders'] {
  return encoding((name, text) => {
    const encode = create?.(name);
    return {
      'iconv-lite': () => iconv.encode(text, name),
      ...(encode && { '@exodus/bytes': () => encode(text) }),
    };
  });
}

/** Every job, in the order of the table. */
export const jobs: Job[] = [
  {
    name: 'UTF-8 to string',
    targets: [4, 0.9],
    inputs: everyScriptIn('utf-8'),
    contenders: decoding((name, bytes) => ({
      ...platformDecoder(name, bytes),
      Buffer: () => bytes.toString(),
      '@exodus/bytes': () => utf8toString(bytes),
    })),
  },
  {
    name: 'String to UTF-8',
    targets: [2, 0.9],
    inputs: everyScriptIn('utf-8'),
    contenders: encoding((_name, text) => {
      const encoder = new TextEncoder();
      return { TextEncoder: () => encoder.encode(text), Buffer: () => Buffer.from(text) };
    }),
  },
  ...(['le', 'be'] as const).map(
    (order): Job => ({
      name: `UTF-16${order.toUpperCase()} to string`,
      targets: [2, 0.9],
      inputs: everyScriptIn(`utf-16${order}`),
      contenders: decoding((name, bytes) => {
        const format = `uint8-${order}` as const;
        return {
          ...platformDecoder(name, bytes),
          '@exodus/bytes': () => utf16toString(bytes, format),
        };
      }),
    }),
  ),
  {
    name: 'UTF-32 to string',
    targets: [8, 8],
    inputs: everyScriptIn('utf-32le'),
    contenders: legacyDecoders(),
  },
  {
    name: 'String to UTF-32',
    targets: [8, 8],
    inputs: everyScriptIn('utf-32le'),
    contenders: legacyEncoders(),
  },
  {
    name: 'Single-byte page to string',
    targets: [1.5, 1.5],
    inputs: singleByte,
    contenders: legacyDecoders(createSinglebyteDecoder),
  },
  {
    name: 'String to single-byte page',
    targets: [1.5, 1.5],
    inputs: singleByte,
    contenders: legacyEncoders(createSinglebyteEncoder),
  },
  {
    name: 'CJK to string',
    targets: [2, 2],
    inputs: cjk,
    contenders: legacyDecoders(createMultibyteDecoder),
  },
  {
    name: 'String to CJK',
    targets: [2, 2],
    inputs: cjk,
    contenders: legacyEncoders(createMultibyteEncoder),
  },
  {
    name: 'UTF-16 to UTF-8, bytes to bytes',
    targets: [4, 1],
    inputs: everyScriptIn('utf-16le'),
    contenders: (from, _text, bytes) => ({
      ours: () => transcode(bytes, { from, to: 'utf-8' }).bytes,
      'iconv-lite': () => iconv.encode(iconv.decode(bytes, from), 'utf-8'),
    }),
  },
];
