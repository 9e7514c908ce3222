import { chromium } from '@playwright/test';
import { listExercises } from '../../src/course/contents.ts';
import { findBrowser } from '../../src/setup/find-browser.ts';
import { weighReading, weighRunning } from '../browser/script-weight.ts';
import startSite from '../browser/start-site.ts';
import { CROWD, CROWD_STYLES } from './crowd-styles.ts';
import { BARE_LOOPS, costOfGuard } from './loop-guard.ts';
import { figure, median, printTargets } from './report.ts';
import { SLOWDOWN, slowDown } from './slow-laptop.ts';
import { twoHundredFish } from './student-program.ts';
import {
  openCrowd,
  openSchool,
  paceOf,
  runToFirstFrame,
  timeBareCrowd,
  timeToBarePaint,
  timeToRunningTank,
} from './time-exercise.ts';
import { checkToExplanation, WRONG_ANSWERS } from './time-explaining.ts';
import { timeClass } from './time-marking.ts';
import { memoryOfRuns, memoryOfSteps } from './weigh-memory.ts';

const modules = [...new Set(listExercises().map(({ module }) => module))];
const SCREENS = [
  { width: 1366, height: 768 },
  { width: 390, height: 844 },
];

/** Every shift from the first paint, through a scroll down the page's first screens, added up. */
async function layoutShift(page, path, screen) {
  await slowDown(page, { isWorkerSlowed: false });
  await page.setViewportSize(screen);
  await page.goto(path);
  return page.evaluate(async () => {
    let total = 0;
    new PerformanceObserver((list) => {
      for (const { value } of list.getEntries()) total += value;
    }).observe({ type: 'layout-shift', buffered: true });
    const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
    await pause(1000);
    for (const island of [...document.querySelectorAll('[data-exercise]')].slice(0, 2)) {
      island.scrollIntoView();
      await pause(1500);
    }
    return total;
  });
}

async function crowdRow(onPage, what, program) {
  const measure = async (page) => paceOf(await openCrowd(page, program));
  const { steps, pictures } = await onPage(measure, { serviceWorkers: 'block' });
  return [what, '60 steps a second', `${steps.toFixed(0)} (${pictures.toFixed(0)} pictures)`, Math.round(steps) >= 60];
}

