import { routeToGuide } from '../../routing/routes.ts';
import type { Projector } from './projector.ts';

const guideRoute = (): string => routeToGuide(Number(document.body.dataset.module));

/** The id of the lesson's last `##` heading up to the step on show. The guide has a note for each. */
function sectionOf(projector: Projector): string {
  const headings = [...projector.lesson.querySelectorAll(':scope > h2')];
  return headings.findLast((heading) => projector.indexOf(heading) <= projector.index.value)?.id ?? 'opening';
}

export function guideAddressOf(projector: Projector): string {
  return `${guideRoute()}#${projector.exercise ?? `step-${sectionOf(projector)}`}`;
}

/** The guide's page. Its notes are read from there, so that a lesson need not carry them. */
export async function fetchGuide(): Promise<Document> {
  return new DOMParser().parseFromString(await (await fetch(guideRoute())).text(), 'text/html');
}

/** What the guide says about the step on show. */
export function guideNotesOf(guide: Document, projector: Projector): Element[] {
  return [...guide.querySelectorAll(`#step-${CSS.escape(sectionOf(projector))} > div > *`)];
}
