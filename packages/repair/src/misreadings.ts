import { singleByteTable } from '@x/codepages';
import { getCodec } from '@x/encodings';

/** An encoding that bytes may have been read in by mistake. */
export interface Misreading {
  name: string;
  /** The gain, in nats, that a line must show before UTF-8 is taken to have been read in it. */
  bar: number;
  /** By UTF-16 unit beyond ASCII: the byte or the two bytes that read as it, or 0. */
  codes: Uint16Array;
  /** The units that have a code. */
  units: number[];
}

/**
 * Pages that resemble each other, commonest first, and the bar of each. A bar is higher where the
 * mistake is rarer, and where right text more often looks like it.
 */
// biome-ignore format: a table reads best in rows
const table: readonly Readonly<Record<string, number>>[] = [
  { 'windows-1252': 3, 'iso-8859-1': 3, 'iso-8859-15': 7, 'windows-1254': 7, 'iso-8859-9': 7, 'windows-1258': 8 },
  { 'windows-1250': 7 },
  { 'iso-8859-2': 8, 'iso-8859-16': 10, 'iso-8859-3': 10 },
  { 'windows-1257': 8, 'iso-8859-13': 9 },
  { 'iso-8859-4': 10, 'iso-8859-10': 10, 'iso-8859-14': 10 },
  { 'windows-1251': 7 },
  { 'iso-8859-5': 9 },
  { 'koi8-r': 8, 'koi8-u': 9 },
  { 'windows-1253': 8, 'iso-8859-7': 8 },
  { 'windows-1255': 8, 'iso-8859-8': 9 },
  { 'windows-1256': 8 },
  { 'iso-8859-6': 10 },
  { 'windows-874': 8, 'iso-8859-11': 9 },
  { ibm437: 8, ibm850: 8, ibm858: 10, ibm857: 10, ibm860: 10, ibm861: 10, ibm863: 10, ibm865: 10 },
  { ibm852: 9, ibm775: 10 },
  { ibm866: 8 },
  { ibm855: 11 },
  { ibm737: 11, ibm869: 11 },
  { ibm862: 11, ibm720: 11, ibm864: 11 },
  { macintosh: 9, 'x-mac-icelandic': 13, 'x-mac-turkish': 13 },
  { 'x-mac-ce': 13 },
  { 'x-mac-cyrillic': 13, 'x-mac-greek': 13 },
  { gbk: 9 },
  { shift_jis: 8 },
];

/** How many families there are. */
export const FAMILY_COUNT = table.length;

let families: Misreading[][] | undefined;

/** Every misreading, in families of pages that resemble each other. */
export function misreadingFamilies(): readonly (readonly Misreading[])[] {
  families ??= table.map((bars) =>
    Object.entries(bars).map(([name, bar]) => ({ name, bar, ...codesOf(name) })),
  );
  return families;
}

function codesOf(name: string): Pick<Misreading, 'codes' | 'units'> {
  const page = singleByteTable(name);
  const codes = page ? [] : doubleByteCodes();
  const characters = page ? page.slice(0x80) : decodeEach(name, codes);
  const byUnit = new Uint16Array(0x10000);
  const units: number[] = [];
  // Of two codes for one character, the lower is the one that UTF-8 can hold.
  for (let at = characters.length - 1; at >= 0; at--) {
    const unit = characters[at].charCodeAt(0);
    if (characters[at].length !== 1 || unit === 0xfffd) continue;
    byUnit[unit] = codes[at] ?? 0x80 + at;
    units.push(unit);
  }
  return { codes: byUnit, units };
}

/** Each byte beyond ASCII, and each pair of bytes that UTF-8 can hold in the middle of a text. */
function doubleByteCodes(): number[] {
  const codes = Array.from({ length: 0x80 }, (_, at) => 0x80 + at);
  for (let lead = 0x81; lead <= 0xf4; lead++) {
    const [first, last] = lead < 0xc0 ? [0x40, 0xf4] : [0x80, 0xbf];
    for (let trail = first; trail <= last; trail++) codes.push((lead << 8) | trail);
  }
  return codes;
}

function decodeEach(name: string, codes: number[]): string[] {
  const bytes = codes.flatMap((code) => (code > 0xff ? [code >> 8, code & 0xff, 10] : [code, 10]));
  return getCodec(name)
    .decode(Uint8Array.from(bytes), { errors: 'replace' })
    .split('\n', codes.length);
}
