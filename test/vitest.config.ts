import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

/** The files that judge answers are short but slow. Left to the end, they would run alone. */
class SlowFirst extends BaseSequencer {
  async sort(files) {
    const isSlow = ({ moduleId }) => /\/(answers|exercises|finding)\.test/.test(moduleId);
    return (await super.sort(files)).sort((a, b) => isSlow(b) - isSlow(a));
  }
}

export default defineConfig({
  test: {
    include: ['test/{unit,content}/**/*.test.ts'],
    globalSetup: ['src/kernel/build.ts'],
    setupFiles: ['test/seed-properties.ts'],
    sequence: { sequencer: SlowFirst },
    maxWorkers: '100%',
    testTimeout: 60_000,
  },
});
