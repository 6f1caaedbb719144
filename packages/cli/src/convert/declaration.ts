import { encodingName } from '@x/encodings';

/** How XML, HTML, CSS and a coding comment on one of the first two lines name an encoding. */
const forms = [
  /^\uFEFF?\s*<\?xml\s[^>]*?\bencoding\s*=\s*["']([\w.:-]+)/,
  /<meta\s[^<>]*?\bcharset\s*=\s*["']?\s*([\w.:-]+)/i,
  /^\uFEFF?@charset\s+["']([\w.:-]+)/,
  /^\uFEFF?(?:.*\r?\n)?[ \t]*#.*?coding[:=][ \t]*([\w.-]+)/,
];

/** The label of another encoding than `encoding`, if the start of a text declares one. */
export function staleDeclaration(head: string, encoding: string): string | undefined {
  return forms
    .map((form) => form.exec(head)?.[1])
    .find((label) => {
      const declared = label && encodingName(label);
      return declared && !covers(declared, encoding) && !covers(encoding, declared);
    });
}

/** `utf-16` covers `utf-16le`, and `utf-8` covers `utf-8-sig`. */
function covers(general: string, specific: string): boolean {
  return general === specific || general === specific.replace(/(?:[lb]e|-sig)$/, '');
}
