import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Vector } from '../../../src/library/vector.ts';
import { forEachCall, PEN_METHODS } from '../../../src/runner/pen-calls.ts';
import { fishIn, traceOf } from '../../../src/runner/trace.ts';
import { steeringOf } from '../../../src/stage/inspector/steering.ts';
import { logsOf, problemIn, start, withFish, withRule } from './run-code.ts';

const main = (text) => ({ 'main.ts': `import { pointer, show, slider, Vector } from 'schooling';\n${text}` });
const firstTrace = ({ frames: [frame] }) => traceOf(frame, fishIn(frame)[0].id);

it('gives the same frames in a worker that was warmed up ahead', () => {
  const files = withRule('return new Vector(Math.random(), neighbours.length);');
  const [cold, warm] = [false, true].map((isRehearsed) => {
    const run = start(files, { isRehearsed });
    return [run.first, run.step(), run.step()];
  });
  expect(cold[2].frames[0].step).toBe(2);
  expect(warm).toEqual(cold);
});

it('runs modern syntax and Danish names with no warning', () => {
  const files = main(`
    abstract class Væsen { static antal = 0; #ålder = 1; constructor(protected readonly størrelse: number) { Væsen.antal++; }
      get ålder() { return this.#ålder; } abstract lyd(): string; #øg(): number { return ++this.#ålder; } ældes() { return this.#øg(); } }
    class Ørred extends Væsen { lyd(): string { return 'blub ' + this.størrelse; } }
    enum Art { Sild = 2 }
    const fisk: Ørred | undefined = new Ørred(Art.Sild);
    let tekst = 'ved ';
    tekst += new Vector(1, 2);
    ydre: for (let i = 0; i < 500; i++) for (;;) continue ydre;
    const punkt = { x: 1 }; punkt.x += 1; punkt.x++;
    console.log(fisk?.lyd(), fisk.ældes(), fisk.ålder, Væsen.antal, tekst + new Vector(3, 4), punkt.x);`);
  expect(problemIn(files)).toBeUndefined();
  expect(logsOf(start(files).first)).toEqual(['blub 2 2 2 1 ved (1, 2)(3, 4) 3']);
});

it('runs a file that uses a name before the line that imports it', () => {
  const source = "console.log(degrees(Math.PI));\nimport {\n  degrees, // late\n} from 'schooling'\n";
  expect(logsOf(start({ 'main.ts': source }).first)).toEqual(['180']);
  expect(problemIn({ 'main.ts': `${source}nothing();` }).place.line).toBe(5);
});

it('lets 300 fish look at all pairs', () => {
  const files = withRule(
    'let n = 0; for (const a of this.aquarium.fish) n += a.position.distanceTo(this.position); return Vector.zero;',
  );
  expect(problemIn({ ...files, 'main.ts': files['main.ts'].replace('12', '300') })).toBeUndefined();
});

it('does not mind a NaN that the rule itself deals with', () => {
  const members = `centre(list) { return Vector.zero.dividedBy(0); }
    cohesion(neighbours) { const centre = this.centre(neighbours); return Vector.zero; }`;
  expect(problemIn(withFish(members))).toBeUndefined();
});

it('names the fish and the method that made a NaN, and keeps that frame', () => {
  const { fault, frames } = start(
    withFish('dive() { return Vector.zero.dividedBy(0); }\nsteer(n) { return this.dive(); }'),
  ).first;
  expect(fault).toMatchObject({
    values: { className: 'MyFish', method: 'dive', field: 'velocity' },
    place: { line: 3 },
  });
  expect(traceOf(frames[0], Number(fault.values.id)).returned[0].vector.x).toBeNaN();
});

