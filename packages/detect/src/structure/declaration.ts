import { charsetOfContentType } from '@x/codec';
import { prescanHtml } from './html-meta.ts';
import { declaredName } from './label.ts';
import { lenientUtf8 } from './utf8.ts';

/** Real pages put their `<meta>` later than the 1024 bytes that HTML allows. */
const HEAD = 4096;
/** How far the rest of a declaration may reach past its word `charset` or `coding`. */
const REST = 128;

const forms = [
  /^\s*<\?xml\s[^>]*?\bencoding\s*=\s*["']([\w.:-]+)/,
  /^@charset\s+["']([\w.:-]+)/,
  // PEP 263, Ruby, Emacs and Vim: a comment on one of the first two lines.
  /^(?:.*(?:\r\n?|\n))?[ \t\f]*(?:#|\/[/*]|--|;|%|<!--|\.\\")(?:.*?[^a-z\r\n])??(?:file)?(?:en)?coding[:=][ \t]*([\w.-]+)/i,
];
/** In mail it may be folded over several lines. A gettext catalogue quotes it. */
const contentType = /^"?Content-Type:\s*(text\/.*(?:\r?\n[ \t].*)*)/gim;

/** The known encodings that `head`, the start of a text, declares, the most binding first. */
export function declaredEncodings(head: string): string[] {
  // Emacs appends the kind of line end.
  const named = forms.map((form) =>
    declaredName(form.exec(head)?.[1].replace(/-(?:unix|dos|mac)$/, '')),
  );
  return [...named, /<meta/i.test(head) && prescanHtml(head), declaredInHeader(head)].filter(
    (name) => typeof name === 'string',
  );
}

function declaredInHeader(head: string): string | undefined {
  for (const [, value] of head.matchAll(contentType)) {
    // Unlike HTTP, mail allows spaces around the equals sign, and a comment after the value.
    const charset = charsetOfContentType(value.replace(/\s*=\s*/g, '='));
    if (charset !== undefined) return declaredName(/^[\w.:-]+/.exec(charset)?.[0]);
  }
  return undefined;
}

/** The encoding that the start of the bytes declares, if it is a known one. */
export function findDeclaration(bytes: Uint8Array): string | undefined {
  const mention = lastMention(bytes);
  if (mention < 0) return undefined;
  // Any ASCII comes through this unharmed, whatever the other bytes are.
  const head = lenientUtf8(bytes.subarray(0, mention + REST));
  const [name] = declaredEncodings(head);
  // A mail's headers are not in the encoding of its body, and the + of a date would start a shift.
  return name === 'utf-7' && /^[\w-]+:.*\+/m.test(head.split(/\n\r?\n/)[0]) ? undefined : name;
}

/** Where the head last has the `coding` or the `charset` that every form has, or -1. */
function lastMention(bytes: Uint8Array): number {
  // Either word is so long that it covers one of every fifth pair of bytes.
  pairsInWords ??= pairsOf('coding charset');
  for (let at = Math.min(bytes.length, HEAD) - 2; at >= 0; at -= 5) {
    if (!((pairsInWords[bytes[at] & 31] >> bytes[at + 1]) & 1)) continue;
    for (let start = Math.max(at - 5, 0); start <= at; start++) {
      if (startsWith(bytes, start, 'coding') || startsWith(bytes, start, 'charset')) return start;
    }
  }
  return -1;
}

let pairsInWords: Int32Array | undefined;

/** For each letter, those that follow it in `text`, as bits. Only a byte's low five bits count. */
function pairsOf(text: string): Int32Array {
  const pairs = new Int32Array(32);
  for (let at = 1; at < text.length; at++)
    pairs[text.charCodeAt(at - 1) & 31] |= 1 << text.charCodeAt(at);
  return pairs;
}

function startsWith(bytes: Uint8Array, start: number, word: string): boolean {
  let at = 0;
  while (at < word.length && (bytes[start + at] | 0x20) === word.charCodeAt(at)) at++;
  return at === word.length;
}
