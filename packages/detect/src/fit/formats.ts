// biome-ignore-all lint/suspicious/noControlCharactersInRegex: signatures are made of them
import { hasBinarySignature } from '../structure/binary.ts';

/** Formats whose bytes may all look like text, but which count them or hold samples in them. */
const formats: readonly RegExp[] = [
  /^%PDF-\d\.\d/,
  // ar, cpio, WARC, and the bundles and dumps of git and Subversion.
  /^(?:!<arch>\n|07070[127][\dA-Fa-f]{40}|WARC\/\d\.\d+\r\n|# v\d git bundle\n|SVN-fs-dump-format-version: \d)/,
  // Netpbm's raw forms, BMP, ICO, FITS and PLY.
  /^(?:P[4-6]\s+(?:#.*\s+)*\d+\s+\d+\s|P7\nWIDTH |BM[\s\S]{4}\0{4}|\0\0[\x01\x02]\0[^\0]\0|SIMPLE {2}= {20}T|ply\r?\nformat binary)/,
  // WAV and its kin, AIFF and AU.
  /^(?:RIF[FX][\s\S]{4}(?:WAVE|AVI |WEBP)|FORM[\s\S]{4}(?:AIF[FC]|8SVX)|\.snd\0\0)/,
  // A binary property list and a torrent.
  /^(?:bplist0\d|d8:announce\d)/,
  // Python's pickle, protocol 0: it remembers its first object as p0 or p1.
  /^\(*(?:[dl]|(?:[IFL][-+.\dLe]+\n|N)*(?:V.*\n|S['"].*\n|c[\w.]+\n\w+\n))p[01]\n/,
];

/** Whether `head` starts as a well-known format does that is no text, whatever else it holds. */
export function isKnownFormat(head: Uint8Array): boolean {
  const start = String.fromCharCode(...head.subarray(0, 512));
  return hasBinarySignature(head) || formats.some((format) => format.test(start));
}
