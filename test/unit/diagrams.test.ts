import fc from 'fast-check';
import { h } from 'preact';
import { render } from 'preact-render-to-string';
import { describe, expect, it } from 'vitest';
import { memberName, withClass, withoutClass } from '../../src/diagrams/builder/editing.ts';
import { Drawing } from '../../src/diagrams/drawing.tsx';
import { flawsIn } from '../../src/diagrams/flaws.ts';
import { diagramFromCode } from '../../src/diagrams/from-code.ts';
import { diagramInWords } from '../../src/diagrams/in-words.ts';
import { layOut } from '../../src/diagrams/layout.ts';
import { skeletonOf } from '../../src/diagrams/skeleton.ts';
import { typeErrorsIn } from '../content/type-errors.ts';

const SOURCE = `
export abstract class Animal implements Drawable {
  static count = 0;
  protected home?: Reef;
  #age = 1.5;
  /** @composition */
  readonly position: Vector;
  velocity = Vector.zero;
  constructor(private label: string, position: Vector) { this.position = position; }
  abstract eat(food: Food): void;
  move(by: number): void;
  move(by: Vector): void;
  move(by: unknown): void {}
  get age(): number { return this.#age; }
}
class Reef {
  animals: Animal[] = []; // @aggregation @multiplicity 1..*
  guard: Fish;
}
interface Drawable { draw(p: Pen): void }
class Crab extends Animal { constructor(size = 3) { super(); this.size = size; this.velocity = null; } }`;

it('says in words all that it draws', () => {
  expect(diagramInWords(diagramFromCode([SOURCE]))).toEqual([
    'Abstract class Animal. It implements Drawable. It knows at most one Reef, as home. It is made of one Vector, as position (composition). ' +
      'Attributes: public static count: number; protected home: Reef | undefined; private age: number; public position: Vector; ' +
      'public velocity: Vector; private label: string; public age: number. ' +
      'Methods: public abstract eat(food: Food): void; public move(by: number): void; public move(by: Vector): void.',
    'Class Reef. It gathers one or more Animal, as animals (aggregation). It knows one Fish, as guard. Attributes: public animals: Animal[]; public guard: Fish.',
    'Interface Drawable. Methods: public draw(p: Pen): void.',
    'Class Crab. It extends Animal. Attributes: public size: number.',
    'Class Vector, from the library.',
    'Class Fish, from the library.',
  ]);
});

it('lays out half-typed code, with no box on another', () => {
  fc.assert(
    fc.property(fc.nat(SOURCE.length), fc.nat(40), (at, cut) => {
      const { boxes, relations } = layOut(diagramFromCode([SOURCE.slice(0, at) + SOURCE.slice(at + cut)]));
      const overlap = (a, b) =>
        a !== b && a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
      expect(boxes.filter((a) => boxes.some((b) => overlap(a, b)))).toEqual([]);
      expect(relations.flatMap(({ points }) => points).filter(({ x, y }) => !Number.isFinite(x + y))).toEqual([]);
    }),
  );
});

it('draws links from a class to itself as loops beside it, clear of every box', () => {
  const source =
    'class Sea { cod: Cod[]; reef: Reef } class Cod { friends: Cod[]; rival: Cod } class Reef { next: Reef }';
  const { boxes, relations, width } = layOut(diagramFromCode([source]));
  const loops = relations.filter(({ relation }) => relation.from === relation.to);
  expect(new Set(loops.map(({ points, label }) => `${points[0].x} ${label.y}`)).size).toBe(3);
  for (const { relation, points, label } of loops) {
    const own = boxes.find(({ box }) => box.name === relation.from);
    const [left, right] = [own.x + own.width, 2 * label.x - points[1].x];
    expect([points[0].x, points.at(-1).x]).toEqual([left, left]);
    expect(points.filter(({ x, y }) => x < left || y < own.y || y > own.y + own.height)).toEqual([]);
    const inTheWay = boxes.filter(({ x, y, height }) => x > own.x && x < right && y < label.y && label.y < y + height);
    expect(inTheWay).toEqual([]);
    expect(right).toBeLessThanOrEqual(width);
  }
});

it('takes a method name that is typed with its brackets', () => {
  expect([' update() ', 'update(', 'size', 'draw(p: Pen)'].map(memberName)).toEqual([
    'update',
    'update(',
    'size',
    'draw',
  ]);
});

it('keeps a name that looks like markup as text', () => {
  const diagram = { classes: [{ name: '<img src=x onerror=1>', kind: 'class', attributes: [], methods: [] }] };
  expect(render(h(Drawing, { diagram }))).not.toContain('<img');
});

describe('a built diagram', () => {
  const NAMES = ['Cod', 'Ål', 'Reef'];
  const type = fc.constantFrom('number', 'string', 'boolean', 'Vector', 'Fish[]', 'Cod', 'Reef[]', 'Ål | undefined');
  const visibility = fc.constantFrom('public', 'protected', 'private');
  const boxAt = (index) =>
    fc.record({
      name: fc.constant(NAMES[index]),
      kind: fc.constantFrom('class', 'abstract'),
      extends: fc.constantFrom(undefined, 'Fish', ...NAMES.slice(index + 1)),
      attributes: fc.tuple(
        fc.record({
          name: fc.constant(`a${index}`),
          visibility,
          type,
          link: fc.constantFrom(undefined, 'composition'),
        }),
      ),
      methods: fc.tuple(
        fc.record({
          name: fc.constant(`m${index}`),
          visibility,
          parameters: type.map((name) => `it: ${name}`),
          returns: type,
        }),
      ),
    });
  const diagrams = fc.tuple(...NAMES.map((_, index) => boxAt(index))).map((classes) => ({ classes }));
  const byName = ({ classes }) => Object.fromEntries(classes.map((box) => [box.name, { ...box }]));

  it('becomes code whose diagram is the same', () => {
    fc.assert(
      fc.property(diagrams, (diagram) => {
        expect(flawsIn(diagram)).toEqual([]);
        expect(byName(diagramFromCode([skeletonOf(diagram)]))).toEqual(byName(diagram));
      }),
    );
  });

  it('becomes code that type-checks', () => {
    const files = Object.fromEntries(
      fc.sample(diagrams, 30).map((diagram, index) => [`${index}.ts`, skeletonOf(diagram)]),
    );
    expect(typeErrorsIn(files)).toEqual([]);
  });

  it.each([
    ['class A extends B {} class B extends A {}', 'circle'],
    ['class A { a: Shark }', 'bad-type'],
    ['class A { a = 1; a() {} }', 'same-name'],
    ['class A { go(a, a) {} }', 'bad-parameters'],
  ])('%s has the flaw %s', (source, code) => {
    expect(flawsIn(diagramFromCode([source]))[0].code).toBe(code);
  });

  it('carries a new name to its links, and lets go of a removed superclass', () => {
    const diagram = diagramFromCode(['class A {} class B extends A { all: A[] }']);
    const renamed = withClass(diagram, 0, { ...diagram.classes[0], name: 'C' });
    expect(renamed.classes[1]).toMatchObject({ extends: 'C', attributes: [{ type: 'C[]' }] });
    expect(withoutClass(renamed, 0).classes[0].extends).toBeUndefined();
  });
});
