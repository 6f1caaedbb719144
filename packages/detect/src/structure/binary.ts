import { viewOf, withoutPadding } from './scan.ts';

/** How much of the start is examined. */
const HEAD = 4096;
/** So many bytes make a line or two. */
const LINES = 32;

/**
 * The C0 controls that text has a use for, as bits: bell, backspace, white space, the shifts, Ctrl-Z,
 * escape and the four separators, and EBCDIC's tab (05) and newline (15).
 */
const TEXT_CONTROLS = 0xfc20ffa0;

/**
 * Containers that may hold long stretches of plain text: ZIP, gzip, PNG, PDF with its binary comment,
 * ELF, JPEG, GIF, bzip2, xz, Zstandard, 7z, RAR, SQLite, WebAssembly and OLE.
 */
const signatures =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: signatures are made of them
  /^(?:PK(?:\x03\x04|\x05\x06|\x07\x08)|\x1f\x8b\x08|\x89PNG\r\n|%PDF-\d\.\d\s+%[\x80-\xff]|\x7fELF|\xff\xd8\xff[\xdb\xe0-\xef]..(?:JFIF|Exif|\0)|GIF8[79]a.{0,8}[\0-\x08]|BZh\d1AY&SY|\xfd7zXZ\0|\(\xb5\/\xfd|7z\xbc\xaf|Rar!\x1a\x07|SQLite format 3\0|\0asm\x01\0|\xd0\xcf\x11\xe0)/s;

/** Whether the bytes start as a well-known binary format does. */
export function hasBinarySignature(bytes: Uint8Array): boolean {
  const textAt = (start: number, end: number): string =>
    String.fromCharCode.apply(null, bytes.subarray(start, end) as never);
  const isTar = bytes.length > 262 && bytes[256] === 0 && textAt(257, 262) === 'ustar';
  return isTar || signatures.test(textAt(0, 16));
}

/** Whether a byte or code point is a control that text has no use for. */
export function isStrayControl(code: number): boolean {
  return code < 0x20 ? !((TEXT_CONTROLS >>> code) & 1) : code === 0x7f;
}

/**
 * Whether 8-bit data has the controls of binary data, at its start or from `first`, its first byte
 * beyond ASCII: many, and of several kinds. One kind alone is a separator, as NUL is in a list of
 * file names. Random bytes have 6% of them.
 */
export function looksBinary(bytes: Uint8Array, first: number): boolean {
  const head = withoutPadding(bytes.subarray(0, HEAD));
  if (head.length === 0) return bytes.length > 0;
  const { controls, runs, kinds, isMixed } = tallyControls(head);
  // One hole among lines is what a crash leaves in a log.
  const isHole = runs === 1 && head.length - controls >= LINES && head.includes(0x0a);
  if (isMixed || (controls > head.length / (kinds > 1 ? 3 : 2) && !isHole)) return true;
  return (
    first > 0 &&
    bytes.length > HEAD &&
    tallyControls(bytes.subarray(first, first + HEAD / 4)).isMixed
  );
}

function tallyControls(bytes: Uint8Array): {
  controls: number;
  runs: number;
  kinds: number;
  isMixed: boolean;
} {
  const view = viewOf(bytes);
  const kinds = new Set<number>();
  let controls = 0;
  let runs = 0;
  for (let at = 0, end = bytes.length; at < end; at++) {
    // Taking 20 from a byte below 20 sets its top bit, and so does adding 1 to 7F.
    for (; at + 4 < end; at += 4) {
      const four = view.getInt32(at, true);
      const ascii = four & 0x7f7f7f7f;
      if (((ascii - 0x20202020) | (ascii + 0x01010101)) & ~four & 0x80808080) break;
    }
    if (!isStrayControl(bytes[at])) continue;
    controls++;
    if (at > 0 && bytes[at] === bytes[at - 1]) continue;
    runs++;
    kinds.add(bytes[at]);
  }
  return {
    controls,
    runs,
    kinds: kinds.size,
    isMixed: kinds.size >= 3 && runs > bytes.length / 64,
  };
}
