import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/{unit,content}/**/*.test.ts'],
    globalSetup: ['src/kernel/build.ts'],
    setupFiles: ['test/seed-properties.ts'],
    maxWorkers: '100%',
    testTimeout: 60_000,
  },
});
