import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { figureText } from '#text/stage.ts';
import { type RuleName, ruleLabels } from '../i18n/rules.ts';
import { fill } from '../i18n/template.ts';
import { Vector } from '../library/vector.ts';
import {
  type ArrowSpec,
  Arrows,
  Board,
  FishMark,
  formatPoint,
  Handle,
  Label,
  Thread,
  Zone,
} from '../stage/kit/index.ts';
import { BOX, type Row, SCALE, type Scene, sceneOf, steeringIn, toBoard, toWorld, VELOCITY_SCALE } from './scene.ts';

type Shown = RuleName | 'sum';

const STARTS: Record<Shown, Row[]> = {
  separation: [
    [0, 0, 2, -0.5],
    [12, -14, 2, 0],
    [-4, -20, 2, 1],
    [44, 18, 2, -1],
    [-40, 26, 2, -1],
  ],
  alignment: [
    [0, 6, 2.5, 1],
    [-40, -12, 1.5, -1.5],
    [14, -26, 2, -1],
    [-22, 42, 2.5, -1],
    [38, 36, 1.5, -2],
  ],
  cohesion: [
    [-16, 12, 2, 1],
    [6, -34, 2, 0],
    [34, -14, 2, -0.5],
    [32, 28, 2, -1],
    [76, -40, 2, 1],
  ],
  sum: [
    [-16, 16, 2.8, 0.6],
    [-32, 32, 2.5, -1.5],
    [-44, -28, 2.5, -2],
    [-18, -38, 2.5, -2],
    [-62, -2, 2.5, -2.5],
  ],
};

/** Board units for one unit of steering. Alone, a rule's arrow is as long as the difference that it is a fraction of. */
const ARROW_SCALE: Record<Shown, number> = {
  separation: SCALE,
  alignment: 8 * VELOCITY_SCALE,
  cohesion: 100 * SCALE,
  sum: 44,
};

function sumArrows(scene: Scene, from: Vector): ArrowSpec[] {
  const parts = (Object.keys(ruleLabels) as RuleName[]).map((rule) => ({
    ink: rule as string,
    label: ruleLabels[rule],
    vector: steeringIn(scene, rule),
  }));
  let tip = from;
  const chain = [{ ink: 'quiet', label: figureText.velocity, vector: scene.me.velocity }, ...parts]
    .filter(({ vector }) => vector.length() > 0)
    .map(({ vector, ...look }) => {
      const start = tip;
      tip = tip.plus(vector.times(ARROW_SCALE.sum));
      return { ...look, from: start, to: tip, isLabelledBeside: true };
    });
  return [
    ...chain,
    { from, to: tip, ink: 'plain', label: figureText.newVelocity, isDashed: true, isLabelledBeside: true },
  ];
}

/** What the rule works out on the way to its answer. */
function workings(shown: Shown, { me, seen }: Scene): ArrowSpec[] {
  const here = toBoard(me.position);
  if (shown === 'separation') {
    const close = seen.filter((other) => me.isTooClose(other));
    return close.map(({ position }) => ({
      from: toBoard(position),
      to: here,
      ink: 'separation',
      isThin: true,
      isDashed: true,
    }));
  }
  if (shown !== 'alignment' || seen.length === 0) return [];
  const mean = meanOf(seen.map(({ velocity }) => velocity));
  return [
    {
      from: here,
      to: here.plus(mean.times(VELOCITY_SCALE)),
      ink: 'alignment',
      label: figureText.meanVelocity,
      isThin: true,
      isDashed: true,
    },
  ];
}

function meanOf(vectors: Vector[]): Vector {
  return vectors.reduce((sum, vector) => sum.plus(vector), Vector.zero).dividedBy(vectors.length);
}

