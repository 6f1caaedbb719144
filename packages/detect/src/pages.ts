import { singleByteTable } from '@x/codepages';
import type { Page } from './spelling.ts';

const pages = /* @__PURE__ */ new Map<string, Page | undefined>();

/** The single-byte page of that name, if it is one. */
export function pageOf(name: string): Page | undefined {
  if (!pages.has(name)) {
    const table = singleByteTable(name);
    pages.set(
      name,
      table === undefined ? undefined : { table, characters: Array(256).fill(undefined) },
    );
  }
  return pages.get(name);
}

/** Whether an encoding reads ASCII as ASCII. UTF-16, UTF-32, EBCDIC and ibm864, with its own %, do not. */
export function isAsciiCompatible(name: string): boolean {
  return !/^(?:utf-(?:16|32)|ibm(?:037|500|1140|864)$)/.test(name);
}
