import { stripBom } from '@x/bom';
import { declaredEncodings } from '@x/detect';
import { traitsOf } from '@x/encodings';

/** The name of another encoding than `encoding`, if the start of a text declares one. */
export function staleDeclaration(head: string, encoding: string): string | undefined {
  return declaredEncodings(stripBom(head)).find(
    (declared) => !covers(declared, encoding) && !covers(encoding, declared),
  );
}

/** `utf-16` covers `utf-16le`, and `utf-8` covers `utf-8-sig`. */
function covers(general: string, specific: string): boolean {
  return general === specific || general === traitsOf(specific).form;
}
