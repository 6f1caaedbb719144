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

/** Where the head last has the `codi` or the `rset` that every form has, or -1. */
function lastMention(bytes: Uint8Array): number {
  let found = -1;
  let last = 0;
  for (let at = 0, end = Math.min(bytes.length, HEAD); at < end; at++) {
    last = (last << 8) | bytes[at] | 0x20;
    if (last === 0x636f6469 || last === 0x72736574) found = at;
  }
  return found;
}
