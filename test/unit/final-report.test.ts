import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readHandIn } from '../../src/work/hand-in.ts';
import { keptPlots } from '../../src/work/kept-plots.ts';
import { SavedWork } from '../../src/work/saved-work.ts';
import { exampleOwner, fileSlot, passedSlot, rubricSlot } from '../../src/work/slots.ts';
import { ruleMethodsIn } from '../../src/your-work/final-report/rule-methods.ts';

it('opens the frozen plots, rubric and example edits whole', () => {
  const work = SavedWork.of(readHandIn(readFileSync('test/data/final-project-v1.schooling.json')).work);
  expect(keptPlots(work)).toEqual([
    {
      id: '1797847000000',
      at: 1797847000000,
      every: 5,
      values: [0.1, 0.5, 0.9],
      sliders: { Frygt: 0.2 },
      wereSlidersMoved: false,
    },
  ]);
  expect(work.get(rubricSlot('plan'))).toBe('good');
  expect(work.get(fileSlot(exampleOwner('first-run'), 'main.ts')).text).toBe('// min ændring\n');
  expect(work.get(passedSlot(exampleOwner('first-run')))).toBe(true);
});

const fishWith = (rule) => `class Cod {\n  swim() { /* slider() */ }\n\n  // Mine.\n  hide() {\n    ${rule}\n  }\n}`;

it.each([
  ['in the method', { 'cod.ts': fishWith("return slider('Fear', 0, 1, 0);") }],
  ['in a variable', { 'cod.ts': `const fear = slider('Fear', 0, 1, 0);\n${fishWith('return fear;')}` }],
  [
    'by a function',
    { 'main.ts': "slider('Fear', 0, 1, 0, (v) => {\n  cod.fear = v;\n});", 'cod.ts': fishWith('return this.fear;') },
  ],
])('finds the student’s rule, with its comment, when the slider is read %s', (_how, files) => {
  expect(ruleMethodsIn(files)).toEqual([
    { file: 'cod.ts', source: expect.stringMatching(/^\/\/ Mine.\nhide\(\) \{\n {2}return.*\n\}$/) },
  ]);
});

it('finds no rule without a slider', () => {
  expect(ruleMethodsIn({ 'cod.ts': fishWith('return 1;') })).toEqual([]);
});
