import { declaredName } from './label.ts';

/** A comment, the name of a tag, or other markup up to its `>`. */
const markup = /<!(?=--).*?(?:-->|$)|<(meta(?=[\s/])|\/?[a-z][^\s>]*)|<[!/?][^>]*/gis;
const attribute = /[\s/]*([^\s/>][^\s/>=]*)(?:\s*=\s*(?:"([^"]*)"?|'([^']*)'?|([^\s>]*)))?/y;
const charsetInContent = /charset\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s;]*))/;

/** These make markup of plain ASCII, so HTML does not let a page declare them. */
const forbidden = ['utf-7', 'utf-7-imap', 'hz-gb-2312', 'iso-2022-kr'];

/** The encoding that a `<meta>` declares, by HTML's "prescan a byte stream to determine its encoding". */
export function prescanHtml(head: string): string | undefined {
  markup.lastIndex = 0;
  for (let match = markup.exec(head); match; match = markup.exec(head)) {
    const tag = match[1];
    if (tag === undefined) continue;
    const attributes = new Map<string, string>();
    attribute.lastIndex = markup.lastIndex;
    for (let found = attribute.exec(head); found; found = attribute.exec(head)) {
      const name = found[1].toLowerCase();
      if (!attributes.has(name)) attributes.set(name, valueIn(found, 2).toLowerCase());
      markup.lastIndex = attribute.lastIndex;
    }
    const encoding = tag.toLowerCase() === 'meta' && declaredName(labelIn(attributes));
    if (encoding && !forbidden.includes(encoding))
      return encoding === 'x-user-defined' ? 'windows-1252' : encoding;
  }
  return undefined;
}

function labelIn(attributes: Map<string, string>): string | undefined {
  const isPragma = attributes.get('http-equiv') === 'content-type';
  const match = isPragma && charsetInContent.exec(attributes.get('content') ?? '');
  return attributes.get('charset') ?? (match ? valueIn(match, 1) : undefined);
}

/** The value in double quotes, in single quotes or bare, which are three groups from `group` on. */
function valueIn(match: RegExpExecArray, group: number): string {
  return match[group] ?? match[group + 1] ?? match[group + 2] ?? '';
}
