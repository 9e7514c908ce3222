import { describe, expect, it } from 'vitest';
import { loadExercise } from '../../../src/course/exercise.ts';
import { boxesAt, referencesInWords } from '../../../src/desk/stepper/boxes.ts';
import { callOf, inRound, nextLine, resultsByLine, roundsOf } from '../../../src/desk/stepper/moves.ts';
import { Staging } from '../../../src/desk/stepper/scene.ts';
import { fishIn, traceOf } from '../../../src/runner/trace.ts';
import { MOST_STEPS } from '../../../src/runner/walk/limits.ts';
import { withRule } from '../runner/run-code.ts';
import { walkOf, walkOfSlip, walkOfTank } from './walk-of.ts';

const variablesOf = (step) =>
  Object.fromEntries(step.calls.at(-1).variables.map(({ name, value }) => [name, value.text]));

describe('what the steps say', () => {
  it('gives the way of an if, with its values put in', () => {
    const { said } = walkOf(
      'const a = 3, b = 9;\nif (a > 5 && b > 5) a.toFixed();\nelse if (!(a < 0) || b) b.toFixed();',
    );
    expect(said).toContain(
      '`a > 5 && b > 5` is false, so the `else` runs. With the values put in, the test is `3 > 5 && …`.',
    );
    expect(said.join()).toContain(
      'is true, so the lines of the `if` run. With the values put in, the test is `!(3 < 0) || …`',
    );
  });

  it('tells a change to an object from a name that gets another object', () => {
    const { said, steps } = walkOf('const home = [1];\nlet fish = home;\nfish.push(2);\nfish = [3];');
    expect(said.at(-1)).toMatch(/^`fish` now points at another object.*`home` still points at the old one/);
    const now = variablesOf(steps.at(-1)).home;
    expect([resultsByLine(steps, steps.length - 1).get(1), now === variablesOf(steps[0]).home]).toEqual([
      `home = ${now}`,
      false,
    ]);
  });

  it('tells of counts, jumps, an empty list and a result that is dropped', () => {
    const { said } = walkOf(`import { Vector } from 'schooling';
      for (let i = 0; i < 9; i++) { if (i === 0) continue; break }
      for (const one of []) one;
      new Vector(1, 2).times(2);`);
    expect(said).toEqual(
      expect.arrayContaining([
        '`continue` skips the rest of this round.',
        '`i` changes from `0` to `1`.',
        '`break` leaves the loop.',
        'The list is empty, so the loop takes no rounds.',
        expect.stringContaining('gives `(2, 4)`, and nothing keeps it.'),
      ]),
    );
  });

  it('follows the search for a method up through the classes, and past super', () => {
    const { steps } = walkOf(
      `class A { go() {} } class B extends A { go() { super.go(); } } class C extends B {}\nnew C().go();`,
    );
    const searches = steps
      .filter(({ kind }) => kind === 'call')
      .map(({ search }) => search.classes.map(({ outcome }) => outcome));
    expect(searches).toEqual([
      ['lacks', 'found', 'overridden'],
      ['lacks', 'skipped', 'found'],
    ]);
  });

  it('looks at objects without running their getters, and is not caught by a cycle', () => {
    const { steps, things } = walkOf(`let reads = 0;
      class Ring { #secret = 7; self = this; get x() { return ++reads; } get position() { return ++reads; } }
      const ring = new Ring(), list = [ring]; list.push(list);
      const last = reads;`);
    expect(variablesOf(steps.at(-1)).last).toBe('0');
    expect(things.flatMap(({ fields }) => fields.map(({ name }) => name))).toContain('#secret');
  });

  it('draws one box for two names, and two for two objects', () => {
    const walk = walkOf('class Jar { n = 1; }\nconst a = new Jar();\nconst b = a;\nconst c = new Jar();');
    const [[variables], objects] = boxesAt(walk, walk.steps.at(-1));
    const [a, b, c] = variables.rows.map(({ target }) => target);
    expect([objects.length, a === b, a === c]).toEqual([2, true, false]);
    expect(referencesInWords([[variables], objects])).toContain('a and b point at one and the same Jar.');
  });
});

describe('moving about', () => {
  it('goes to the same place in another round, also of forEach', () => {
    const { steps } = walkOf('let sum = 0;\n[5, 6, 7].forEach((one) => {\n  sum += one;\n});');
    const first = steps.find(({ kind }) => kind === 'change');
    const [{ id }] = first.loops;
    expect(roundsOf(steps, id)).toEqual([1, 2, 3]);
    expect(steps[inRound(steps, first, id, 3)].result.value.text).toBe('18');
  });

  it('skips a line with all that it calls', () => {
    const { steps } = walkOf('function f() {\n  return 1;\n}\nconst a = f() + f();\nconst b = 2;');
    expect(steps[nextLine(steps, 0)].span.line).toBe(5);
  });
});

