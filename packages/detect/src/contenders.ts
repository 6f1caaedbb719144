import { characterOf80, isMultiByte, type MultiByte, readAlike, survey } from './multi-byte.ts';
import { isAsciiCompatible, pageOf } from './pages.ts';
import { countBytes } from './scan.ts';
import type { Page } from './spelling.ts';
import { unpairedCost } from './symbols.ts';

/** One way to read the bytes, to be scored. */
export interface Contender {
  /** The encodings that read them this way. Contenders that give the same text share one list. */
  alike: string[];
  /** Those of them whose languages it is scored in. */
  encodings: string[];
  reader: Page | MultiByte | 'utf-8';
  /** How many bytes or sequences it has no character for. */
  errors: number;
  /** The cost of what only the whole text shows, such as a quotation that never ends. */
  cost: number;
}

const HALF_WIDTH = 2.5;

/** Sorts the legacy encodings among `encodings` by the text that they give, and drops the hopeless. */
export function findContenders(
  bytes: Uint8Array,
  encodings: readonly string[],
  partial: boolean,
): Contender[] {
  const counts = countBytes(bytes);
  const values: number[] = [];
  const from = encodings.some((name) => pageOf(name) && !isAsciiCompatible(name)) ? 0 : 0x80;
  for (let byte = from; byte < 256; byte++) if (counts[byte] > 0) values.push(byte);
  const contenders: Contender[] = [];
  for (const name of encodings) {
    const page = pageOf(name);
    if (page) addPage(name, page);
  }
  for (const name of new Set(encodings.map((name) => (name === 'gb18030' ? 'gbk' : name)))) {
    if (isMultiByte(name)) addMultiByte(name);
  }
  return contenders;

  function addPage(name: string, page: Page): void {
    const twin = findPage((byte) => page.table.charCodeAt(byte));
    if (twin) {
      twin.alike.push(name);
      twin.encodings.push(name);
      return;
    }
    let errors = 0;
    for (const byte of values) if (page.table.charCodeAt(byte) === 0xfffd) errors += counts[byte];
    const cost = unpairedCost((character) => counts[page.table.indexOf(character)] ?? 0);
    contenders.push({ alike: [name], encodings: [name], reader: page, errors, cost });
  }

  function addMultiByte(encoding: MultiByte): void {
    const found = survey(encoding, bytes, partial);
    if (!found) return;
    const names =
      encoding !== 'gbk'
        ? [encoding]
        : found.needsGb18030
          ? ['gb18030', 'gbk']
          : ['gbk', 'gb18030'];
    const lone = characterOf80(encoding)?.charCodeAt(0);
    const twin =
      findPage((byte) => (byte < 0x80 ? byte : byte === 0x80 ? lone : undefined)) ??
      contenders.find(
        ({ reader, errors }) =>
          errors + found.errors === 0 &&
          typeof reader === 'string' &&
          readAlike(encoding, reader as MultiByte, bytes),
      );
    const alike = twin?.alike ?? [];
    alike.push(...names.filter((name) => encodings.includes(name)));
    contenders.push({
      alike,
      encodings: [encoding],
      reader: encoding,
      errors: found.errors,
      cost: found.hasHalfWidth ? HALF_WIDTH : 0,
    });
  }

  function findPage(codeOf: (byte: number) => number | undefined): Contender | undefined {
    return contenders.find(
      ({ reader }) =>
        typeof reader === 'object' &&
        values.every((byte) => reader.table.charCodeAt(byte) === codeOf(byte)),
    );
  }
}
