import { checkText } from '@x/codec';
import { checkAmount, rulerOf, type Unit } from './units.ts';

/**
 * A position in `text`, from one unit to another. One that falls inside a unit of `to` rounds down,
 * and one past the end of the text is a `RangeError`.
 */
export function convertOffset(text: string, offset: number, from: Unit, to: Unit): number {
  checkText(text);
  checkAmount('offset', offset);
  const source = rulerOf('from', from);
  const target = rulerOf('to', to);
  const index = source.indexAt(text, offset);
  if (index === text.length && offset > source.count(text)) {
    throw new RangeError(
      `offset ${offset} is past the end of the text, whose length in ${from} is ${source.count(text)}`,
    );
  }
  return from === to ? offset : target.count(text.slice(0, target.floor(text, index)));
}
