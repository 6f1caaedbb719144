interface MimeType {
  essence: string;
  charset: string | undefined;
}

const essence = /^[\t\n\r ]*([\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+)[\t\n\r ]*(?=;|$)/;
/** A name, then a quoted value or a bare one. */
const parameter = /;[\t\n\r ]*([^;=]*)(?:=(?:"((?:[^"\\]|\\.?)*)[^;]*|([^;]*)))?/gs;
/** A value of a header that was sent several times, up to a comma outside quotes. */
const headerValue = /(?:[^",]|"(?:[^"\\]|\\.?)*"?)+/gs;

/**
 * The charset parameter of a `Content-Type` header, by "extract a MIME type" in the Fetch Standard.
 * @internal
 */
export function charsetOfContentType(header: string): string | undefined {
  let first: MimeType | undefined;
  let charset: string | undefined;
  for (const [value] of header.matchAll(headerValue)) {
    const type = parseMimeType(value);
    if (!type || type.essence === '*/*') continue;
    if (type.essence !== first?.essence) first = type;
    charset = type.charset ?? first.charset;
  }
  return charset;
}

/** "Parse a MIME type" in the MIME Sniffing Standard. Single quotes, which servers send, go too. */
function parseMimeType(text: string): MimeType | undefined {
  const type = essence.exec(text)?.[1].toLowerCase();
  if (!type) return undefined;
  for (const [, name, quoted, bare] of text.matchAll(parameter)) {
    const charset = quoted?.replace(/\\(.)/gs, '$1') ?? (bare?.trimEnd() || undefined);
    if (charset !== undefined && name.toLowerCase() === 'charset')
      return { essence: type, charset: charset.replace(/^'(.*)'$/, '$1') };
  }
  return { essence: type, charset: undefined };
}
