import { defineConfig } from 'vitest/config';

/** These tests see only what a user gets: packed packages, installed outside the checkout. */
export default defineConfig({
  test: {
    include: ['scripts/release/*.test.ts'],
    globalSetup: 'scripts/release/projects.ts',
    maxWorkers: '100%',
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