const parts = {
  marking: (onPage) => timeClass(onPage),
  async exercise(onPage) {
    const targets = [];
    for (const isWorkerSlowed of [false, true]) {
      const [{ steps, pictures }, wait] = await onPage(async (page) => {
        await slowDown(page, { isWorkerSlowed });
        const desk = await openSchool(page);
        return [await paceOf(desk), await runToFirstFrame(desk)];
      });
      const slowed = isWorkerSlowed ? 'page and worker slowed' : 'page slowed';
      const pace = `${steps.toFixed(0)} (${pictures.toFixed(0)} pictures)`;
      targets.push([`200 fish of student code, ${slowed}`, '60 steps a second', pace, Math.round(steps) >= 60]);
      if (isWorkerSlowed)
        targets.push([`The same, ${slowed}`, '45 pictures a second', pictures.toFixed(0), Math.round(pictures) >= 45]);
      targets.push([`Run to first frame, ${slowed}`, 'under 150 ms', `${wait.toFixed(0)} ms`, wait < 150]);
    }
    return targets;
  },

  async crowd(onPage) {
    const bare = await onPage(timeBareCrowd);
    return [
      await crowdRow(onPage, '3,000 fish of student code in My aquarium', CROWD),
      ['The same step in the library alone', 'under 16.7 ms', `${bare.toFixed(1)} ms`, bare < 1000 / 60],
    ];
  },

  async styles(onPage) {
    const rows = [];
    for (const [style, program] of Object.entries(CROWD_STYLES)) rows.push(await crowdRow(onPage, style, program));
    return rows;
  },

  async opening(onPage) {
    const targets = [];
    for (const [what, measure] of [
      ['Opening an exercise to its running tank, cold, page slowed', timeToRunningTank],
      ['The same to its first paint, with no script', timeToBarePaint],
    ]) {
      const times = [];
      for (let visit = 0; visit < 5; visit++)
        times.push(await onPage((page) => slowDown(page, { isWorkerSlowed: false }).then(() => measure(page))));
      const time = median(times) / 1000;
      targets.push([what, '1.5 s', `${time.toFixed(2)} s`, time <= 1.5]);
    }
    return targets;
  },

  async memory(onPage) {
    const row = (what, sizes) => [
      what,
      'level',
      sizes.map((size) => `${size.toFixed(1)} MB`).join(', '),
      sizes.at(-1) < 1.1 * sizes[0],
    ];
    const options = { serviceWorkers: 'block' };
    return [
      row('Memory after 30, 60 and 90 minutes of steps', await onPage(memoryOfSteps, options)),
      row('Memory after 50, 100, 150 and 200 Runs', await onPage(memoryOfRuns, options)),
    ];
  },

  async explain(onPage) {
    const times = [];
    for (const answer of WRONG_ANSWERS) {
      times.push(await onPage((page) => checkToExplanation(page, answer), { serviceWorkers: 'block' }));
      console.error(`${times.at(-1).toFixed(0).padStart(6)} ms  ${answer.id}, ${answer.name}`);
    }
    times.sort((a, b) => a - b);
    const [middle, most, all] = [0.5, 0.9, 1].map((share) => times[Math.ceil(times.length * share) - 1] / 1000);
    const measured = `${most.toFixed(2)} s (half in ${middle.toFixed(2)} s, all ${times.length} in ${all.toFixed(1)} s)`;
    return [['Check to the full explanation, nine in ten, not slowed', 'under 2 s', measured, most < 2]];
  },

  async guard(onPage) {
    const targets = [];
    for (const [name, files] of Object.entries({ '200 fish': twoHundredFish(), 'bare loops': BARE_LOOPS })) {
      const cost = await onPage((page) => costOfGuard(page, files));
      targets.push([`Loop guard, ${name}`, 'under 20%', `${(100 * cost).toFixed(0)}%`, cost < 0.2]);
    }
    return targets;
  },

  async shift(onPage) {
    let worst = { shift: -1 };
    for (const path of ['', 'big-school/', ...modules.map((module) => `modules/${module}/`)]) {
      for (const screen of SCREENS) {
        const shift = await onPage((page) => layoutShift(page, path, screen));
        if (shift > worst.shift) worst = { shift, where: `/${path} at ${screen.width} px` };
      }
    }
    return [
      ['Layout shift, worst page', 'under 0.02', `${worst.shift.toFixed(3)} (${worst.where})`, worst.shift < 0.02],
    ];
  },

  async size(onPage) {
    let reading = 0;
    for (const module of modules) reading = Math.max(reading, await onPage((page) => weighReading(page, module)));
    const running = await onPage((page) => weighRunning(page, 'cohesion'));
    return [
      ['Script before a tank is in view, worst lesson', 'at most 50 kB', `${figure(reading)} kB`, reading <= 50],
      ['Script to run an exercise', 'at most 450 kB', `${figure(running)} kB`, running <= 450],
    ];
  },
};

export const PAGE_PARTS = Object.keys(parts);

export async function timePages(names) {
  const stopSite = await startSite();
  const browser = await chromium.launch({ executablePath: findBrowser(), args: ['--disable-background-networking'] });
  const onPage = async (measure, options) => {
    const context = await browser.newContext({ baseURL: process.env.SITE_ADDRESS, viewport: SCREENS[0], ...options });
    return measure(await context.newPage()).finally(() => context.close());
  };
  try {
    console.log(`\nChromium ${browser.version()}, slowed ${SLOWDOWN} times`);
    const targets = [];
    for (const name of names) {
      console.error(`Measuring: ${name}`);
      targets.push(...(await parts[name](onPage)));
    }
    printTargets(targets);
  } finally {
    await browser.close();
    stopSite();
  }
}
