import { listExercises } from '../../src/course/contents.ts';
import { LANGUAGES, prefixOf } from '../../src/course/translation/languages.ts';
import { weighReading, weighRunning } from './script-weight.ts';
import { expect, test } from './student.ts';

test.use({ hasEditorHelp: true });

for (const prefix of LANGUAGES.map(prefixOf)) {
  test(`a lesson under /${prefix} loads at most 50 kB of script before a tank or editor is in view`, async ({
    page,
  }) => {
    for (const module of new Set(listExercises().map(({ module }) => module))) {
      const weight = await weighReading(page, module, prefix);
      expect.soft(weight, `module ${module}`).toBeLessThanOrEqual(50);
      expect(weight).toBeGreaterThan(5);
    }
  });

  test(`running an exercise under /${prefix} takes at most 450 kB of script`, async ({ page }) => {
    const weight = await weighRunning(page, 'cohesion', prefix);
    expect(weight).toBeLessThanOrEqual(450);
    // p5 alone is more than this, so a lower figure means that scripts went uncounted.
    expect(weight).toBeGreaterThan(100);
  });
}
