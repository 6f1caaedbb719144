import iconv from 'iconv-lite';

/**
 * `text` as a program shows it that reads its bytes in the wrong encoding, by iconv-lite. Like
 * Windows and browsers, it keeps the bytes from 80 to 9F that a Windows page lacks as controls.
 */
export function garble(text, written, readAs) {
  const bytes = iconv.encode(text, written);
  const read = iconv.decode(bytes, readAs, { stripBOM: false });
  if (!readAs.startsWith('windows-')) return read;
  return read.replace(/\ufffd/g, (lost, at) =>
    bytes[at] < 0xa0 ? String.fromCharCode(bytes[at]) : lost,
  );
}

/** Whether an encoding has every character of `text`. */
export function canWrite(text, encoding) {
  return iconv.decode(iconv.encode(text, encoding), encoding) === text;
}