describe('what is walked', () => {
  it.each([
    ['separation', 'sum.plus(', 'sum.minus('],
    ['vector-minus', 'this.y - other.y', 'this.y + other.y'],
    ['prey-flees', 'this.position.minus(other.position)', 'other.position.minus(this.position)'],
  ])('is the very case that failed, in %s', async (id, right, wrong) => {
    const { subject, steps, start, failure } = await walkOfSlip(id, right, wrong);
    expect(subject).toBe('case');
    expect(steps[start]).toMatchObject({ kind: 'enter', span: { file: loadExercise(id).focus } });
    expect(steps.at(-1).result.value.point).toEqual(failure.picture.arrows.find(({ role }) => role === 'yours').vector);
  });

  it('opens before a constructor has stored anything, on the object that the check had in hand', async () => {
    const { subject, steps, start } = await walkOfSlip(
      'hunter-subclass',
      'super(position, velocity',
      'super(velocity, position',
    );
    expect([subject, start, steps[0].words.name]).toEqual(['check', 0, 'new HunterFish']);
  });

  it('steps over the parts of Vector that were handed out', async () => {
    const { steps } = await walkOfSlip('swim-to-the-food', 'food.minus(fish)', 'fish.minus(food)');
    expect(new Set(steps.map(({ span }) => span.file))).toEqual(new Set(['hunger.ts']));
    expect(steps.filter(({ kind }) => kind === 'enter')).toHaveLength(1);
  });

  it('is the fish that the inspector shows, in that step', () => {
    const { steps, frame, fish } = walkOfTank(loadExercise('cohesion').solution.files, 40, (last) => fishIn(last)[17]);
    const returned = traceOf(frame, fish.id).returned.find(({ method }) => method === 'cohesion').vector;
    const end = steps.findLast(({ kind, words }) => kind === 'return' && words.name.endsWith('cohesion'));
    expect(end.result.value.point.x).toBeCloseTo(returned.x, 5);
    expect(Math.abs(returned.x)).toBeGreaterThan(0.001);
    expect(end.calls.map(({ name }) => name)).toEqual(['Fish.update', 'Fish.steer', 'GatheringFish.cohesion']);
    expect(variablesOf(end).this).toBe(`GatheringFish #${fish.id}`);
  });

  it('is the call in which a late fault came', () => {
    const rule =
      'this.age = (this.age ?? 0) + 1;\nif (this.age === 30) return neighbours[99].position;\nreturn Vector.zero;';
    const { subject, steps, start, said } = walkOfTank(withRule(rule), 60);
    expect([subject, steps[start].kind, steps.at(-1).kind, steps.at(-1).span.line]).toEqual([
      'fault',
      'enter',
      'stopped',
      5,
    ]);
    expect(said).toContain('`this.age` changes from `29` to `30`.');
  });

  it('keeps both ends of endless code, and says what is left out', () => {
    const { steps, said } = walkOf('let i = 0;\nwhile (i >= 0) i++;');
    expect(steps.length).toBeLessThanOrEqual(MOST_STEPS + 1);
    expect(said[0]).toContain('`i` is made');
    expect(said.filter((text) => text.includes('steps are left out'))).toHaveLength(1);
    expect(said.at(-1)).toContain('This loop did not end');
    expect(Number(variablesOf(steps.at(-1)).i)).toBeGreaterThan(MOST_STEPS);
  });

  it('steps into endless recursion', () => {
    const { steps, fault } = walkOf('function f(n: number): number { return f(n + 1); }\nf(0);');
    expect([fault.code, steps.at(-1).kind]).toEqual(['runtime', 'stopped']);
    expect(variablesOf(steps.filter(({ kind }) => kind === 'enter')[2]).n).toBe('2');
  });

  it('cuts a very long run, with a word on that', () => {
    const { steps, said } = walkOf('let sum = 0;\nfor (let i = 0; i < 50000; i++) sum += i;');
    expect(steps).toHaveLength(MOST_STEPS);
    expect(said.at(-1)).toContain('cut here');
  });
});

it('keeps a sum of places in the picture, and growing, from round to round', () => {
  const walk = walkOfTank(loadExercise('cohesion').solution.files, 40, (last) => fishIn(last)[17]);
  const box = { width: 480, height: 300 };
  const sums = walk.steps.filter(({ kind, result }) => kind === 'change' && result.name === 'sum');
  const staging = new Staging(walk, callOf(sums[0]), box);
  const arrows = sums.map((step) => staging.sceneAt(step).arrows.find(({ name }) => name === 'sum'));
  const lengths = arrows.map(({ from, to }) => to.distanceTo(from));
  expect(lengths.length).toBeGreaterThan(2);
  expect(lengths).toEqual([...new Set(lengths)].sort((a, b) => a - b));
  expect(Math.max(...arrows.map(({ to }) => Math.max(to.x / box.width, to.y / box.height)))).toBeLessThan(1);
});

it('enters a long check in a fish’s method and not in `main.ts`, and at the marked line if there is one', async () => {
  const slip = ['your-own-rule', 'return light.minus(this.position).withLength(strength);', 'return Vector.zero;'];
  const line = loadExercise(slip[0]).solution.files['guppy.ts'].split(slip[1])[0].split('\n').length;
  const [plain, marked] = [await walkOfSlip(...slip), await walkOfSlip(...slip, { file: 'guppy.ts', line })];
  expect(plain.steps[plain.start].calls.map(({ name }) => name)).not.toContain('main.ts');
  expect(marked.steps[marked.start + 1].calls.at(-1).name).toBe('Guppy.followTheLight');
});
