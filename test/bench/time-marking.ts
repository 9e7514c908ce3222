import { zipOfClass } from './full-class.ts';
import { figure, printTable, printTargets } from './report.ts';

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

export async function timeClass(newPage, sizes = [30, 300]) {
  const rows = [];
  const results = [];
  const PASSED = 'td[data-status="passed"]';
  for (const count of sizes) {
    const page = await newPage();
    const drop = (zip) => () => page.getByLabel('Add hand-ins').setInputFiles(zip);
    const row = (what, { first, all, said }, run) => rows.push([what, said, run, figure(first), figure(all)]);
    await page.goto('teachers/class/');
    const marked = await timeMarking(page, drop(zipOfClass(count)), PASSED);
    row(`${count} hand-ins`, marked, marked.run);
    results.push(marked.all);
    if (count === sizes[0]) {
      rows.push(['… and the cause of every failure', '', '', '', figure(await marked.since('[data-unexplained="0"]'))]);
      await page.waitForTimeout(1000);
      const reloaded = await timeMarking(page, () => page.reload(), PASSED);
      row('After a reload', reloaded, reloaded.run);
      const edit = (work) => ({ ...work, 'note/my-rule': 'new' });
      const again = await timeMarking(page, drop(zipOfClass(count, 2, edit)), '.class-table th small');
      row('Handed in again, with a new note', again, again.run - reloaded.run);
    }
    await page.context().close();
  }
  printTable(['Class overview', 'The page says', 'Checks run', 'First mark, s', 'All marks, s'], rows);
  const [few, many] = results;
  printTargets([
    [`${sizes[0]} full hand-ins`, 'under 45 s', `${figure(few)} s`, few < 45],
    ...(many
      ? [[`${sizes[1]} hand-ins`, 'at most 10 times as long', `${figure(many / few)} times`, many <= 10 * few]]
      : []),
  ]);
}
