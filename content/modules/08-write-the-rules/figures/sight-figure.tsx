import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { degrees, Fish, Flock, Vector } from 'schooling';
import {
  Arrows,
  Board,
  FishMark,
  Handle,
  Label,
  Slider,
  Thread,
  Zone,
} from 'schooling/figures';

const BOX = { width: 640, height: 340 };
const CENTRE = new Vector(320, 170);
const NOSE = 84;

type Verdict = 'tooClose' | 'seen' | 'blind' | 'tooFar';

interface Props {
  text: Record<
    | Verdict
    | 'description'
    | 'other'
    | 'velocity'
    | 'sightAngle'
    | 'distance'
    | 'angle'
    | 'help',
    string
  >;
}

/** A fish's zones, with another fish to drag through them. */
export function SightFigure({ text }: Props): JSX.Element {
  const velocity = useSignal(new Vector(NOSE, 0));
  const place = useSignal(new Vector(380, 80));
  const sightAngle = useSignal(270);
  const flock = new Flock({
    sight: 150,
    separationRadius: 50,
    sightAngle: sightAngle.value,
    count: 0,
  });
  const me = flock.add(new Fish(CENTRE, velocity.value));
  const other = flock.add(new Fish(place.value, new Vector(1, 0)));
  const offset = other.position.minus(CENTRE);
  const unseen = offset.length() >= flock.sight ? 'tooFar' : 'blind';
  const verdict: Verdict = !me.canSee(other)
    ? unseen
    : me.isTooClose(other)
      ? 'tooClose'
      : 'seen';
  const ink = {
    tooClose: 'separation',
    seen: 'plain',
    blind: 'quiet',
    tooFar: 'quiet',
  }[verdict];
  const footer = (
    <>
      <output>{`${text.distance} ${Math.round(offset.length())}, ${text.angle} ${Math.round(degrees(me.velocity.angleTo(offset)))}°`}</output>
      <span>{text.help}</span>
      <Slider
        label={text.sightAngle}
        min={10}
        max={360}
        start={270}
        value={sightAngle.value}
        onMove={(value) => {
          sightAngle.value = value;
        }}
      />
    </>
  );
  return (
    <Board box={BOX} description={text.description} footer={footer}>
      <Zone
        centre={CENTRE}
        radius={flock.sight}
        angle={flock.sightAngle}
        facing={me.velocity}
      />
      <Zone
        centre={CENTRE}
        radius={flock.separationRadius}
        ink="separation"
      />
      <Thread from={CENTRE} to={other.position} ink={ink} />
      <FishMark position={CENTRE} velocity={me.velocity} kind="me" />
      <Arrows
        box={BOX}
        arrows={[
          {
            from: CENTRE,
            to: CENTRE.plus(me.velocity),
            ink: 'quiet',
            label: text.velocity,
            isThin: true,
          },
        ]}
      />
      <Handle
        at={CENTRE.plus(me.velocity)}
        label={text.velocity}
        onMove={(to) => {
          velocity.value = Vector.fromAngle(
            to.minus(CENTRE).heading(),
            NOSE,
          );
        }}
      />
      <Handle
        at={other.position}
        label={text.other}
        onMove={(to) => {
          place.value = to;
        }}
      >
        <FishMark
          position={other.position}
          velocity={other.velocity}
          kind={me.canSee(other) ? 'counted' : 'ignored'}
        />
      </Handle>
      <Label at={other.position.plus(new Vector(0, -22))} ink={ink}>
        {text[verdict]}
      </Label>
    </Board>
  );
}