it('repeats a run exactly from its seed and its inputs, Math.random included', () => {
  const files = withRule("return new Vector(Math.random() - 0.5, slider('Sink', 0, 1, 0));");
  const after = (seed, sink) => {
    const run = start(files, { seed });
    const sliders = (step) => (step > 10 ? { Sink: { value: sink, start: 0 } } : {});
    return Array.from({ length: 30 }, (_, step) => run.step({ sliders: sliders(step) })).at(-1).frames[0];
  };
  expect(after(1, 0.5)).toEqual(after(1, 0.5));
  expect(after(1, 0.5)).not.toEqual(after(2, 0.5));
  expect(after(1, 0.5)).not.toEqual(after(1, 0.6));
});

it('takes one step of those asked for, and no more, when it is given no time', () => {
  const run = start(withFish(''));
  expect(run.step({ count: 5, withinMs: 0 }).frames.map(({ step }) => step)).toEqual([1]);
  expect(run.step().frames[0].step).toBe(2);
});

describe('sliders', () => {
  const files = main(`const once = slider('Once', 0, 9, 1);
    let told; slider('Told', 0, 9, 2, (value) => { told = value; });
    show({ update() { console.log(once, told, slider('Read', 0, 9, 3), pointer()?.position); } });`);

  it('know whether moving them needs a restart', () => {
    expect(start(files).first.sliders.map(({ isLive }) => isLive)).toEqual([false, true, true]);
  });

  it('reach the program between steps, as the pointer does', () => {
    const sliders = { Told: { value: 7, start: 2 }, Read: { value: 99, start: 3 } };
    expect(logsOf(start(files).step({ sliders, pointer: { x: 4, y: 5, pressed: false } }))).toEqual(['1 7 9 (4, 5)']);
  });

  it('give up a saved setting when the code has a new start', () => {
    expect(logsOf(start(files, { sliders: { Once: { value: 5, start: 4 } } }).first)).toEqual(['1 2 3 undefined']);
  });
});

