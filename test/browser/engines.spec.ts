import { test as base, expect } from '@playwright/test';
import { inquiryFor } from '../../src/desk/results/inquiry.ts';
import { findSlips } from '../../src/feedback/slips.ts';
import { compile } from '../../src/runner/compile/compile.ts';
import { bundleWorker } from '../../src/sandbox/bundle.ts';
import { findWebKit } from '../../src/setup/find-browser.ts';
import { HABITS } from '../unit/feedback/habits.ts';
import { WHEN_RUN } from '../unit/feedback/slips.ts';
import { TRACED } from '../unit/feedback/traced.ts';
import { DeskInEngine } from './any-engine.ts';
import { ENGINES } from './engines.ts';
import { sketchFiles } from './p5-user.ts';
import { cohesionWith, mistakeOf, solutionOf } from './student.ts';

/** In the page: puts requests to a worker until one ends in a fault, and gives the answers. A tank gets a new worker. */
async function answersTo(requests) {
  const start = (address) => {
    const [worker, { port1, port2 }] = [new Worker(address), new MessageChannel()];
    worker.postMessage(null, [port2]);
    return { worker, port1 };
  };
  const isTank = requests[0].kind === 'start';
  window.investigator ??= start(window.workerAddresses[1]);
  const { worker, port1 } = isTank ? start(window.workerAddresses[0]) : window.investigator;
  const ask = (request) =>
    new Promise((resolve) => {
      port1.onmessage = ({ data }) => data.kind !== 'busy' && resolve(data);
      port1.postMessage(request);
    });
  const answers = [];
  for (const request of requests) if (!answers.at(-1)?.fault) answers.push(await ask(request));
  if (isTank) worker.terminate();
  return JSON.stringify(answers.map(({ fault, advice, problem }) => ({ fault, advice, problem })));
}

for (const [engine, start] of Object.entries(ENGINES)) {
  const test = base.extend({
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads from this what a fixture needs
    tab: async ({}, use) => {
      const tab = await start();
      await use(tab);
      await tab.close();
    },
  });

  test.describe(`in ${engine}`, () => {
    test.skip(
      engine === 'WebKit' && !findWebKit() && !process.env.CI,
      'WebKit was skipped: this system has none to install',
    );
    test.slow();

    test('read, edit, run, check, endless loop, reload, share, and a p5 sketch', async ({ tab, baseURL }) => {
      const desk = new DeskInEngine(tab, '[data-exercise="cohesion"]');
      await tab.goto(`${baseURL}modules/8/`);
      expect(await tab.evaluate(() => document.querySelector('.katex-display').offsetHeight)).toBeGreaterThan(10);
      await desk.arrive();
      await desk.write(mistakeOf('cohesion', 'reversed'));
      await desk.press('Check');
      await desk.see('[data-check="failed"]');
      await desk.textOf(' .verdict').toContain('your subtraction is reversed');
      await desk.see(' [data-finding="subtraction-reversed"]');

      for (const [slip, code, line] of [
        ['this.velocity.mag();', 'p5-vector-name', 8],
        ['\nreturn this.cohesion(neighbours);', 'endless-recursion', 9],
        ['for (;;);', 'endless-loop', 8],
      ]) {
        await desk.write(cohesionWith(slip));
        await desk.press('Run');
        await desk.textOf(` [data-problem="${code}"]`).toContain(`cohesion.ts, line ${line}`);
      }
      await tab.reload();
      await desk.arrive();
      await desk.textOf(' .tank-notice').toBe('Press Run to start your code.');
      await desk.textOf(' .cm-content').toContain('for (;;);');

      await desk.write(`${solutionOf('cohesion')}// blåhval`);
      await tab.type(' og torsk');
      await desk.press('Run');
      await desk.swims();
      await desk.press('Check');
      await desk.see('[data-check="passed"]');

      await desk.press('Share');
      await desk.see(' dialog input');
      await tab.goto(await tab.evaluate(() => document.querySelector('dialog input').value));
      await desk.arrive();
      await desk.textOf(' .cm-content').toContain('// blåhval og torsk');
      await desk.see('[data-state="idle"]');
      if (engine === 'Chromium') return;

      const aquarium = new DeskInEngine(tab, '[data-desk]');
      await tab.goto(`${baseURL}aquarium/`);
      await aquarium.arrive();
      await aquarium.write(sketchFiles('pixels')['sketch.js']);
      await aquarium.press('Run');
      await aquarium.see(' [data-left-out="p5-without-picture"]');
      await aquarium.swims();
    });

    // Chromium has Node's engine, where the unit tests run the same list.
    if (engine === 'Chromium') return;
    test('every slip gets the same words, file, line and repair as in the unit tests', async ({ tab, baseURL }) => {
      await tab.goto(`${baseURL}credits/`);
      await tab.evaluate(
        (sources) => {
          window.workerAddresses = sources.map((source) =>
            URL.createObjectURL(new Blob([source], { type: 'text/javascript' })),
          );
        },
        [bundleWorker('worker'), bundleWorker('investigator')],
      );
      const ask = async (...requests) => JSON.parse(await tab.evaluate(answersTo, requests));
      const step = { kind: 'step', count: 1, sliders: {} };
      for (const [code, files, line, repaired] of [...WHEN_RUN, ...HABITS, ...TRACED]) {
        const { program } = compile(files, findSlips);
        if (!program) continue;
        const answers = await ask({ kind: 'start', program, seed: 1, sliders: {}, album: {} }, step, step, step, step);
        const { fault } = answers.at(-1);
        const advice = answers.flatMap((answer) => answer.advice).filter((one) => one.code !== 'never-shown');
        const tank = { seed: 1, steps: [{ count: answers.length, sliders: {} }], fault };
        const [found] = await ask(inquiryFor({ files: [] }, { files, sliders: {}, tank, advice }));
        const problem = found.problem ?? found.advice[0];
        expect
          .soft({ ...problem, hasRepair: problem?.repair !== undefined }, JSON.stringify(fault))
          .toMatchObject({ code, place: { file: Object.keys(files)[0], line }, hasRepair: repaired !== undefined });
      }
    });
  });
}
