import {
  type CjkValidity,
  characterOf80,
  type MultiByte,
  multiByteEncodings,
  readAlike,
} from '../model/cjk.ts';
import { type Page, pageOf } from '../model/pages.ts';
import { unpairedCost } from '../model/symbols.ts';

/** One way to read the bytes, to be scored. */
export interface Candidate {
  /** The encodings that read them this way. Candidates that give the same text share one list. */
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

/** Sorts the single-byte pages among `encodings` by the text that they give. */
export function pageCandidates(counts: Int32Array, encodings: readonly string[]): Candidate[] {
  const pages = encodings.map(pageOf);
  const values: number[] = [];
  const from = pages.some((page) => page && !page.keepsAscii) ? 0 : 0x80;
  for (let byte = from; byte < 256; byte++) if (counts[byte] > 0) values.push(byte);
  const candidates: Candidate[] = [];
  // A hash of a few characters rules out most twins.
  const stride = 1 + (values.length >> 3);
  const hashes: number[] = [];
  for (const page of pages) {
    if (!page) continue;
    const { name, table } = page;
    let hash = 0;
    for (let index = 0; index < values.length; index += stride)
      hash = (hash * 31 + table.charCodeAt(values[index])) & 0xffffff;
    const twin =
      hashes.includes(hash) &&
      candidates.find(({ reader }) => agree(table, (reader as Page).table, values));
    if (twin) {
      twin.alike.push(name);
      twin.encodings.push(name);
      continue;
    }
    hashes.push(hash);
    let errors = 0;
    for (const byte of page.unmapped) errors += counts[byte];
    const cost = unpairedCost(page.pairedMarks, counts);
    candidates.push({ alike: [name], encodings: [name], reader: page, errors, cost });
  }
  return candidates;
}

/** `pages`, and after them the CJK encodings among `encodings` that `validityOf` has hope for. */
export function withMultiByte(
  pages: readonly Candidate[],
  bytes: Uint8Array,
  encodings: readonly string[],
  validityOf: (encoding: MultiByte) => CjkValidity | undefined,
): Candidate[] {
  const only80 = bytes[0] === 0x80 && !bytes.some((byte) => byte > 0x80);
  // A CJK encoding joins the list of a page only where byte 80 is the one beyond ASCII.
  const candidates = pages.map((page) => (only80 ? { ...page, alike: [...page.alike] } : page));
  for (const encoding of multiByteEncodings) {
    const names = (encoding === 'gbk' ? ['gbk', 'gb18030'] : [encoding]).filter((name) =>
      encodings.includes(name),
    );
    const found = names.length > 0 && validityOf(encoding);
    if (!found) continue;
    const twin = candidates.find(({ reader }) =>
      typeof reader === 'string'
        ? readAlike(encoding, reader as MultiByte, bytes)
        : only80 && reader.keepsAscii && reader.table[0x80] === characterOf80(encoding),
    );
    const alike = twin?.alike ?? [];
    alike.push(...(found.needsGb18030 ? names.reverse() : names));
    const cost = found.hasHalfWidth ? HALF_WIDTH : 0;
    candidates.push({ alike, encodings: [encoding], reader: encoding, errors: found.errors, cost });
  }
  return candidates;
}

function agree(table: string, other: string, values: readonly number[]): boolean {
  return values.every((byte) => table.charCodeAt(byte) === other.charCodeAt(byte));
}
