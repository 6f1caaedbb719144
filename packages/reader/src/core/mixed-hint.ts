import { DecodeError } from '@x/codec';

/**
 * Adds to the message of malformed bytes that they may be a line in another encoding. Any other
 * error comes back unchanged.
 */
export function withMixedHint(error: unknown): unknown {
  if (!(error instanceof DecodeError) || error.code !== 'ERR_MALFORMED') return error;
  const { message, stack, encoding, bytes } = error;
  const cesu = encoding === 'utf-8' && bytes[0] === 0xed ? ", or has CESU-8's surrogates" : '';
  error.message = `${message} If this line is in another encoding${cesu}, pass mixed: true.`;
  error.stack = stack?.replace(message, () => error.message);
  return error;
}
