import { zipOfClass } from './full-class.ts';
import { figure, printTable } from './report.ts';

/** Seconds from `act` until the first answer is in the table, and until all are. */
async function timeMarking(page, act, students) {
  const began = performance.now();
  const since = async (selector) => {
    await page.waitForFunction((wanted) => document.querySelector(wanted), selector, { timeout: 0, polling: 200 });
    return (performance.now() - began) / 1000;
  };
  await act();
  const first = await since(students);
  const all = await since('[data-marking="done"]');
  const run = Number(await page.locator('[data-marking]').getAttribute('data-checks-run'));
  return { first, all, run, since, said: await page.locator('[data-marking] progress + span').innerText() };
}

const PASSED = 'td[data-status="passed"]';
const dropOn = (page, zip) => () => page.getByLabel('Add hand-ins').setInputFiles(zip);

/** Gives rows for the table of targets. `onPage` lends a page in a new browser profile. */
export async function timeClass(onPage, { few = 30, many = 300, kinds = ['comments', 'code'] } = {}) {
  const rows = [];
  const row = (what, { first, all, said }, run) => rows.push([what, said, run, figure(first), figure(all)]);
  const timeOf = (count, kind) =>
    onPage(async (page) => {
      await page.goto('teachers/class/');
      const marked = await timeMarking(page, dropOn(page, zipOfClass(count, kind)), PASSED);
      row(`${count} that differ in ${kind}`, marked, marked.run);
      return marked.all;
    });
  const targets = [];
  for (const kind of kinds) {
    const time = await timeOf(few, kind);
    console.error(`${few} that differ in ${kind}: ${figure(time)} s`);
    targets.push([`${few} full hand-ins that differ in ${kind}`, 'under 45 s', `${figure(time)} s`, time < 45]);
    if (!many) continue;
    const ratio = (await timeOf(many, kind)) / time;
    console.error(`${many} of them: ${figure(ratio * time)} s`);
    targets.push([`${many} of them`, 'at most 10 times as long', `${figure(ratio)} times`, ratio <= 10]);
  }
  await onPage(async (page) => {
    await page.goto('teachers/class/');
    const marked = await timeMarking(page, dropOn(page, zipOfClass(3, 'code')), PASSED);
    rows.push([
      '3 that differ in code, with the cause of every failure',
      marked.said,
      marked.run,
      '',
      figure(await marked.since('[data-unexplained="0"]')),
    ]);
    await page.waitForTimeout(1000);
    const reloaded = await timeMarking(page, () => page.reload(), PASSED);
    row('The same after a reload', reloaded, reloaded.run);
    const again = await timeMarking(
      page,
      dropOn(page, zipOfClass(3, 'code', 2, { 'note/my-rule': 'new' })),
      '.class-table th small',
    );
    row('Handed in again, with a new note', again, again.run - reloaded.run);
  });
  printTable(['Hand-ins', 'The page says', 'Checks run', 'First mark, s', 'All marks, s'], rows);
  return targets;
}
