interface Patterns {
  /**
   * A control, or a character with what may compose with it: marks, Hangul's later jamo and halfwidth
   * sound marks. It takes 30 of them at most, as UAX #15's stream-safe format does.
   */
  sequence: RegExp;
  /** What a word can be read without. The long solidus is no such mark: it negates a sign. */
  droppable: RegExp;
  control: RegExp;
  digit: RegExp;
}

let compiled: Patterns | undefined;

/** They are no literals, whose Unicode properties would cost every start a millisecond to parse. */
export function patterns(): Patterns {
  const marks = '\\p{Mn}\\p{Me}';
  compiled ??= {
    sequence: new RegExp(`\\p{Cc}|[^\\p{Cc}][${marks}\u1161-\u11FF\uFF9E\uFF9F]{0,30}`, 'guy'),
    droppable: new RegExp(`(?!\u0338)[${marks}\\p{Default_Ignorable_Code_Point}]`, 'u'),
    control: category('Cc'),
    digit: category('Nd'),
  };
  return compiled;
}

function category(name: string): RegExp {
  return new RegExp(`\\p{${name}}`, 'u');
}
