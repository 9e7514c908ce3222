import { zipSync } from 'fflate';
import { listExercises } from '../../src/course/contents.ts';
import { loadExercise } from '../../src/course/exercise.ts';
import { preview, settingsFor } from '../../src/course/programs.ts';
import { diagramFromCode } from '../../src/diagrams/from-code.ts';
import { compileOrThrow } from '../../src/runner/compile/compile.ts';
import { handInOf, savedFiles } from '../unit/classroom/hand-ins.ts';

const EXERCISES = listExercises().map(({ id }) => loadExercise(id));
/** One answer in this many is one of the exercise's known mistakes. */
const WRONG_ONE_IN = 10;

/** What makes each student's files their own. With a line of code, no two answers can be marked as one. */
export const DIFFERENCES = {
  comments: (student) => `// Student ${student}`,
  code: (student) => `const mine = ${student};`,
};

const signed = (files, line) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, `${text}\n${line}\n`]));

/** The course's own aquarium would count as ready-made and not be checked, so its names are changed. */
const renamed = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, text]) => [
      name,
      text.replace(/;$/gm, ' /**/;').replace(/\bp\b/g, 'pen').replace(/\{$/gm, '/**/ {'),
    ]),
  );

const declared = new Map();
const slidersOf = (id, files) =>
  declared.get(files) ?? declared.set(files, preview(compileOrThrow(files), id).sliders).get(files);

function workOf(student, line) {
  const work = {};
  for (const [at, { id, kind, borrow, start, solution, mistakes, otherSolutions }] of EXERCISES.entries()) {
    const isWrong = (student * 7 + at) % WRONG_ONE_IN === 0 && kind !== 'project';
    const versions = isWrong ? [...mistakes.values()] : [solution, ...otherSolutions.values()];
    const { files, order, sliders } = versions[student % versions.length] ?? solution;
    work[`checked/${id}`] = { passed: true, results: [], of: '' };
    for (const file of Object.keys(borrow)) work[`borrowing/${id}/${file}`] = 'ready-made';
    if (kind === 'order') work[`line-order/${id}`] = order;
    if (kind === 'diagram') work[`diagram/${id}`] = diagramFromCode(Object.values(files));
    if (kind === 'project') Object.assign(work, savedFiles('aquarium', signed(renamed(solution.files), line)));
    if (kind === 'code') {
      const own = Object.entries(files).filter(([name, text]) => text !== start.files[name]);
      Object.assign(work, savedFiles(id, signed(Object.fromEntries(own), line)));
    }
    if (Object.keys(sliders).length === 0) continue;
    for (const [label, setting] of Object.entries(settingsFor(sliders, slidersOf(id, files))))
      work[`slider/${id}/${label}`] = setting;
  }
  return work;
}

/** A zip as Moodle gives it, of students who have answered every exercise. `more` is added to each one's work. */
export function zipOfClass(count, differences, savedAt = 1, more = {}) {
  const entries = Array.from({ length: count }, (_, student) => [
    `Student ${student}_${student}_assignsubmission_file/work.json`,
    handInOf(`Student ${student}`, { ...workOf(student, DIFFERENCES[differences](student)), ...more }, savedAt),
  ]);
  return { name: 'class.zip', mimeType: 'application/zip', buffer: Buffer.from(zipSync(Object.fromEntries(entries))) };
}