/** One fish among neighbours that can be dragged, with the arrow that a rule gives it, worked out by the library. */
export function RuleFigure({ rule: shown }: { rule: Shown }): JSX.Element {
  const rows = useSignal(STARTS[shown]);
  const scene = sceneOf(rows.value, shown === 'sum');
  const { me, everyone, seen } = scene;
  const here = toBoard(me.position);
  const change = (index: number, position: Vector, velocity: Vector): void => {
    rows.value = rows.value.with(index, [position.x, position.y, velocity.x, velocity.y]);
  };
  const nameOf = (index: number): string =>
    index === 0 ? figureText.me : fill(figureText.neighbour, { number: index });
  const tips = everyone.map(({ position, velocity }) => toBoard(position).plus(velocity.times(VELOCITY_SCALE)));
  const steering = shown === 'sum' ? me.velocity.plus(me.steer(seen)) : steeringIn(scene, shown);
  const centre =
    shown === 'cohesion' && seen.length > 0 ? toBoard(meanOf(seen.map(({ position }) => position))) : undefined;

  const arrows = workings(shown, scene);
  if (shown === 'sum') arrows.push(...sumArrows(scene, here));
  else if (steering.length() > 0) {
    // Alignment is a change of velocity, so it is drawn from the tip of the velocity it changes.
    const from = shown === 'alignment' ? (tips[0] ?? here) : here;
    arrows.push({
      from,
      to: from.plus(steering.times(ARROW_SCALE[shown])),
      ink: shown,
      label: ruleLabels[shown],
      isLabelledBeside: shown !== 'separation',
    });
  }
  if (shown === 'alignment') {
    arrows.unshift(
      ...everyone.map(({ position }, index) => ({
        from: toBoard(position),
        to: tips[index] ?? here,
        ink: 'quiet',
        isThin: true,
      })),
    );
  }

  const isIdle = shown !== 'sum' && steering.length() === 0;
  const footer = (
    <>
      <output class={`ink-${shown === 'sum' ? 'plain' : shown}`}>
        {isIdle && seen.length === 0 && figureText.alone}
        {isIdle && seen.length > 0 && shown === 'separation' && figureText.noOneClose}
        {!isIdle && `${shown === 'sum' ? figureText.newVelocity : ruleLabels[shown]} = ${formatPoint(steering)}`}
      </output>
      <span>{shown === 'alignment' ? figureText.dragVelocities : figureText.dragFish}</span>
    </>
  );
  const description = shown === 'sum' ? figureText.sumFigure : fill(figureText.ruleFigure, { rule: ruleLabels[shown] });
  return (
    <Board box={BOX} description={description} footer={footer}>
      <Zone centre={here} radius={me.flock.sight * SCALE} />
      {(shown === 'separation' || shown === 'sum') && (
        <Zone centre={here} radius={me.flock.separationRadius * SCALE} ink="separation" />
      )}
      {centre && seen.map(({ position }) => <Thread from={toBoard(position)} to={centre} ink="cohesion" />)}
      {everyone.map((fish, index) => {
        const counts = seen.includes(fish) && (shown !== 'separation' || me.isTooClose(fish));
        return (
          <Handle
            at={toBoard(fish.position)}
            label={nameOf(index)}
            onMove={(to) => change(index, toWorld(to), fish.velocity)}
          >
            <FishMark
              position={toBoard(fish.position)}
              velocity={fish.velocity}
              kind={fish === me ? 'me' : counts ? 'counted' : 'ignored'}
            />
          </Handle>
        );
      })}
      <Arrows arrows={arrows} box={BOX} />
      {centre && (
        <Label at={centre.plus(new Vector(26, 0))} ink="cohesion">
          {figureText.centre}
        </Label>
      )}
      {shown === 'alignment' &&
        everyone.map(({ position }, index) => (
          <Handle
            at={tips[index] ?? here}
            label={fill(figureText.velocityOf, { fish: nameOf(index) })}
            ink="quiet"
            onMove={(to) => change(index, position, to.minus(toBoard(position)).dividedBy(VELOCITY_SCALE).limited(4))}
          />
        ))}
    </Board>
  );
}
