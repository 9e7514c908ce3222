import { useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { figureText } from '#text/stage.ts';
import { type RuleName, ruleLabels } from '../i18n/rules.ts';
import { fill } from '../i18n/template.ts';
import { degrees, Vector } from '../library/index.ts';
import { type ArrowSpec, Arrows, Board, FishMark, Handle, vectorOf, Zone } from '../stage/kit/index.ts';
import { arrowSlot } from '../work/slots.ts';
import { useWork } from '../work/use-work.ts';
import { work } from '../work/work.ts';
import { BOX, type Row, SCALE, sceneOf, steeringIn, toBoard, VELOCITY_SCALE } from './scene.ts';

interface Props {
  id: string;
  rule: RuleName;
  fish: Row[];
  /** The explanation, shown with the answer. */
  children?: ComponentChildren;
}

const ANSWER_LENGTH = 90;
const CLOSE_ENOUGH_DEGREES = 25;

/** The reader drags an arrow the way they think a rule will steer, and only then sees the answer. */
export function ArrowGuess({ id, rule, fish, children }: Props): JSX.Element {
  const given = useWork() ? work.get(arrowSlot(id)) : undefined;
  const scene = sceneOf(fish);
  const answer = steeringIn(scene, rule);
  // The first guess is square to the answer, so it hints at neither the right way nor its opposite.
  const draft = useSignal(Vector.fromAngle(answer.heading() + Math.PI / 2, 56));
  const guess = given ? vectorOf(given) : draft.value;
  const here = toBoard(scene.me.position);
  const miss = Math.round(Math.abs(degrees(guess.angleTo(answer))));
  const isRight = guess.length() > 0 && miss <= CLOSE_ENOUGH_DEGREES;
  const verdict =
    miss >= 180 - CLOSE_ENOUGH_DEGREES ? figureText.guessOpposite : fill(figureText.guessOff, { degrees: miss });

  const arrows: ArrowSpec[] = (rule === 'alignment' ? scene.everyone : []).map(({ position, velocity }) => ({
    from: toBoard(position),
    to: toBoard(position).plus(velocity.times(VELOCITY_SCALE)),
    ink: 'quiet',
    isThin: true,
  }));
  arrows.push({ from: here, to: here.plus(guess), ink: 'yours', label: figureText.yourGuess });
  if (given)
    arrows.push({
      from: here,
      to: here.plus(answer.withLength(ANSWER_LENGTH)),
      ink: rule,
      label: ruleLabels[rule],
      isDashed: true,
    });

  return (
    <div class="arrow-guess" data-answered={given ? (isRight ? 'right' : 'wrong') : undefined}>
      <Board box={BOX} description={figureText.guessFigure}>
        <Zone centre={here} radius={scene.me.flock.sight * SCALE} />
        {rule === 'separation' && (
          <Zone centre={here} radius={scene.me.flock.separationRadius * SCALE} ink="separation" />
        )}
        {scene.everyone.map((one) => (
          <FishMark
            position={toBoard(one.position)}
            velocity={one.velocity}
            kind={one === scene.me ? 'me' : 'counted'}
          />
        ))}
        <Arrows arrows={arrows} box={BOX} />
        {!given && (
          <Handle
            at={here.plus(guess)}
            label={figureText.yourGuess}
            ink="yours"
            onMove={(to) => {
              draft.value = to.minus(here);
            }}
          />
        )}
      </Board>
      <div>
        <button
          type="button"
          class="button"
          data-reveal={given ? undefined : ''}
          onClick={() => work.set(arrowSlot(id), given ? null : { x: guess.x, y: guess.y })}
        >
          {given ? figureText.tryAgain : figureText.reveal}
        </button>
        <p role="status">{given && <strong>{isRight ? figureText.guessRight : verdict}</strong>}</p>
        <div hidden={!given}>{children}</div>
      </div>
    </div>
  );
}
