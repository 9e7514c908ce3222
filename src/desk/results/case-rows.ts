import { checkText } from '#text/exercise.ts';
import { inProse } from '../../i18n/numbers.ts';
import { fill } from '../../i18n/template.ts';
import type { Picture } from '../../runner/protocol.ts';
import { formatPoint } from '../../stage/numbers.ts';

export type PictureArrow = Picture['arrows'][number];

export const labelOf = ({ role, label }: PictureArrow): string => (role === 'given' ? (label ?? '') : checkText[role]);

/** The numbers of a failed case, as rows of a table. */
export function rowsOf({
  fish,
  arrows,
  given = {},
  tank,
}: Picture): { name: string; value: string; arrow?: PictureArrow }[] {
  return [
    ...arrows.map((arrow) => ({
      arrow,
      name: labelOf(arrow),
      value: arrow.vector ? formatPoint(arrow.vector) : checkText.notANumber,
    })),
    ...(tank ? [] : fish).map(({ position, velocity, role }, number) => ({
      name: role === 'me' || role === 'food' ? checkText[role] : fill(checkText.other, { number }),
      value: fill(role === 'food' ? checkText.at : checkText.swimmer, {
        position: formatPoint(position),
        velocity: formatPoint(velocity),
      }),
    })),
    // All other names are code.
    ...Object.entries(given).map(([name, value]) => ({
      name: name === 'call' ? checkText.call : name,
      value: inProse(value),
    })),
  ];
}
