import { appendText, DecodeError, EncodeError, inFile, TextError } from '@x/codec';
import { expect, test, vi } from 'vitest';

const damaged = () => new DecodeError('ERR_MALFORMED', 'utf-8', 4, Uint8Array.of(0xe2, 0x82));

test('an error is recognised through another copy of the package', async () => {
  vi.resetModules();
  const copy = await import('@x/codec');
  expect(copy.TextError).not.toBe(TextError);
  const classes = [copy.TextError, copy.DecodeError, copy.EncodeError, Error];
  expect(classes.map((kind) => damaged() instanceof kind)).toEqual([true, true, false, true]);
  expect([null, 5, new Error()].some((value) => value instanceof TextError)).toBe(false);
});

test("a user's subclass recognises only its own instances", () => {
  class Mine extends EncodeError {}
  expect(new Mine('ascii', 0, 0xe9) instanceof EncodeError).toBe(true);
  expect(new EncodeError('ascii', 0, 0xe9) instanceof Mine).toBe(false);
});

test('inFile names the file once, and leaves other errors alone', () => {
  const error = inFile(inFile(damaged(), '$&.txt'), 'other.txt');
  expect(error.path).toBe('$&.txt');
  expect(error.message).toMatch(/^\$&\.txt: Invalid utf-8 at byte offset 4 \(E2 82\)/);
  expect(error.stack).toContain(error.message);
  expect(inFile(new Error('gone'), 'a.txt').message).toBe('gone');
});

test('text past the longest string is ERR_TOO_LARGE', () => {
  let text = 'x';
  expect(() => {
    for (;;) text = appendText(text, text);
  }).toThrow(expect.objectContaining({ code: 'ERR_TOO_LARGE' }));
});
