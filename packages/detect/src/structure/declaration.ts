import { encodingName } from '@x/encodings';

/** Real pages put their `<meta>` later than the 1024 bytes that HTML allows. */
const HEAD = 4096;

const meta = /<meta\s[^<>]*?\bcharset\s*=\s*["']?\s*([\w.:-]+)/i;
const forms = [
  /^\s*<\?xml\s[^>]*?\bencoding\s*=\s*["']([\w.:-]+)/,
  /^@charset\s+["']([\w.:-]+)/,
  // PEP 263, Ruby, Emacs and Vim: a comment on one of the first two lines.
  /^(?:.*(?:\r\n?|\n))?[ \t\f]*(?:#|\/[/*]|--|;|%|<!--|\.\\").*?coding[:=][ \t]*([\w.-]+)/,
  meta,
  // Mail, and gettext catalogues, which quote the header.
  /^"?Content-Type:\s*text\/[\w.+-]+;\s*charset="?([\w.:-]+)/im,
];

/** The known encodings that `head`, the start of a text, declares, the most binding first. */
export function declaredEncodings(head: string): string[] {
  return forms.flatMap((form) => {
    const label = form.exec(form === meta ? head.replace(/<!--.*?(?:-->|$)/gs, '') : head)?.[1];
    // Emacs appends the kind of line end.
    return (label && encodingName(label.replace(/-(?:unix|dos|mac)$/, ''))) || [];
  });
}

let decoder: TextDecoder | undefined;

/** The encoding that the start of the bytes declares, if it is a known one. */
export function findDeclaration(bytes: Uint8Array): string | undefined {
  const mention = lastMention(bytes);
  if (mention < 0) return undefined;
  // Any ASCII comes through this unharmed, whatever the other bytes are.
  decoder ??= new TextDecoder();
  return declaredEncodings(decoder.decode(bytes.subarray(0, mention + 64)))[0];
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
