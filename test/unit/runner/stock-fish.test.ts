import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compileOrThrow } from '../../../src/runner/compile/compile.ts';
import { forEachCall } from '../../../src/runner/pen-calls.ts';
import { startNodeSandbox } from '../../../src/sandbox/node-sandbox.ts';

const ask = startNodeSandbox();

function drawn(setUp, pen) {
  const main = `import { Fish, Flock, show, Vector } from 'schooling';
    const fish = new Fish(new Vector(10, 20), new Vector(1, 2));
    fish.flock = new Flock({ count: 0 });
    ${setUp}
    show({ draw(p) { fish.draw(${pen}); p.circle(1, 2, 3); } });`;
  const {
    frames: [frame],
    fault,
  } = ask({ kind: 'start', program: compileOrThrow({ 'main.ts': main }), seed: 1, sliders: {} });
  const calls = [];
  if (frame) forEachCall(frame.drawing, frame.words, (method, values) => calls.push([method, ...values]));
  return { calls, fault, length: frame?.drawing.length };
}

/** A copy of the pen is not the pen, so the fish is drawn on it call by call. */
const bothWays = (setUp) => ['p', '{ ...p }'].map((pen) => drawn(setUp, pen));

it('holds the library’s fish as one call, which is spelt out as the calls that it would have made', () => {
  const number = (most) => fc.integer({ min: -most, max: most }).map((whole) => whole / 8);
  fc.assert(
    fc.property(number(800), number(40), number(1e8), fc.constantFrom('prey', 'hunter'), (size, x, beat, role) => {
      const [short, long] = bothWays(
        `Object.assign(fish, { size: ${size}, velocity: new Vector(${x}, 1), tailBeat: ${beat} }); fish.flock.role = '${role}';`,
      );
      expect(short.length).toBeLessThan(long.length / 4);
      expect(short.calls).toEqual(
        long.calls.map((call) => call.map((one) => (typeof one === 'number' ? expect.closeTo(one, 5) : one))),
      );
    }),
    { numRuns: 30 },
  );
});

it.each([
  "fish.flock.colour = 'sliver';",
  "fish.size = 'big';",
  'fish.tailBeat = NaN;',
  'fish.velocity = { x: 1, y: 2 };',
])('reports the same fault after %s', (setUp) => {
  const [short, long] = bothWays(setUp);
  expect(short.fault).toBeDefined();
  expect(short.fault).toEqual(long.fault);
});
