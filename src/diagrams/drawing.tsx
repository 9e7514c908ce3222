import type { JSX } from 'preact';
import { diagramText } from '#text/diagrams.ts';
import { ruleWords } from '../i18n/rules.ts';
import type { Diagram } from '../runner/diagram.ts';
import type { Point } from '../runner/protocol.ts';
import { diagramInWords } from './in-words.ts';
import { compartmentHeight, FONT_SIZE, LINE, layOut, PADDING, type PlacedBox, type PlacedRelation } from './layout.ts';

// The attributes are the colours of a saved file. On the page, styles replace them with the theme's.
const INK = '#1c2b36';
const PAPER = '#ffffff';
const TINT = '#e6f1f4';

const TRIANGLE = 'M0 0L13 7V-7Z';
const DIAMOND = 'M0 0L9 5.5L18 0L9-5.5Z';
const OPEN_ARROW = 'M9 5L0 0L9-5';

function endAt(end: Point | undefined, next: Point | undefined): string {
  if (!end || !next) return '';
  return `translate(${end.x} ${end.y}) rotate(${(Math.atan2(next.y - end.y, next.x - end.x) * 180) / Math.PI})`;
}

function Line({ relation: { kind }, points, label }: PlacedRelation): JSX.Element {
  const start = endAt(points[0], points[1]);
  const isInheritance = kind === 'extends' || kind === 'implements';
  return (
    <g data-relation={kind} stroke={INK} stroke-width="1.3" class="uml-line">
      <polyline
        points={points.map(({ x, y }) => `${x},${y}`).join(' ')}
        fill="none"
        stroke-dasharray={kind === 'implements' ? '5 4' : undefined}
      />
      {isInheritance && <path class="uml-paper" d={TRIANGLE} transform={start} fill={PAPER} />}
      {kind === 'aggregation' && <path class="uml-paper" d={DIAMOND} transform={start} fill={PAPER} />}
      {kind === 'composition' && <path class="uml-ink" d={DIAMOND} transform={start} fill={INK} />}
      {!isInheritance && <path d={OPEN_ARROW} transform={endAt(points.at(-1), points.at(-2))} fill="none" />}
      <text class="uml-ink" x={label.x} y={label.y + 4} text-anchor="middle" stroke="none" fill={INK}>
        {label.text}
      </text>
    </g>
  );
}

function Box({ box, x, y, width, height, heading, compartments }: PlacedBox): JSX.Element {
  const tops = [heading, ...compartments].map((_, index, all) =>
    all.slice(0, index + 1).reduce((sum, rows) => sum + compartmentHeight(rows), 0),
  );
  return (
    <g data-class={box.name} transform={`translate(${x} ${y})`}>
      <rect class="uml-paper" width={width} height={height} fill={PAPER} />
      <rect class="uml-tint" width={width} height={tops[0]} fill={TINT} />
      <g class="uml-line" stroke={INK} stroke-width="1.3" fill="none">
        <rect width={width} height={height} rx="2" />
        {compartments.map((_, index) => (
          <line x2={width} y1={tops[index]} y2={tops[index]} />
        ))}
      </g>
      <g class="uml-ink" fill={INK}>
        {heading.map((text, index) => (
          <text
            x={width / 2}
            y={(index + 1) * LINE}
            text-anchor="middle"
            font-weight={index === heading.length - 1 ? 700 : 400}
          >
            {text}
          </text>
        ))}
        {compartments.flatMap((rows, index) =>
          rows.map(({ text, member }, row) => (
            <text
              class={Object.hasOwn(ruleWords, member.name) ? `uml-rule ink-${member.name}` : undefined}
              x={PADDING}
              y={(tops[index] ?? 0) + (row + 1) * LINE - 1}
              text-decoration={member.isStatic ? 'underline' : undefined}
              font-style={'isAbstract' in member && member.isAbstract ? 'italic' : undefined}
            >
              {text}
            </text>
          )),
        )}
      </g>
    </g>
  );
}

/** A UML class diagram that needs no style sheet, so it can be saved as it stands. */
export function Drawing({ diagram }: { diagram: Diagram }): JSX.Element {
  const { width, height, boxes, relations } = layOut(diagram);
  return (
    <svg
      class="uml"
      role="img"
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      font-family="'Atkinson Hyperlegible Mono Variable', ui-monospace, Consolas, monospace"
      font-size={FONT_SIZE}
      style={{ '--letters-wide': width / FONT_SIZE }}
    >
      <title>{diagramText.title}</title>
      <desc>{diagramInWords(diagram).join(' ')}</desc>
      <rect class="uml-page" width={width} height={height} fill={PAPER} />
      {boxes.map((box) => (
        <Box {...box} />
      ))}
      {relations.map((relation) => (
        <Line {...relation} />
      ))}
    </svg>
  );
}
