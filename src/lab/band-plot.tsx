import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import uPlot from 'uplot';
import { useSize } from '../stage/hooks.ts';
import { formatNumber } from '../stage/numbers.ts';

export interface BandPoint {
  x: number;
  mean: number;
  deviation: number;
  /** Single measurements, drawn as dots. */
  dots?: number[];
}

interface Props {
  points: BandPoint[];
  description: string;
  xRange: [number, number];
  /** The top of the y axis, if it is known. The bottom is 0. */
  top?: number | undefined;
  /** With these it is a full figure. Without, a small one. */
  labels?: { x: string; y: string };
}

const QUIET = '#a9c6d6';

function optionsFor(host: HTMLElement, latest: { current: Props }, dots: number): uPlot.Options {
  const { color: ink, fontFamily } = getComputedStyle(host);
  const { labels } = latest.current;
  const faint = (opacity: number): string => ink.replace('rgb(', 'rgba(').replace(')', `, ${opacity})`);
  const axis: uPlot.Axis = {
    stroke: QUIET,
    font: `${labels ? 13 : 11}px ${fontFamily}`,
    labelFont: `600 14px ${fontFamily}`,
    grid: { stroke: '#a9c6d61f', width: 1 },
    ticks: { show: false },
    gap: labels ? 6 : 3,
    values: (_plot, ticks) => ticks.map(formatNumber),
  };
  const edge: uPlot.Series = { width: 0, points: { show: false } };
  const dot: uPlot.Series = { paths: () => null, points: { show: true, size: 7, width: 0, fill: '#ffffffb3' } };
  return {
    width: 0,
    height: 0,
    padding: labels ? [14, 22, 0, 0] : [6, 18, 0, 2],
    legend: { show: false },
    cursor: { show: false },
    scales: {
      x: { time: false, range: () => latest.current.xRange },
      y: { range: (_plot, _low, high) => [0, latest.current.top ?? (uPlot.rangeNum(0, high || 1, 0.1, true)[1] || 1)] },
    },
    axes: labels
      ? [
          { ...axis, label: labels.x, size: 28, space: 60 },
          { ...axis, label: labels.y, size: 44 },
        ]
      : [
          { ...axis, size: 17, space: 52, grid: { show: false } },
          { ...axis, size: 32, splits: (_plot, _axis, low, high) => [low, high] },
        ],
    series: [{}, edge, edge, { stroke: ink, width: labels ? 3 : 2, points: { show: false } }, ...Array(dots).fill(dot)],
    bands: [{ series: [1, 2], fill: faint(0.22) }],
  };
}

/** A mean as a line, inside a band of one deviation either way. It takes its colour from the text. */
export function BandPlot(props: Props): JSX.Element {
  const { points, description, labels } = props;
  const host = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot>();
  const latest = useRef(props);
  const size = useSize(host).value;
  const dots = Math.max(0, ...points.map((point) => point.dots?.length ?? 0));
  latest.current = props;
  useEffect(() => {
    if (!host.current || !size) return;
    const made = new uPlot({ ...optionsFor(host.current, latest, dots), ...size }, [], host.current);
    plot.current = made;
    return () => made.destroy();
  }, [size, dots, labels?.x, labels?.y]);
  useEffect(() => {
    plot.current?.setData([
      points.map(({ x }) => x),
      ...[1, -1, 0].map((side) => points.map(({ mean, deviation }) => mean + side * deviation)),
      ...Array.from({ length: dots }, (_, index) => points.map((point) => point.dots?.[index] ?? null)),
    ]);
  });
  return <div class="band-plot" ref={host} role="img" aria-label={description} />;
}
