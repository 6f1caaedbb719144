import { traitsOf } from '@x/encodings';
import { FAMILY_COUNT, misreadingFamilies } from '../misreadings.ts';
import { isContinuation, isOtherLetter, spaceByte } from '../sequences.ts';

/**
 * What each UTF-16 unit can be in UTF-8 that was misread. There is a bit for each family of pages,
 * so that one `&` tries a pair of characters in all of them.
 */
export interface Roles {
  /** The families in which it starts a sequence. It is negative for a letter of a script but Latin. */
  starts: Int32Array;
  /** The families in which it can come right after such a start. */
  follows: Int32Array;
  /** The families in which the sequence that it starts may end with the next character. */
  startsShort: Int32Array;
}

/**
 * The last two families are the double-byte ones. Each has a second bit, this much higher, for a
 * character that starts a longer sequence or continues one.
 */
export const HALF_SHIFT = 2;
/** Those second bits. */
export const HALVES = 0b11 << FAMILY_COUNT;

let roles: Roles | undefined;

/** The roles of every unit. */
export function rolesOfUnits(): Roles {
  roles ??= createRoles();
  return roles;
}

function createRoles(): Roles {
  const [starts, follows, startsShort] = [0, 0, 0].map(() => new Int32Array(0x10000));
  let followsAlways = 0;
  misreadingFamilies().forEach((family, index) => {
    const bit = 1 << index;
    for (const misreading of family) {
      if (spaceByte(misreading)) follows[0x20] |= bit;
      const continues = traitsOf(misreading.name).multiByte ? bit | (bit << HALF_SHIFT) : bit;
      for (const unit of misreading.units) {
        const code = misreading.codes[unit];
        const isDouble = code > 0xff;
        const first = isDouble ? code >> 8 : code;
        if (isContinuation(first)) follows[unit] |= continues;
        if (first < 0xc2 || first > 0xf4) continue;
        starts[unit] |= isDouble && first >= 0xe0 ? bit << HALF_SHIFT : bit;
        if (isDouble || first < 0xe0) startsShort[unit] |= bit;
        // A double-byte character can be a whole sequence.
        if (isDouble && first < 0xe0) followsAlways |= bit;
      }
    }
  });
  for (let unit = 0; unit < follows.length; unit++) {
    follows[unit] |= followsAlways;
    if (isOtherLetter(unit)) starts[unit] |= 1 << 31;
  }
  return { starts, follows, startsShort };
}
