import { compileOrThrow } from '../../src/runner/compile/compile.ts';
import { bundleWorker } from '../../src/sandbox/bundle.ts';
import { median } from './report.ts';

const GUARD = /if\(\(\+\+__rounds&\d+\)===0\)[^;]*;/g;

/** Nothing but a loop in a loop round a little arithmetic, where the guard is the largest share it can be. */
export const BARE_LOOPS = {
  'main.ts': `import { random, show, Vector } from 'schooling';
const places = Array.from({ length: 500 }, () => new Vector(random(800), random(500)));
let near = 0;
show({
  update() {
    for (const a of places) {
      for (const b of places) {
        if (a.distanceTo(b) < 50) near++;
      }
    }
  },
});`,
};

function withoutGuards(program) {
  const bare = Object.entries(program).map(([name, file]) => [name, { ...file, code: file.code.replace(GUARD, '') }]);
  if (bare.every(([name, { code }]) => code === program[name].code)) throw new Error('Found no loop guard to remove.');
  return Object.fromEntries(bare);
}

/** Runs in a worker. It takes hold of what it needs first, since serving takes the globals away. */
function timeRequests({ startServing }) {
  const [post, listen, now] = [postMessage.bind(self), addEventListener.bind(self), performance.now.bind(performance)];
  const serve = startServing(({ fault }) => {
    if (fault) throw new Error(JSON.stringify(fault));
  });
  listen('message', ({ data: requests }) => {
    const began = now();
    for (const request of requests) serve(request);
    post(now() - began);
  });
}

/** The share that the guard adds to a step. The two programs take turns, so that both meet the same noise. */
export function costOfGuard(page, files) {
  const guarded = compileOrThrow(files);
  const source = `${bundleWorker('serve')};(${timeRequests})(worker);`;
  return page
    .evaluate(
      async ([source, programs]) => {
        const workers = programs.map(() => new Worker(URL.createObjectURL(new Blob([source]))));
        const time = (worker, requests) =>
          new Promise((resolve, reject) => {
            worker.onmessage = ({ data }) => resolve(data);
            worker.onerror = ({ message }) => reject(new Error(message));
            worker.postMessage(requests);
          });
        for (const [index, program] of programs.entries()) {
          await time(workers[index], [{ kind: 'start', program, seed: 1, sliders: {} }]);
        }
        const steps = Array(10).fill({ kind: 'step', count: 1, sliders: {} });
        const ratios = [];
        for (let turn = 0; turn < 45; turn++)
          ratios.push((await time(workers[0], steps)) / (await time(workers[1], steps)));
        return ratios;
      },
      [source, [guarded, withoutGuards(guarded)]],
    )
    .then((ratios) => median(ratios.slice(5)) - 1);
}
