import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { Vector } from 'schooling';
import {
  type ArrowSpec,
  Arrows,
  Board,
  FishMark,
  Handle,
  inProse,
  Label,
  Zone,
} from 'schooling/figures';

const BOX = { width: 560, height: 310 };
const HUB = new Vector(405, 155);
const UNIT = 35;
const LONGEST = 66;
const PLACES = [
  new Vector(75, 85),
  new Vector(180, 85),
  new Vector(75, 225),
  new Vector(180, 225),
];

interface Props {
  text: Record<
    'description' | 'velocityOf' | 'sum' | 'order' | 'help',
    string
  >;
}

/** Four velocities to drag, and their directions tip to tail. */
export function OrderFigure({ text }: Props): JSX.Element {
  const velocities = useSignal([
    new Vector(32, -48),
    new Vector(48, -16),
    new Vector(56, 32),
    new Vector(0, 40),
  ]);
  const school = PLACES.map((position, index) => ({
    position,
    velocity: velocities.value[index] ?? Vector.zero,
  }));
  let tip = HUB;
  const path = school.map(({ velocity }, index): ArrowSpec => {
    const from = tip;
    tip = tip.plus(velocity.withLength(UNIT));
    return {
      from,
      to: tip,
      ink: 'plain',
      label: String(index + 1),
      isThin: true,
      isLabelledBeside: true,
    };
  });
  const length = tip.distanceTo(HUB) / UNIT;
  const footer = (
    <>
      <output class="ink-own-3">
        {`${text.order} = ${inProse(length.toFixed(2))} / ${school.length} = ${inProse((length / school.length).toFixed(2))}`}
      </output>
      <span>{text.help}</span>
    </>
  );
  return (
    <Board box={BOX} description={text.description} footer={footer}>
      <Zone centre={HUB} radius={UNIT * school.length} />
      <Label
        at={HUB.plus(new Vector(0, UNIT * school.length - 14))}
      >{`${text.order} 1`}</Label>
      <Arrows
        box={BOX}
        arrows={[
          { from: HUB, to: tip, ink: 'own-3', label: text.sum },
          ...path,
        ]}
      />
      {school.map(({ position, velocity }, index) => (
        <>
          <FishMark position={position} velocity={velocity} />
          <Label at={position.minus(velocity.withLength(30))}>
            {index + 1}
          </Label>
          <Arrows
            box={BOX}
            arrows={[
              {
                from: position,
                to: position.plus(velocity),
                ink: 'quiet',
                isThin: true,
              },
            ]}
          />
          <Handle
            at={position.plus(velocity)}
            label={`${text.velocityOf} ${index + 1}`}
            onMove={(to) => {
              velocities.value = velocities.value.with(
                index,
                to.minus(position).limited(LONGEST),
              );
            }}
          />
        </>
      ))}
    </Board>
  );
}
