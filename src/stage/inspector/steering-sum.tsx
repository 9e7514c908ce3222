import type { JSX } from 'preact';
import { stageText } from '#text/stage.ts';
import { fill } from '../../i18n/template.ts';
import { Vector } from '../../library/vector.ts';
import type { FishTrace } from '../../runner/trace.ts';
import { type ArrowSpec, fitPoints } from '../kit/geometry.ts';
import { Arrows, Label } from '../kit/marks.tsx';
import { formatPoint } from '../numbers.ts';
import { toScreen } from '../viewport.ts';
import { type Returned, steeringOf } from './steering.ts';

const BOX = { width: 180, height: 150 };

interface Props {
  trace: FishTrace;
  onPoint(call: Returned | undefined): void;
}

/** A fish's steering vectors laid tip to tail. */
export function SteeringSum({ trace, onPoint }: Props): JSX.Element {
  const { terms, rest, sum } = steeringOf(trace);
  let tip = Vector.zero;
  const chain: (ArrowSpec & { call?: Returned })[] = terms.map((call) => {
    const from = tip;
    tip = tip.plus(call.vector);
    return { from, to: tip, ink: call.ink, label: call.method, call };
  });
  if (rest) chain.push({ from: tip, to: sum, ink: 'quiet', label: stageText.rest, isDashed: true });
  if (chain.length > 1) chain.push({ from: Vector.zero, to: sum, ink: 'plain', label: stageText.sum, isThin: true });
  const viewport = { ...BOX, ...fitPoints([Vector.zero, ...chain.map(({ to }) => to)], BOX, 32) };
  const arrows = chain.map((arrow) => ({
    ...arrow,
    from: toScreen(viewport, arrow.from),
    to: toScreen(viewport, arrow.to),
    isLabelledBeside: true,
  }));
  return (
    <svg
      class="steering-sum water"
      viewBox={`0 0 ${BOX.width} ${BOX.height}`}
      role="img"
      aria-label={fill(stageText.sumLabel, { sum: formatPoint(sum) })}
    >
      <Arrows arrows={arrows} box={BOX} onPoint={(arrow) => onPoint(arrow?.call)} />
      {arrows.length === 0 && <Label at={{ x: BOX.width / 2, y: BOX.height / 2 }}>{stageText.noSteering}</Label>}
    </svg>
  );
}
