import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/{unit,content}/**/*.test.ts'],
    setupFiles: ['test/seed-properties.ts'],
    testTimeout: 60_000,
  },
});
