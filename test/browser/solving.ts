import { listExercises } from '../../src/course/contents.ts';
import { loadExercise } from '../../src/course/exercise.ts';
import { diagramFromCode } from '../../src/diagrams/from-code.ts';
import { deskOf, expect, test } from './student.ts';
import { languageOf, say } from './words.ts';

async function writeCode(desk, { start, solution }) {
  for (const [name, source] of Object.entries(solution.files)) {
    if (source === start.files[name]) continue;
    if (name in start.files) await desk.tab(name).click();
    else await desk.addFile(name);
    await desk.write(source);
  }
  for (const [label, value] of Object.entries(solution.sliders)) await desk.setSlider(label, value);
}

async function sortLines(desk, { start, solution }) {
  const order = [...start.order];
  for (const [place, key] of solution.order.entries()) {
    const up = desk.root.locator(`[data-line="${key}"]`).getByRole('button', { name: /^Move up/ });
    for (let moves = order.indexOf(key) - place; moves > 0; moves--) await up.press('Enter');
    order.splice(place, 0, ...order.splice(order.indexOf(key), 1));
  }
}

async function buildDiagram(desk, { start, solution }) {
  const [given, wanted] = [start, solution].map(({ files }) => diagramFromCode(Object.values(files)).classes);
  const field = (label) => desk.root.getByLabel(say(desk.page, label), { exact: true });
  for (const { name } of wanted.filter((box) => !given.some((old) => old.name === box.name))) {
    await desk.button('Add a class').click();
    await field('Class name').fill(name);
    await field('Class name').press('Enter');
  }
  for (const box of wanted) {
    const old = given.find(({ name }) => name === box.name);
    await desk.root.getByRole('tab', { name: box.name, exact: true }).click();
    await desk.root.getByLabel(say(desk.page, 'Extends')).selectOption(box.extends ?? '');
    for (const [kind, add, members, had] of [
      ['Attribute', 'Add an attribute', box.attributes, old?.attributes.length ?? 0],
      ['Method', 'Add a method', box.methods, old?.methods.length ?? 0],
    ]) {
      for (const [index, member] of [...members.entries()].slice(had)) {
        await desk.button(add).click();
        const row = say(desk.page, `${kind} {number}`, { number: index + 1 });
        for (const part of ['name', 'type', 'parameters', 'returns'].filter((key) => member[key])) {
          await field(`${row}: ${say(desk.page, part)}`).fill(member[part]);
        }
        if (member.link) await field(`${row}: ${say(desk.page, 'kind of link')}`).selectOption(member.link);
      }
    }
  }
}

const SOLVERS = { code: writeCode, project: writeCode, sliders: writeCode, order: sortLines, diagram: buildDiagram };

/** Completes each exercise of the open module, and fails one of each kind first. exercises.test.ts fails them all. */
export async function completeModule(page, module, look = async () => {}) {
  const exercises = listExercises().filter((exercise) => exercise.module === module);
  for (const { id, kind } of exercises) {
    await test.step(id, async () => {
      const exercise = loadExercise(id, languageOf(page));
      const desk = await deskOf(page, id);
      if (exercises.find((other) => other.kind === kind).id === id) {
        await desk.check('failed');
        await expect(desk.root.locator('.verdict')).toBeVisible();
        await look();
      }
      await SOLVERS[exercise.kind](desk, exercise);
      await desk.check('passed');
      await expect(desk.root.locator('[data-problem]')).toHaveCount(0);
      await look();
    });
  }
  await expect(page.locator('.exercise-links .is-passed')).toHaveCount(exercises.length);
}
