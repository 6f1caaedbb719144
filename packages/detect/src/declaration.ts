import { encodingName } from '@x/encodings';

/** Real pages put their `<meta>` later than the 1024 bytes that HTML allows. */
const HEAD = 4096;

const forms = [
  /^\s*<\?xml\s[^>]*?\bencoding\s*=\s*["']([\w.:-]+)/,
  /^@charset\s+["']([\w.:-]+)/,
  // PEP 263, Ruby, Emacs and Vim: a comment on one of the first two lines.
  /^(?:.*(?:\r\n?|\n))?[ \t\f]*(?:#|\/[/*]|--|;|%|<!--|\.\\").*?coding[:=][ \t]*([\w.-]+)/,
  /<meta\s[^<>]*?\bcharset\s*=\s*["']?\s*([\w.:-]+)/i,
  // Mail, and gettext catalogues, which quote the header.
  /^"?Content-Type:\s*text\/[\w.+-]+;\s*charset="?([\w.:-]+)/im,
];

let decoder: TextDecoder | undefined;

/** The encoding that the start of the bytes declares, if it is a known one. */
export function findDeclaration(bytes: Uint8Array): string | undefined {
  // Any ASCII comes through this unharmed, whatever the other bytes are.
  decoder ??= new TextDecoder();
  const head = decoder.decode(bytes.subarray(0, HEAD));
  if (!/coding|charset/i.test(head)) return undefined;
  for (const [index, form] of forms.entries()) {
    const label = form.exec(index < 3 ? head : head.replace(/<!--.*?(?:-->|$)/gs, ''))?.[1];
    // Emacs appends the kind of line end.
    const name = label && encodingName(label.replace(/-(?:unix|dos|mac)$/, ''));
    if (name) return name;
  }
  return undefined;
}
