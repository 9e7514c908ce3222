import { listExercises } from '../../src/course/contents.ts';
import { completeModule } from './solving.ts';
import { test } from './student.ts';

for (const module of new Set(listExercises().map((exercise) => exercise.module))) {
  test(`every exercise of module ${module} fails at first, and is then completed in the page`, async ({ page }) => {
    test.slow();
    await page.goto(`modules/${module}/`);
    await completeModule(page, module);
  });
}
