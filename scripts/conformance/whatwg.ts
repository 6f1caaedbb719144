import { deepStrictEqual, strictEqual, throws } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { singleByteTable } from '@x/codepages';
import { getCodec, listEncodings } from '@x/encodings';
import { onBothPaths } from '@x/testkit';
import type { Case } from './case.ts';

/** A section of the Encoding Standard's encodings.json. */
interface Section {
  heading: string;
  encodings: { name: string; labels: string[] }[];
}

/** The labels that mean what they say here, and something else in browsers. */
const departures: Readonly<Record<string, RegExp>> = {
  'us-ascii': /^(ansi_x3\.4-1968|(us-)?ascii)$/,
  'iso-8859-1': /^((cp|ibm)819|(csisolatin|latin|l)1|iso-ir-100|iso[-_]?8859-?1(:1987)?)$/,
  'iso-8859-9': /^((csisolatin|latin|l)5|iso-ir-148|iso[-_]?8859-?9(:1989)?)$/,
  'iso-8859-11': /^iso-?8859-?11$/,
  'utf-16': /^utf-16$/,
  'iso-2022-kr': /^(cs)?iso-?2022-?kr$/,
  'hz-gb-2312': /^hz-gb-2312$/,
};

/** Pages outside the standard. GNU iconv lacks the others, or has other tables for them. */
const gnuNames: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    [437, 737, 775, 850, 852, 855, 857, 858, 860, 861, 862, 863, 864, 865, 869]
      .concat(1124, 1125, 1129, 1162, 1163)
      .map((number) => [`ibm${number}`, `CP${number}`]),
  ),
  'us-ascii': 'ASCII',
  'iso-8859-1': 'ISO-8859-1',
  'iso-8859-9': 'ISO-8859-9',
  'iso-8859-11': 'ISO-8859-11',
  'x-mac-ce': 'MAC-CENTRALEUROPE',
  ibm1168: 'KOI8-U',
  'kz-1048': 'RK1048',
  ptcp154: 'PT154',
  ...Object.fromEntries(
    `ibm037 ibm273 ibm500 ibm1047 ibm1140 ibm1141 mik koi8-t georgian-academy georgian-ps hp-roman8
    iso646-cn iso646-jp tcvn viscii`
      .split(/\s+/)
      .map((name) => [name, name]),
  ),
};

const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);

/** Every label and single-byte index of the Encoding Standard, and other pages beside GNU iconv. */
export function whatwgCases(data: string): Case[] {
  const read = (file: string): string => readFileSync(join(data, 'whatwg', file), 'utf8');
  const sections: Section[] = JSON.parse(read('encodings.json'));
  const labelCases = sections
    .flatMap(({ encodings }) => encodings)
    .flatMap(({ name, labels }) => labels.map((label) => labelCase(label, name.toLowerCase())));
  const indexCases = sections
    .filter(({ heading }) => heading.includes('single-byte'))
    .flatMap(({ encodings }) => encodings.map(({ name }) => name.toLowerCase()))
    .map((name) => ({
      name: `index of ${name}`,
      run: () => checkPage(name, parseIndex(read(`index-${name.replace(/-i$/, '')}.txt`))),
    }));
  const gnuCases = Object.entries(gnuNames).map(([name, gnuName]) => ({
    name: `${name} beside GNU iconv`,
    run: () => checkPage(name, askIconv(gnuName)),
  }));
  return [...labelCases, ...indexCases, ...gnuCases];
}

function labelCase(label: string, standardName: string): Case {
  const name = Object.keys(departures).find((own) => departures[own].test(label)) ?? standardName;
  return {
    name: `label ${label}`,
    run() {
      if (name === 'replacement') {
        throws(() => getCodec(label), { code: 'ERR_UNKNOWN_ENCODING', message: /not supported/ });
        return;
      }
      strictEqual(getCodec(label).name, name);
      strictEqual(getCodec(`\t ${label.toUpperCase()}\r\n`).name, name);
      strictEqual(listEncodings().find(({ labels }) => labels.includes(label))?.name, name);
    },
  };
}

/** An index file as the 256 characters by byte, with U+FFFD for a hole. */
function parseIndex(file: string): string {
  const points = Array.from(everyByte, (byte) => (byte < 0x80 ? byte : 0xfffd));
  for (const [, pointer, point] of file.matchAll(/^ *(\d+)\t(0x[\dA-F]+)/gm)) {
    points[0x80 + Number(pointer)] = Number(point);
  }
  return String.fromCharCode(...points);
}

/** The same from iconv, which drops a byte that it lacks. The NUL after each keeps its place. */
function askIconv(gnuName: string): string {
  const input = Uint8Array.from([...everyByte.subarray(1)].flatMap((byte) => [byte, 0]));
  const { stdout, error } = spawnSync('iconv', ['-c', '-f', gnuName, '-t', 'UTF-8'], { input });
  if (error) throw error;
  const answers = stdout.toString().split('\0').slice(0, -1);
  return `\0${answers.map((answer) => answer || '\uFFFD').join('')}`;
}

function checkPage(name: string, expected: string): void {
  const codec = getCodec(name);
  strictEqual(singleByteTable(name), expected);
  onBothPaths(() => {
    strictEqual(codec.decode(everyByte, { errors: 'replace' }), expected);
    for (const byte of everyByte) {
      const bytes = Uint8Array.of(byte);
      if (expected[byte] === '\uFFFD') {
        throws(() => codec.decode(bytes), { code: 'ERR_MALFORMED', offset: 0 });
      } else {
        strictEqual(codec.decode(bytes), expected[byte]);
        deepStrictEqual(codec.encode(expected[byte]), bytes);
      }
    }
  });
}
