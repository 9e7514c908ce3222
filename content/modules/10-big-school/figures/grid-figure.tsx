import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { Random, Vector } from 'schooling';
import {
  Board,
  FishMark,
  Handle,
  Label,
  Slider,
  Thread,
  Zone,
} from 'schooling/figures';

const BOX = { width: 600, height: 360 };
const SIGHT = 60;

const random = new Random(4);
const OTHERS = Array.from({ length: 200 }, () => ({
  position: new Vector(
    random.between(8, BOX.width - 8),
    random.between(8, BOX.height - 8),
  ),
  velocity: Vector.fromAngle(random.between(-0.7, 0.5)),
}));

interface Props {
  text: Record<
    | 'description'
    | 'me'
    | 'cellSize'
    | 'looks'
    | 'found'
    | 'missed'
    | 'help',
    string
  >;
}

/** The nine cells that a fish searches, and who that finds. */
export function GridFigure({ text }: Props): JSX.Element {
  const place = useSignal(new Vector(282, 160));
  const cellSize = useSignal(80);
  const [me, size] = [place.value, cellSize.value];
  const cellOf = (value: number): number => Math.floor(value / size);
  const others = OTHERS.map(({ position, velocity }) => ({
    position,
    velocity,
    isNear: position.distanceTo(me) < SIGHT,
    isLookedAt:
      Math.abs(cellOf(position.x) - cellOf(me.x)) <= 1 &&
      Math.abs(cellOf(position.y) - cellOf(me.y)) <= 1,
  }));
  const lookedAt = others.filter(({ isLookedAt }) => isLookedAt);
  const found = lookedAt.filter(({ isNear }) => isNear);
  const missed = others.filter(
    ({ isNear, isLookedAt }) => isNear && !isLookedAt,
  );
  const lines = Array.from(
    { length: cellOf(BOX.width) },
    (_, index) => {
      const at = (index + 1) * size;
      return `M${at} 0V${BOX.height}M0 ${at}H${BOX.width}`;
    },
  );
  const footer = (
    <>
      <output>
        {`${lookedAt.length} ${text.looks} ${others.length}: ${found.length} ${text.found}, ${missed.length} ${text.missed}`}
      </output>
      <span>{text.help}</span>
      <Slider
        label={text.cellSize}
        min={20}
        max={160}
        start={80}
        value={size}
        onMove={(value) => {
          cellSize.value = value;
        }}
      />
    </>
  );
  return (
    <Board box={BOX} description={text.description} footer={footer}>
      <path class="thread ink-quiet" d={lines.join('')} opacity={0.4} />
      <rect
        class="zone ink-own-2"
        x={(cellOf(me.x) - 1) * size}
        y={(cellOf(me.y) - 1) * size}
        width={3 * size}
        height={3 * size}
        style={{ fillOpacity: 0.2, strokeOpacity: 1 }}
      />
      <Zone centre={me} radius={SIGHT} ink="plain" />
      {found.map(({ position }) => (
        <Thread from={me} to={position} ink="plain" />
      ))}
      {others.map(({ position, velocity, isLookedAt }) => (
        <FishMark
          position={position}
          velocity={velocity}
          size={17}
          kind={isLookedAt ? 'counted' : 'ignored'}
        />
      ))}
      {missed.map(({ position }) => (
        <>
          <Zone centre={position} radius={11} ink="danger" />
          <Label at={position.plus(new Vector(0, -19))} ink="danger">
            {text.missed}
          </Label>
        </>
      ))}
      <Handle
        at={me}
        label={text.me}
        onMove={(to) => {
          place.value = to;
        }}
      >
        <FishMark
          position={me}
          velocity={new Vector(1, 0)}
          size={26}
          kind="me"
        />
      </Handle>
    </Board>
  );
}
