import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { classText } from '#text/teachers.ts';
import { routeToSlide } from '../../routing/routes.ts';
import { LinkError } from '../../work/link.ts';
import { fragmentFor } from '../../work/shared-work.ts';
import { namelessAnswer } from '../names.ts';
import type { Cell, OpenClass } from './open-class.ts';

/** Opens the exercise's slide in a tab of its own, with this answer in it and no name. */
export function ProjectIt({ open, cell: { name, id } }: { open: OpenClass; cell: Cell }): JSX.Element | null {
  const [student, data] = [open.named(name), open.course.value.find((one) => one.id === id)];
  const href = useMemo(() => {
    if (!student || !data) return undefined;
    try {
      return routeToSlide(Number.parseInt(data.number, 10), fragmentFor(namelessAnswer(student, data)).slice(1));
    } catch (error) {
      if (error instanceof LinkError) return undefined;
      throw error;
    }
  }, [student?.newest, data]);
  return href ? (
    <a href={href} target="_blank" rel="noopener" title={classText.projectHelp}>
      {classText.project}
    </a>
  ) : null;
}
