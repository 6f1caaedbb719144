import { unpackTable } from './single-byte.ts';
import { byName } from './tables.generated.ts';

/**
 * The 256 characters of a single-byte page by byte, with U+FFFD where it has none. `name` is the
 * canonical name; any other string gives undefined.
 */
export function singleByteTable(name: string): string | undefined {
  return Object.hasOwn(byName, name) ? unpackTable(byName[name]) : undefined;
}
