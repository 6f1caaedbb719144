import { MAX_RUN } from '@x/codec';
import { expect, test } from 'vitest';
import { BLOCK } from '../src/layout.ts';

// Neither package imports the other, and a longer run would overrun the kernels' scratch memory.
test('the longest run that @x/codec gives a scheme fits in a block', () => {
  expect(MAX_RUN).toBeLessThanOrEqual(BLOCK);
});
