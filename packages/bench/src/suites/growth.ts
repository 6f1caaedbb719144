import { getCodec } from '@x/encodings';
import { countGraphemes, reverseGraphemes } from '@x/graphemes';
import { decode } from '@x/reader';
import { transcode } from '@x/transcode';
import { sample } from '../corpus.ts';
import { race } from '../race.ts';
import type { Row } from '../report.ts';

const errors = 'replace';

/** Good text starts past the caches and the cheap strings, where a step in the cost would mislead. */
const sizes: Record<string, number> = {
  'good text': 1_000_000,
  'nothing but damage': 100_000,
  'clusters of marks and flags': 400_000,
};

/** A job on an input of `size` bytes or units, ready to be timed. */
type Job = (size: number) => () => unknown;

function decoding(encoding: string, pattern: Uint8Array | number[]): Job {
  return (size) => {
    const bytes = Buffer.alloc(size, Uint8Array.from(pattern));
    return () => getCodec(encoding).decode(bytes, { errors });
  };
}

function onText(pattern: string, use: (text: string) => unknown): Job {
  return (size) => {
    const text = pattern.repeat(size / pattern.length);
    return () => use(text);
  };
}

function encoding(name: string, pattern: string): Job {
  return onText(pattern, (text) => getCodec(name).encode(text, { errors }));
}

function onBytes(pattern: Uint8Array, use: (bytes: Uint8Array) => unknown): Job {
  return (size) => {
    const bytes = Buffer.alloc(size, pattern);
    return () => use(bytes);
  };
}

/** How the time of a job grows with its input, on good text and on nothing but damage. */
export async function run(): Promise<Row[]> {
  const [russian, chinese] = [sample('Cyrillic'), sample('Chinese')];
  const bytesOf = (name: string, text: string): Uint8Array =>
    getCodec(name).encode(text, { errors });
  const groups: Record<string, Record<string, Job>> = {
    'good text': {
      'from utf-8': decoding('utf-8', bytesOf('utf-8', russian)),
      'from utf-16be': decoding('utf-16be', bytesOf('utf-16be', russian)),
      'from gbk': decoding('gbk', bytesOf('gbk', chinese)),
      'to utf-8': encoding('utf-8', russian),
      'to windows-1251': encoding('windows-1251', russian),
      'detected read': onBytes(bytesOf('windows-1251', russian), (bytes) => decode(bytes).text),
      transcode: onBytes(bytesOf('utf-16le', russian), (bytes) =>
        transcode(bytes, { from: 'utf-16le' }),
      ),
    },
    'nothing but damage': {
      'from utf-8': decoding('utf-8', [0xff]),
      'from utf-16le': decoding('utf-16le', [0, 0xd8]),
      'from utf-32le': decoding('utf-32le', [0xff]),
      'from us-ascii': decoding('us-ascii', [0xff]),
      'from shift_jis': decoding('shift_jis', [0xff]),
      'from iso-2022-jp': decoding('iso-2022-jp', [0x1b]),
      'to utf-8': encoding('utf-8', '\uD800'),
      'to windows-1252': encoding('windows-1252', '森'),
      'to euc-kr': encoding('euc-kr', '🌵'),
      transcode: onBytes(Uint8Array.of(0xff), (bytes) =>
        transcode(bytes, { from: 'utf-8', errors }),
      ),
    },
    'clusters of marks and flags': {
      marks: onText('\u0301', countGraphemes),
      flags: onText('🇳', countGraphemes),
      'flags reversed': onText('🇳', reverseGraphemes),
    },
  };
  return Object.entries(groups).map(([group, jobs]) => {
    const ratios = Object.entries(jobs).map(([name, job]) => {
      const size = sizes[group];
      const { small, large } = race({ small: job(size), large: job(10 * size) });
      return {
        ratio: large / small,
        detail: `${name}: ${small.toFixed(2)} ms, then ${large.toFixed(2)} ms`,
      };
    });
    return {
      job: `Time at ten times the input, worst of ${ratios.length} jobs on ${group}`,
      figure: Math.max(...ratios.map(({ ratio }) => ratio)),
      unit: '×',
      atMost: 12,
      details: ratios.map(({ detail }) => detail),
    };
  });
}
