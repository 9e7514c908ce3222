import { listExercises } from '../../src/course/contents.ts';
import { completeModule } from './solving.ts';
import { test } from './student.ts';

// offline.spec.ts completes module 8 in the same way.
const modules = new Set(listExercises().flatMap(({ module }) => (module === 8 ? [] : module)));

for (const module of modules) {
  test(`every exercise of module ${module} is completed in the page`, async ({ page }) => {
    test.slow();
    await page.goto(`modules/${module}/`);
    await completeModule(page, module);
  });
}
