import { render } from 'preact';
import { notice } from '../../browser/notice.ts';
import { Controls } from './controls.tsx';
import { Projector } from './projector.ts';
import { holdBackAnswers } from './reveal.ts';
import { measureDrawings, settleSizeQueries } from './scale.ts';

/** An address with a `=` after its `#` holds something to put on a slide. */
function loadFrom(projector: Projector, fragment: string): void {
  if (!/=|%3D/i.test(fragment)) return;
  import('./loading/load.ts')
    .then(({ loadAddress }) => loadAddress(projector, fragment))
    .catch((error: Error) => {
      notice.value = { text: error.message };
    });
}

/** Turns the lesson on this page into steps for a projector. */
export function present(lesson: HTMLElement): void {
  // The projector writes its step into the address.
  const { hash } = location;
  settleSizeQueries();
  measureDrawings(lesson);
  holdBackAnswers(lesson);
  const projector = new Projector(lesson);
  loadFrom(projector, hash);
  addEventListener('hashchange', ({ newURL }) => loadFrom(projector, new URL(newURL).hash));
  render(<Controls projector={projector} />, document.body.appendChild(document.createElement('div')));
}
