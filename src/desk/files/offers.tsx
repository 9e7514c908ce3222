import type { JSX } from 'preact';
import { exerciseText } from '#text/exercise.ts';
import { BLANK } from '../../editor/blanks.ts';
import { isP5Sketch, type SourceFiles } from '../../runner/program.ts';
import { Sentence } from '../../stage/sentence.tsx';
import type { Desk } from '../desk.ts';
import { READY_MADE } from '../exercise/ready-made.ts';
import { withMissingParts } from './missing-parts.ts';

/** Code that the student can have for a click: an outline to fill in, or a method from an exercise that they skipped. */
export function Offers({ desk }: { desk: Desk }): JSX.Element {
  const { files, exercise } = desk;
  const sources = files.sources.value;
  const take = (changed: SourceFiles): void => {
    for (const [name, text] of Object.entries(changed)) files.edit(name, text);
  };
  const takeOutline = (changed: SourceFiles): void => {
    take(changed);
    const entries = Object.entries(changed);
    const [file, text] = entries.find(([, one]) => one.includes(BLANK)) ?? entries[0] ?? [];
    const line = Math.max(1, (text?.split('\n').findIndex((one) => one.includes(BLANK)) ?? 0) + 1);
    if (file) desk.show({ file, line }, false);
  };
  const isCalled = (method: string): boolean => Object.values(sources).some((text) => text.includes(`.${method}(`));
  const readyMade = files.list.value.filter(({ isBorrowedOwn }) => isBorrowedOwn).map(({ name }) => name);
  const lent = desk.data.files.filter(({ name }) => readyMade.includes(name)).map(({ name, text }) => [name, text]);
  const skipped = withMissingParts(sources, Object.fromEntries(lent), isCalled, READY_MADE);
  const outline = withMissingParts(
    sources,
    desk.checker?.hasEverPassed || isP5Sketch(sources) ? {} : (exercise?.outline ?? {}),
  );
  return (
    <>
      {skipped.added.length > 0 && (
        <p class="strip is-warning">
          <span>
            <Sentence text={exerciseText.lacksMethod} values={{ method: skipped.added.join(', ') }} />
          </span>
          <button type="button" class="link-button" onClick={() => take(skipped.files)}>
            {exerciseText.addMethod}
          </button>
        </p>
      )}
      {outline.added.length > 0 && (
        <p class="strip">
          <button type="button" class="link-button" onClick={() => takeOutline(outline.files)}>
            {exerciseText.addOutline}
          </button>
        </p>
      )}
    </>
  );
}
