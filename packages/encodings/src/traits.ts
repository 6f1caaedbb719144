import type { Codec, SchemeCodec } from '@x/codec';

/** What an encoding is like. @internal */
export interface Traits {
  /** The Unicode encoding form. Only these have a byte order mark. */
  readonly form?: 'utf-8' | 'utf-16' | 'utf-32';
  /** The bytes in a code unit. */
  readonly unitWidth: 1 | 2 | 4;
  /** The order of those bytes, where the name fixes it. */
  readonly endianness?: 'little' | 'big';
  /** For a name that stands for a byte order mark too: its plain encodings, the default first. */
  readonly plain?: readonly string[];
  /** Whether plain ASCII text reads as itself. */
  readonly asciiCompatible: boolean;
  /** Whether it is a legacy encoding in which a character can take several bytes. */
  readonly multiByte: boolean;
  /** Whether what a byte means depends on shift sequences before it. */
  readonly stateful: boolean;
  /**
   * Whether those are the escape sequences of ISO-2022-JP, which outlast a line and must not come
   * two in a row. In our other stateful encodings, every line starts in ASCII.
   */
  readonly escapes: boolean;
  /** Whether it is EBCDIC, in which NL (byte 15, U+0085) ends a line too. */
  readonly ebcdic: boolean;
}

const page: Traits = {
  unitWidth: 1,
  asciiCompatible: true,
  multiByte: false,
  stateful: false,
  escapes: false,
  ebcdic: false,
};

let table: Map<string, Traits> | undefined;

/** Every encoding that is not an ordinary single-byte page. */
function createTable(): Map<string, Traits> {
  const utf16 = { form: 'utf-16', unitWidth: 2, asciiCompatible: false } as const;
  const utf32 = { form: 'utf-32', unitWidth: 4, asciiCompatible: false } as const;
  const rows: [names: string, Partial<Traits>][] = [
    ['utf-8', { form: 'utf-8' }],
    ['utf-8-sig', { form: 'utf-8', plain: ['utf-8'] }],
    ['utf-16', { ...utf16, plain: ['utf-16le', 'utf-16be'] }],
    ['utf-16le', { ...utf16, endianness: 'little' }],
    ['utf-16be', { ...utf16, endianness: 'big' }],
    ['utf-32', { ...utf32, plain: ['utf-32le', 'utf-32be'] }],
    ['utf-32le', { ...utf32, endianness: 'little' }],
    ['utf-32be', { ...utf32, endianness: 'big' }],
    ['shift_jis euc-jp gbk gb18030 big5 euc-kr cesu-8', { multiByte: true }],
    ['iso-2022-jp', { multiByte: true, stateful: true, escapes: true }],
    ['iso-2022-kr', { multiByte: true, stateful: true }],
    // Their shift sequences are printable ASCII.
    ['utf-7 utf-7-imap hz-gb-2312', { multiByte: true, stateful: true, asciiCompatible: false }],
    // These have characters of their own in place of one or two of ASCII's.
    ['ibm864 iso646-cn iso646-jp', { asciiCompatible: false }],
    ['ibm037 ibm273 ibm500 ibm1047 ibm1140 ibm1141', { asciiCompatible: false, ebcdic: true }],
  ];
  return new Map(
    rows.flatMap(([names, traits]) =>
      names.split(' ').map((name) => [name, { ...page, ...traits }]),
    ),
  );
}

/**
 * The traits of a codec, or of the encoding with a canonical name. A caller's own codec has those
 * of its name if that is one of ours. Otherwise it counts as a single-byte page that keeps ASCII,
 * and as stateful if its scheme has `fork`.
 * @internal
 */
export function traitsOf(encoding: string | Codec): Traits {
  table ??= createTable();
  if (typeof encoding === 'string') return table.get(encoding) ?? page;
  const forks = (encoding as Partial<SchemeCodec>).scheme?.fork !== undefined;
  return table.get(encoding.name) ?? (forks ? { ...page, stateful: true } : page);
}
