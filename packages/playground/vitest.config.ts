import { defineConfig } from 'vitest/config';

/** These tests need Chromium, so they lie outside the `test` folders that `npm test` runs. */
export default defineConfig({
  test: {
    include: ['browser/*.test.ts'],
    testTimeout: 120_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
