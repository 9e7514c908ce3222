import { Random, Vector } from 'schooling';
import {
  type Attempt,
  answerChecks,
  type Check,
  drawable,
  type Failure,
  formatPoint,
  isNear,
  isSameAnswer,
  isVector,
  lacking,
  type Picture,
  type Point,
} from 'schooling/checks';

/** A call `a.method(b)` or `a.method(k)`, whichever the method takes. */
export interface Call {
  a: Vector;
  b: Vector;
  k: number;
}

type Wrong = (call: Call) => unknown;

interface MethodSpec {
  method: string;
  takes: 'b' | 'k' | 'nothing';
  expected(call: Call): number | Point;
  mistakes: Record<string, Wrong | Wrong[]>;
  groups: Record<string, Call[]>;
}

type TheirClass = {
  name: string;
  prototype: object;
  new (x: number, y: number): Point;
};

export function call(
  ax: number,
  ay: number,
  bOrK: [number, number] | number = 0,
): Call {
  const [bx, by] = typeof bOrK === 'number' ? [0, 0] : bOrK;
  return {
    a: new Vector(ax, ay),
    b: new Vector(bx, by),
    k: typeof bOrK === 'number' ? bOrK : 0,
  };
}

const random = new Random(3);
const whole = (): number => Math.round(random.between(-9, 9)) || 1;
export const RANDOM_CALLS: Call[] = Array.from({ length: 30 }, () => ({
  ...call(whole(), whole(), [whole(), whole()]),
  k: whole(),
}));

function callTheirs(
  Theirs: TheirClass,
  { method, takes }: MethodSpec,
  one: Call,
): { a: Point; b: Point; answer: unknown } {
  const [a, b] = [
    new Theirs(one.a.x, one.a.y),
    new Theirs(one.b.x, one.b.y),
  ];
  const given = { b: [b], k: [one.k], nothing: [] }[takes];
  return { a, b, answer: Reflect.get(a, method).apply(a, given) };
}

function pictureOf(
  { method, takes }: MethodSpec,
  { a, b, k }: Call,
  yours: unknown,
  expected: unknown,
): Picture {
  const arrows: Picture['arrows'] = [
    { role: 'given', label: 'a', vector: a },
  ];
  if (takes === 'b')
    arrows.push({
      role: 'given',
      label: 'b',
      vector: b,
      from: method === 'plus' ? a : undefined,
    });
  // A difference is drawn between the two tips, where it can be seen to be right.
  const from = method === 'minus' ? b : undefined;
  if (isVector(expected))
    arrows.push({ role: 'expected', vector: drawable(expected), from });
  if (isVector(yours))
    arrows.push({ role: 'yours', vector: drawable(yours), from });
  return {
    fish: [],
    arrows,
    given: {
      call: `a.${method}(${{ b: 'b', k, nothing: '' }[takes]})`,
    },
  };
}

const theirClass = (attempt: Attempt): TheirClass =>
  attempt.exported<TheirClass>('vector.ts', 'Vector');

/** A method that is written like a plain function, and takes its own vector as a parameter. */
function findVectorAsParameter(
  Theirs: TheirClass,
  spec: MethodSpec,
): Failure | undefined {
  const { method, takes, expected } = spec;
  const count: number = Reflect.get(Theirs.prototype, method).length;
  if (count !== (takes === 'nothing' ? 1 : 2)) return undefined;
  const one = call(6, -8, takes === 'b' ? [1, 2] : 3);
  const [a, b] = [one.a, one.b].map(({ x, y }) => new Theirs(x, y));
  const answerTo = (...given: unknown[]): unknown => {
    try {
      return Reflect.get(Theirs.prototype, method).apply(a, given);
    } catch {
      return undefined;
    }
  };
  const given = { b: [b], k: [one.k], nothing: [] }[takes];
  const isIt =
    !isSameAnswer(answerTo(...given), expected(one)) &&
    isSameAnswer(answerTo(a, ...given), expected(one));
  return isIt
    ? { message: 'vector-as-parameter', values: { method } }
    : undefined;
}

/** Checks for one method of the student's own Vector class. */
export function methodChecks(spec: MethodSpec): Check[] {
  const { method, expected, mistakes, groups } = spec;
  return answerChecks<Call>({
    ask: (attempt) =>
      lacking(theirClass(attempt), method) ??
      findVectorAsParameter(theirClass(attempt), spec) ??
      ((one) => callTheirs(theirClass(attempt), spec, one).answer),
    expected,
    mistakes: { 'no-result': () => undefined, ...mistakes },
    groups,
    working: ({ a, b, k }) => ({
      working: `working-${method}`,
      ax: a.x,
      ay: a.y,
      bx: b.x,
      by: b.y,
      k,
      length: a.length(),
      gap: formatPoint(b.minus(a)),
    }),
    picture: (one, yours, right) => pictureOf(spec, one, yours, right),
  }).map((check) => ({
    ...check,
    run(attempt) {
      const failure = check.run(attempt);
      return (
        failure && { ...failure, values: { method, ...failure.values } }
      );
    },
  }));
}

/** Checks that a method returns one of the student's vectors, and changes none that it is given. */
export function untouchedCheck(spec: MethodSpec): Check {
  return {
    id: 'untouched',
    needsEarlier: true,
    run(attempt) {
      const Theirs = theirClass(attempt);
      for (const one of Object.values(spec.groups).flat()) {
        const { a, b, answer } = callTheirs(Theirs, spec, one);
        if (!isNear(a, one.a) || !isNear(b, one.b))
          return { message: 'changes-itself' };
        if (!(answer instanceof Theirs))
          return { message: 'not-a-vector' };
      }
      return undefined;
    },
  };
}

/** Both of the above, for a method that returns a vector. */
export function vectorMethodChecks(spec: MethodSpec): Check[] {
  return [...methodChecks(spec), untouchedCheck(spec)];
}
