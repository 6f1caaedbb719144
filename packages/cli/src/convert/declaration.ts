import { isAscii } from 'node:buffer';
import { stripBom } from '@x/bom';
import { createByteCollector } from '@x/codec';
import { declaredEncodings } from '@x/detect';
import { encodingName, getCodec, traitsOf } from '@x/encodings';
import type { TextInfo } from '@x/reader';
import { type Input, nameOf } from '../files/input.ts';
import { warn } from '../output/messages.ts';
import type { Target } from './target.ts';

/** How much of the start is searched for a declaration. */
const HEAD = 16384;

/** Watches an output for what will make another program misread it, and warns of that at the end. */
export function watchDeclarations(
  input: Input,
  { to, bom }: Target,
): { write(bytes: Uint8Array): void; end(info: TextInfo): void } {
  const head = createByteCollector();
  let room = to === 'keep' ? 0 : HEAD;
  const isScript = /\.ps[dm]?1$/i.test(input.path);
  let needsBom = false;

  return {
    write(bytes) {
      if (room > 0) head.push(bytes.subarray(0, room));
      room -= bytes.length;
      needsBom ||= isScript && !isAscii(bytes);
    },
    end(info) {
      const written = to === 'keep' ? info.encoding : to;
      const text = getCodec(written).decode(head.take(), { errors: 'replace' });
      const declared = staleDeclaration(stripBom(text), written);
      if (declared) {
        warn(`${nameOf(input)}: The text still declares ${declared}. Change that to match ${to}.`);
      }
      const { form, unitWidth } = traitsOf(written);
      const isUnmarked = form && !(bom ?? info.bom) && (info.bom || info.encoding !== written);
      if (isUnmarked && (needsBom || (isScript && unitWidth > 1))) {
        warn(
          `${nameOf(input)}: Without a BOM, Windows PowerShell reads this script in the system's code page. Pass --bom.`,
        );
      }
    },
  };
}

/** The name of another encoding than `encoding`, if the start of a text declares one. */
function staleDeclaration(head: string, encoding: string): string | undefined {
  // The resource compiler of Windows knows UTF-16 by itself, and then passes over the pragma.
  const pragmas =
    traitsOf(encoding).unitWidth > 1
      ? []
      : head.matchAll(/^[ \t]*#[ \t]*pragma[ \t]+code_page[ \t]*\([ \t]*(\d+)/gm);
  const pages = Array.from(pragmas).flatMap(([, number]) => encodingName(number) ?? []);
  return [...declaredEncodings(head), ...pages].find(
    (declared) => !covers(declared, encoding) && !covers(encoding, declared),
  );
}

/** `utf-16` covers `utf-16le`, and `utf-8` covers `utf-8-sig`. */
function covers(general: string, specific: string): boolean {
  return general === specific || general === traitsOf(specific).form;
}