it('bounds the console, and counts what it drops', () => {
  const files = withRule("console.log(this); print('a'); alert('b'); return Vector.zero;");
  const { logs, droppedLogs } = start({ ...files, 'main.ts': files['main.ts'].replace('12', '200') }).first;
  expect([logs.length, droppedLogs]).toEqual([50, 550]);
  expect(logs[0]).toEqual({
    text: expect.stringMatching(/^MyFish \{ position: \(.{0,400}$/),
    place: { file: 'my-fish.ts', line: 4 },
  });
});

describe('the trace', () => {
  it('has rules of any kind of method, and private fields', () => {
    const trace = firstTrace(
      start(
        withFish(`#mood = 'calm'; sink() { return new Vector(0, 1); } #rise() { return new Vector(0, -2); } drift = () => new Vector(4, 0);
          steer(n) { return super.steer(n).plus(this.sink()).plus(this.#rise()).plus(this.drift()); }`),
      ).first,
    );
    expect(trace.fields).toContainEqual({ name: '#mood', value: "'calm'" });
    expect(
      steeringOf(trace)
        .terms.map(({ method }) => method)
        .slice(-3),
    ).toEqual(['sink', '#rise', 'drift']);
    expect(steeringOf(trace).rest).toBeUndefined();
  });

  it('keeps every rule, however often a helper is called', () => {
    const files = withFish(`nudge() { return new Vector(1, 0); }
      separation() { let sum = Vector.zero; for (let i = 0; i < 500; i++) sum = sum.plus(this.nudge()); return sum; }
      cohesion() { return new Vector(0, 7); }`);
    const trace = firstTrace(start(files).first);
    const methods = trace.returned.map(({ method }) => method);
    expect(methods.filter((method) => method === 'nudge')).toHaveLength(40);
    expect(methods).toEqual(expect.arrayContaining(['separation', 'alignment', 'cohesion', 'steer', 'limitSpeed']));
    expect(steeringOf(trace).rest).toBeUndefined();
  });

  it('has each fish’s own texts, friends and other things', () => {
    const files = main(`class Dot { position = new Vector(1, 2); update() {} }
      class Rock extends Dot {}
      const [a, b, c] = [new Dot(), new Dot(), new Rock()];
      Object.assign(a, { name: 'A', friend: c, note: 'x'.repeat(999) });
      Object.assign(b, { name: 'A', friend: a, note: true });
      Object.assign(c, { name: '', friend: undefined, note: new Map() });
      show(a, b, c);`);
    const [frame] = start(files).step().frames;
    const told = fishIn(frame).map(({ id }) =>
      traceOf(frame, id)
        .fields.slice(1)
        .map(({ value }) => value),
    );
    const [a, , c] = fishIn(frame).map(({ id }) => id);
    expect(told).toEqual([
      ["'A'", `Rock #${c}`, `'${'x'.repeat(399)}…`],
      ["'A'", `Dot #${a}`, 'true'],
      ["''", 'undefined', 'Map'],
    ]);
  });

  it('shows the difference when steer weights a rule', () => {
    const files = withFish('sink() { return new Vector(0, 1); }\nsteer(n) { return this.sink().times(3); }');
    expect(steeringOf(firstTrace(start(files).first))).toMatchObject({ rest: { x: 0, y: 2 }, sum: { x: 0, y: 3 } });
  });

  it('has neighbours that agree with the cone and the positions on screen', () => {
    const [frame] = start(withFish('')).step().frames;
    const across = (difference, size) => difference - size * Math.round(difference / size);
    const all = fishIn(frame).map(({ id }) => traceOf(frame, id));
    for (const { id, position, velocity, sight, sightAngle, neighbours } of all) {
      const inCone = all.filter((other) => {
        const [x, y] = [across(other.position.x - position.x, 300), across(other.position.y - position.y, 200)];
        const cosine = (x * velocity.x + y * velocity.y) / Math.hypot(x, y) / Math.hypot(velocity.x, velocity.y);
        return other.id !== id && Math.hypot(x, y) < sight && cosine >= Math.cos((sightAngle * Math.PI) / 360);
      });
      expect(neighbours.toSorted()).toEqual(inCone.map((other) => other.id).toSorted());
    }
    expect(all.flatMap(({ neighbours }) => neighbours).length).toBeGreaterThan(10);
  });

  it('covers a class written from nothing', () => {
    const files = main(`class Dot { position = new Vector(1, 2); pull() { return new Vector(3, 0); }
      update() { this.position = this.position.plus(this.pull()); } } show(new Dot());`);
    expect(firstTrace(start(files).step())).toMatchObject({
      className: 'Dot',
      position: { x: 4, y: 2 },
      returned: [{ owner: 'Dot', method: 'pull', isTerm: true }],
    });
  });
});

it('reads any forged frame to its end, and finds only pen calls in it', () => {
  const numbers = fc.array(fc.oneof(fc.float(), fc.nat(40)), { maxLength: 200 }).map((list) => new Float32Array(list));
  fc.assert(
    fc.property(numbers, (data) => {
      const frame = { trace: data, words: ['a.b'] };
      for (const { id } of fishIn(frame))
        expect(traceOf(frame, id)?.fields.length ?? 0).toBeLessThanOrEqual(data.length);
      forEachCall(data, frame.words, (method) => expect(PEN_METHODS).toContain(method));
    }),
  );
});

it('works out vectors exactly as the library does', () => {
  const number = fc.double({ min: -1e6, max: 1e6, noNaN: true });
  const cases = fc.sample(fc.tuple(number, number, number, number), { numRuns: 200, seed: 1 });
  const sums = (Kind, [ax, ay, bx, by]) => {
    const [a, b] = [new Kind(ax, ay), new Kind(bx, by)];
    return [a.plus(b), a.minus(b), a.distanceTo(b), a.times(bx)].join();
  };
  const same = JSON.parse(JSON.stringify(cases));
  const wanted = JSON.stringify(same.map((one) => sums(Vector, one)));
  const code = `console.log(${JSON.stringify(same)}.filter((one, at) => (${sums})(Vector, one) === ${wanted}[at]).length);`;
  expect(logsOf(start(main(code)).first)).toEqual(['200']);
});
