import type { Scene } from '../library/index.ts';
import type { Fault, Place } from '../runner/fault.ts';
import { MAIN_FILE, type Program } from '../runner/program.ts';
import type { Point } from '../runner/protocol.ts';
import { classNameOf, describe } from '../runner/worker/describe.ts';
import { nearestName } from './nearest-name.ts';

/** With these, the student's drawing code is never reached. */
export const NEVER_DRAWN_CODES = ['p5-sketch', 'never-shown', 'draw-by-another-name'];
export const EMPTY_TANK_CODES = [...NEVER_DRAWN_CODES, 'no-draw', 'empty-list', 'draws-nothing', 'off-the-tank'];

const LIKE_DRAW = ['display', 'show', 'render', 'paint', 'tegn', 'vis'];

function placeOf(scene: object, program: Program, method?: string): Place | undefined {
  for (const [file, { classes }] of Object.entries(program)) {
    const outline = classes.find(({ name }) => name === classNameOf(scene));
    if (outline) return { file, line: (outline.methods.find(({ name }) => name === method) ?? outline).line };
  }
  return undefined;
}

/** A reason that is plain from what the program has shown, before it has drawn at all. */
export function findUndrawn(scenes: Scene[], program: Program): Fault | undefined {
  if (scenes.length === 0) {
    const isSketch = program[MAIN_FILE]?.variables.some((name) => name === 'setup' || name === 'draw');
    return { code: isSketch ? 'p5-sketch' : 'never-shown', values: {}, place: { file: MAIN_FILE, line: 1 } };
  }
  for (const scene of scenes.filter(({ draw }) => typeof draw !== 'function')) {
    const methods = [...Object.keys(scene), ...Object.getOwnPropertyNames(Object.getPrototypeOf(scene) ?? {})];
    const name = LIKE_DRAW.find((one) => methods.includes(one)) ?? nearestName('draw', methods);
    if (name)
      return { code: 'draw-by-another-name', values: { name, right: 'draw' }, place: placeOf(scene, program, name) };
  }
  return undefined;
}

/** Why nothing can be seen. `outside` is a point of something that was drawn, if anything was. */
export function whyEmpty(scenes: Scene[], program: Program, outside: Point | undefined): Fault {
  const scene = scenes.find(({ draw }) => typeof draw === 'function') ?? scenes[0] ?? {};
  const owner = classNameOf(scene);
  const place = placeOf(scene, program, 'draw');
  if (outside) return { code: 'off-the-tank', values: { got: describe({ x: outside.x, y: outside.y }) }, place };
  if (typeof scene.draw !== 'function') return { code: 'no-draw', values: { owner }, place };
  const lists = Object.entries(scene).filter(([, value]) => Array.isArray(value));
  const [name] = lists.find(([key]) => key === 'fish') ?? lists[0] ?? [];
  if (name && lists.every(([, list]) => list.length === 0))
    return { code: 'empty-list', values: { owner, name }, place };
  return { code: 'draws-nothing', values: { owner }, place };
}
