import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { checkText } from '#text/exercise.ts';
import { ruleNamedIn } from '../../i18n/rules.ts';
import { Vector } from '../../library/vector.ts';
import type { Picture, Point } from '../../runner/protocol.ts';
import { type ArrowSpec, fitPoints, vectorOf } from '../../stage/kit/geometry.ts';
import { Arrows, FishMark, Label, Trail, Zone } from '../../stage/kit/marks.tsx';
import { usePictureBox } from '../../stage/use-picture-box.ts';
import { type Size, toScreen, type Viewport } from '../../stage/viewport.ts';
import { labelOf, type PictureArrow, rowsOf } from './case-rows.ts';

/** An arrow a hundred times shorter than the other must still show which way it points. */
const SHORTEST_ARROW = 16;

function inkOf({ role }: PictureArrow, rule = ''): string {
  return { yours: 'yours', given: 'quiet', expected: ruleNamedIn(rule) ?? 'own-1' }[role];
}

/** With a fish at the centre of the story, it stands in the middle and the arrows start from it. */
function viewportOf({ fish, arrows, tank, sight, protectedZone = 0, path = [] }: Picture, box: Size): Viewport {
  if (tank) return { ...box, ...fitPoints([Vector.zero, { x: tank.width, y: tank.height }, ...path], box, 8) };
  const me = fish.find(({ role }) => role === 'me');
  if (!me) {
    const ends = arrows.flatMap(({ from = Vector.zero, vector = Vector.zero }) => [
      from,
      vectorOf(from).plus(vectorOf(vector)),
    ]);
    return { ...box, ...fitPoints([...ends, ...path, ...fish.map(({ position }) => position)], box, 30) };
  }
  const centre = vectorOf(me.position);
  const radius = Math.max(sight?.radius ?? 0, protectedZone);
  const offsets = [
    new Vector(radius, radius).times(0.85),
    ...fish.map(({ position }) => vectorOf(position).minus(centre)),
  ];
  return {
    ...box,
    ...fitPoints(
      offsets.flatMap((offset) => [centre.plus(offset), centre.minus(offset)]),
      box,
      28,
      4,
    ),
  };
}

function gridLines(cellSize: number, { scale, offset, ...box }: Viewport): string {
  const gap = Math.max(8, cellSize * scale);
  const lines = Array.from({ length: Math.ceil(box.width / gap) + 2 }, (_, index) => index * gap);
  return lines
    .map((at) => `M${(offset.x % gap) + at} 0V${box.height}M0 ${(offset.y % gap) + at}H${box.width}`)
    .join('');
}

/** The case that a check failed on: the fish, the student's arrow and the expected one. */
function CasePicture({ picture, box }: { picture: Picture; box: Size }): JSX.Element {
  const { fish, rule, sight, protectedZone, rings = [], tank } = picture;
  const viewport = viewportOf(picture, box);
  const place = (point: Point): Vector => vectorOf(toScreen(viewport, point));
  const me = fish.find(({ role }) => role === 'me');
  const centre = place(me?.position ?? Vector.zero);
  const longest = Math.max(
    1e-12,
    ...rings,
    ...picture.arrows.map(({ vector }) => vectorOf(vector ?? Vector.zero).length()),
  );
  const scale = me ? (Math.min(box.width, box.height) / 2 - 22) / longest : viewport.scale;
  const arrows = picture.arrows.flatMap((arrow): ArrowSpec[] => {
    if (!arrow.vector) return [];
    const from = arrow.from ? place(arrow.from) : centre;
    const scaled = vectorOf(arrow.vector).times(scale);
    const shown = me && scaled.length() > 1e-6 ? scaled.withLength(Math.max(scaled.length(), SHORTEST_ARROW)) : scaled;
    const look = {
      isDashed: arrow.role === 'expected',
      isThin: arrow.role === 'given',
      isLabelledBeside: !me && arrow.role === 'given',
    };
    return [{ from, to: from.plus(shown), ink: inkOf(arrow, rule), label: labelOf(arrow), ...look }];
  });

  return (
    <svg viewBox={`0 0 ${box.width} ${box.height}`} role="img" aria-label={checkText.picture}>
      {picture.cellSize && <path class="thread ink-quiet" d={gridLines(picture.cellSize, viewport)} />}
      {me && sight && (
        <Zone centre={centre} radius={sight.radius * viewport.scale} angle={sight.angle} facing={me.velocity} />
      )}
      {me && protectedZone !== undefined && (
        <Zone centre={centre} radius={protectedZone * viewport.scale} ink="separation" />
      )}
      {tank && (
        <rect
          class="zone ink-quiet"
          {...viewport.offset}
          width={tank.width * viewport.scale}
          height={tank.height * viewport.scale}
        />
      )}
      {picture.path && <Trail points={picture.path.map(place)} />}
      {rings.map((radius) => (
        <Zone centre={centre} radius={radius * scale} />
      ))}
      {fish.map((one, index) => (
        <>
          <FishMark
            velocity={one.velocity}
            kind={one.role}
            position={place(one.position)}
            size={(tank ? 14 - Math.min(5, fish.length / 5) : 26) * (one.role === 'hunter' ? 1.6 : 1)}
          />
          {me && one !== me && !tank && <Label at={place(one.position).plus(new Vector(0, 17))}>{index}</Label>}
        </>
      ))}
      <Arrows arrows={arrows} box={box} taken={me ? [{ ...centre, half: 13 }] : []} />
    </svg>
  );
}

export function CaseNumbers({ picture }: { picture: Picture }): JSX.Element {
  const rows = rowsOf(picture);
  if (rows.length === 0) return <p class="empty">{checkText.wholeTank}</p>;
  return (
    <table class="case-numbers" aria-label={checkText.numbers}>
      <tbody>
        {rows.map(({ name, value, arrow }) => (
          <tr class={arrow && `ink-${inkOf(arrow, picture.rule)} is-${arrow.role}`}>
            <th scope="row">{name}</th>
            <td>{value}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function FailedCase({ picture }: { picture: Picture }): JSX.Element {
  const water = useRef<HTMLDivElement>(null);
  const box = usePictureBox(water);
  return (
    <div class="case-picture water" ref={water}>
      {box && <CasePicture picture={picture} box={box} />}
      <p aria-hidden="true">{checkText.failedCase}</p>
    </div>
  );
}
