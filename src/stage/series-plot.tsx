import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { stageText } from '#text/stage.ts';
import { inProse } from '../i18n/numbers.ts';
import { fill } from '../i18n/template.ts';
import { isProjected } from '../routing/routes.ts';
import { useSize } from './hooks.ts';
import { EMPTY_SERIES, lastStepOf, type Series } from './series.ts';
import { STEPS_PER_SECOND } from './step-clock.ts';

const MARGIN = isProjected ? { left: 46, right: 24, top: 8, bottom: 26 } : { left: 30, right: 14, top: 8, bottom: 20 };
const SHORTEST_SECONDS = 20;

interface Props {
  current: Series;
  previous?: Series;
  /** What a screen reader is told of it. */
  label: string;
  pausedAt?: number | undefined;
  /** The time axis reaches at least this step. */
  upTo?: number;
}

/** A number from 0 to 1, over time. */
export function SeriesPlot({
  current,
  previous = EMPTY_SERIES,
  label,
  pausedAt,
  upTo = lastStepOf(current),
}: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(box).value ?? { width: 400, height: 110 };
  let seconds = SHORTEST_SECONDS;
  while (seconds * STEPS_PER_SECOND < upTo) seconds *= 2;
  const steps = seconds * STEPS_PER_SECOND;
  const x = (step: number): number => MARGIN.left + (step / steps) * (width - MARGIN.left - MARGIN.right);
  const y = (order: number): number => MARGIN.top + (1 - order) * (height - MARGIN.top - MARGIN.bottom);
  const points = ({ every, values }: Series): string =>
    values
      .slice(0, steps / every + 1)
      .map((order, index) => `${x(index * every).toFixed(1)},${y(order).toFixed(1)}`)
      .join(' ');
  return (
    <div ref={box}>
      <svg viewBox={`0 0 ${width} ${height}`} role="img" aria-label={label}>
        {[0, 0.5, 1].map((order) => (
          <g class="plot-axis">
            <line x1={x(0)} x2={x(steps)} y1={y(order)} y2={y(order)} />
            <text x={MARGIN.left - 6} y={y(order) + 4} text-anchor="end">
              {inProse(order)}
            </text>
          </g>
        ))}
        {[0, 0.25, 0.5, 0.75, 1].map((share) => (
          <text class="plot-axis" x={x(share * steps)} y={height - 4} text-anchor="middle">
            {fill(stageText.seconds, { seconds: share * seconds })}
          </text>
        ))}
        <polyline class="plot-previous" points={points(previous)} />
        <polyline class="plot-current" points={points(current)} />
        {pausedAt !== undefined && <line class="plot-cursor" x1={x(pausedAt)} x2={x(pausedAt)} y1={y(1)} y2={y(0)} />}
      </svg>
    </div>
  );
}
