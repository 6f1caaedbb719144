import { traitsOf } from '@x/encodings';

/** A way to lay text out in bytes. */
export interface Layout {
  /** UTF-8 stands for all 8-bit text. */
  encoding: string;
  width: number;
  little: boolean;
  /** Whether a program that took it for 8-bit text has rewritten its line ends. */
  rewritten: boolean;
  /** The price, in nats, of changing to it at the start of a line. */
  price: number;
}

/** Those that a file can change between. */
export const layouts: readonly Layout[] = [
  { encoding: 'utf-8', width: 1, little: true, rewritten: false, price: 10 },
  { encoding: 'utf-16le', width: 2, little: true, rewritten: false, price: 13 },
  { encoding: 'utf-16be', width: 2, little: false, rewritten: false, price: 16 },
  { encoding: 'utf-16le', width: 2, little: true, rewritten: true, price: 18 },
  { encoding: 'utf-16be', width: 2, little: false, rewritten: true, price: 21 },
  { encoding: 'utf-32le', width: 4, little: true, rewritten: false, price: 22 },
  { encoding: 'utf-32be', width: 4, little: false, rewritten: false, price: 22 },
];

/** The layout of an encoding, as it was written. */
export function layoutOf(encoding: string): Layout {
  return traitsOf(encoding).unitWidth === 1
    ? layouts[0]
    : (layouts.find((layout) => layout.encoding === encoding) as Layout);
}
