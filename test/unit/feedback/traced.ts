import { withDrawing, withFish, withRule } from '../runner/run-code.ts';
import { main, rule, withCod } from './slips.ts';

const shown = (members, made = 'new Bubble()') =>
  main(`import { show } from 'schooling';\nclass Bubble {\n${members}\n}\nshow(${made});`);

// What only a recorded run can tell, in the form of `WHEN_RUN`. The line is where the bad value was made.
export const TRACED = [
  ['class-lacks', rule('this.velocity.photosynthesise();'), 4],
  ['member-of-part', withDrawing('p.circle(this.x, 1, 2);'), 4],
  ['on-the-flock', withRule('return this.velocity.times(this.separationRadius);'), 4, 'this.flock.separationRadius'],
  ['already-a-vector', rule('const a = this.position.position.x;'), 4],
  ['class-for-object', rule('Vector.normalized();'), 4],
  ['object-for-class', rule('this.position.fromAngle(1);'), 4],
  ['list-for-item', rule('const a = [this].position.x;'), 4],
  ['list-lacks', rule('const a = [].flakes.length;'), 4],
  ['list-lacks-given', main('function count(tank) {\n  return tank.flakes.length;\n}\ncount([]);'), 2],
  ['number-for-vector', rule('let sum = 0;', 'sum = sum.plus(this.position);'), 4],
  ['number-lacks', rule('this.velocity.length().times(2);'), 4],
  ['number-lacks', rule('this.velocity.length().length();'), 4],
  ['class-lacks', rule('this.apply(this.velocity);'), 4],
  ['value-lacks', rule('true.photosynthesise();'), 4],
  ['super-lacks', rule('super.photosynthesise();'), 4],
  ['may-be-undefined', rule('const big = neighbours.find((other) => other.size > 99);', 'console.log(big.size);'), 5],
  ['no-value-yet', rule('let sum: Vector;', 'sum = sum.plus(this.position);'), 4],
  ['attribute-unset', withFish('  home: Vector;\n  swim() {\n    this.home.length();\n  }'), 3],
  ['missing-argument', main('function gap(a, b) {\n  return b.length;\n}\ngap([]);'), 4],
  [
    'update-gets-nothing',
    main(
      "import { show } from 'schooling';\nclass Cod {\n  update(tank) { console.log(tank.fish); }\n  draw(p) { p.circle(9, 9, 9); }\n}\nshow(new Cod());",
    ),
    3,
  ],
  ['extra-parameter', withFish('\n  draw(p, colour) {\n    p.fill(colour.trim());\n  }'), 4],
  ['no-return', withFish('  aim() {\n  }\n  swim() {\n    this.aim().length();\n  }'), 3],
  ['past-the-end', rule('const a = neighbours[99];', 'console.log(a.position);'), 4],
  ['not-an-index', rule('for (const other of [this]) console.log(neighbours[other].size);'), 4],
  ['no-this', main('function size() {\n  return this.size;\n}\nsize();'), 2],
  ['zero-divisor', withRule('const count = 0;\nconst x = count / count;\nreturn new Vector(x, 0);'), 5],
  ['negative-root', withRule('const x = Math.sqrt(-1);\nreturn new Vector(x, 0);'), 4],
  ['half-a-vector', withRule('const sum = new Vector();\nreturn sum.times(2);'), 4],
  ['number-wanted', withRule('const x = Math.abs(this.flock);\nreturn new Vector(x, 0);'), 4],
  ['list-as-number', withRule('const x = 1 / [this, this];\nreturn new Vector(x, 0);'), 4],
  ['object-as-number', withRule('const x = this.flock * 2;\nreturn new Vector(x, 0);'), 4],
  ['bad-call', rule('this.size.toFixed(200);'), 4],
  ['empty-call', withCod('class Ling { constructor(name) { this.name = name; } }\nnew Cod().meet([new Ling()]);'), 3],
];

// These are told after a second of an empty tank.
export const EMPTY_TANKS = [
  ['never-shown', main('class Bubble {}\nnew Bubble();'), 2],
  ['draw-by-another-name', shown('update() {}\ndisplay(p) { p.circle(9, 9, 9); }'), 4, 'draw(p)'],
  ['no-draw', shown('update() {}'), 2],
  ['empty-list', shown('fish = [];\ndraw(p) { for (const one of this.fish) one.draw(p); }'), 4],
  ['draws-nothing', shown('draw(p) { p.noFill(); p.noStroke(); p.circle(9, 9, 9); }'), 3],
  ['off-the-tank', shown('draw(p) { p.circle(-90, 9, 9); }'), 3],
];
