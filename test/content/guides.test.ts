import { join } from 'node:path';
import { expect, it } from 'vitest';
import { MODULES_FOLDER, namesIn, readText } from '../../src/course/folders.ts';

it.each(namesIn(MODULES_FOLDER))('the guide of %s has notes for every section, and answers its questions', (folder) => {
  const [lesson, guide] = ['en.mdx', 'teacher.en.mdx'].map((name) => readText(join(MODULES_FOLDER, folder, name)));
  const headings = [...lesson.matchAll(/^## (.+)$/gm)].map(([, heading]) => heading);
  expect([...guide.matchAll(/^<Step(?: heading="(.+)")?>$/gm)].map(([, heading]) => heading)).toEqual([
    undefined,
    ...headings,
  ]);
  const [, questions] = /^## Questions for the room\n([\s\S]*?)^## /m.exec(guide);
  expect(questions).toContain('<Ask');
  expect(questions.replace(/<Ask[\s\S]*?<\/Ask>/g, '')).not.toContain('?');
});
