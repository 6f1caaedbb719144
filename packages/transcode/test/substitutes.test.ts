import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { concatBytes } from '@x/codec';
import { chunkings, hex, onBothPaths } from '@x/testkit';
import { createTranscoder, createTranscoderStream, transcode } from '@x/transcode';
import { transcodeFile } from '@x/transcode/node';
import { expect, onTestFinished, test } from 'vitest';

const utf8 = (text) => new TextEncoder().encode(text);
const toAscii = { from: 'utf-8', to: 'us-ascii', transliterate: true };

/** Asserts the output, the count and any error, for every way to cut the input. */
function expectOutcome(input, options, expected) {
  onBothPaths(() => {
    for (const chunks of chunkings(input)) {
      const transcoder = createTranscoder(options);
      const parts = [];
      let error: unknown;
      try {
        for (const chunk of chunks) parts.push(transcoder.write(chunk));
        parts.push(transcoder.end());
      } catch (thrown) {
        error = thrown;
      }
      const { transliterated } = transcoder;
      const outcome = { bytes: concatBytes(parts), transliterated, error };
      expect(outcome).toMatchObject({ error: undefined, ...expected });
    }
  });
}

test.each([
  [utf8('Việt Nam'), { from: 'utf-8', to: 'cp1258' }, '56 69 EA F2 74 20 4E 61 6D', 0],
  [utf8('〜'), { from: 'utf-8', to: 'euc-jp' }, 'A1 C1', 0],
  [hex('F0 40'), { from: 'shift_jis', to: 'shift_jis' }, 'F0 40', 0],
  [utf8('Bu\u0308ro'), { ...toAscii, to: 'cp1252' }, '42 FC 72 6F', 1],
  [hex('56 69 EA F2 74'), { ...toAscii, from: 'cp1258', newline: 'lf' }, '56 69 65 74', 1],
  [hex('31 BD 80'), { ...toAscii, from: 'cp1252' }, '31 20 31 2F 32 45 55 52', 2],
])('%o with %j', (input, options, spelled, transliterated) => {
  expect(transcode(input, options).bytes).toEqual(hex(spelled));
  expectOutcome(input, options, { bytes: hex(spelled), transliterated });
});

test('the character that was held back is written before damage is reported', () => {
  const error = { code: 'ERR_MALFORMED', offset: 3 };
  expectOutcome(hex('61 C3 A9 FF 62'), toAscii, { bytes: utf8('ae'), error });
});

test('an error counts the units that went past the encoder, and names the way out', () => {
  const input = utf8(`${'a'.repeat(100_000)}Ł`);
  expect(() => transcode(input, { from: 'utf-8', to: 'cp1252' })).toThrow(
    /U\+0141 at index 100000 .*transliterate: true/,
  );
});

test('results have the count when the option is on', async () => {
  expect(transcode(utf8('é€'), toAscii)).toMatchObject({ transliterated: 2, replaced: 0 });
  expect(transcode(utf8('é€'))).not.toHaveProperty('transliterated');

  const stream = createTranscoderStream(toAscii);
  expect(await new Response(new Blob(['é€']).stream().pipeThrough(stream)).text()).toBe('eEUR');
  expect(stream.info?.transliterated).toBe(2);

  const folder = mkdtempSync(join(tmpdir(), 'x-transcode-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'a');
  writeFileSync(path, 'é€');
  expect(await transcodeFile(path, path, toAscii)).toMatchObject({ transliterated: 2 });
  expect(readFileSync(path, 'latin1')).toBe('eEUR');
});
