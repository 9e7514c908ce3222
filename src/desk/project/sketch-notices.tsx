import type { JSX } from 'preact';
import { leftOutText, sketchText } from '#text/p5.ts';
import { firstFew } from '../../i18n/template.ts';
import { routeTo } from '../../routing/routes.ts';
import { isP5Sketch } from '../../runner/program.ts';
import { Sentence } from '../../stage/sentence.tsx';
import type { Desk } from '../desk.ts';

const MOST_NAMED = 3;

/** Says that these files are a p5 sketch, and what it runs without. */
export function SketchNotices({ desk }: { desk: Desk }): JSX.Element | null {
  if (!isP5Sketch(desk.files.sources.value)) return null;
  const replaced = desk.replaced.value;
  const goBack = (): void => {
    if (replaced) desk.project?.switchTo(replaced);
    desk.replaced.value = undefined;
    desk.run();
  };
  const leftOut = Object.entries(leftOutText).flatMap(([code, text]) => {
    const names = desk.player.advice.value.flatMap((one) => (one.code === code ? (one.values.name ?? '') : []));
    const name = firstFew(names, MOST_NAMED);
    return names.length > 0 ? (
      <span data-left-out={code}>
        <Sentence text={text} values={{ name }} />{' '}
      </span>
    ) : (
      []
    );
  });
  return (
    <div role="status">
      <p class="strip" data-p5-sketch="">
        {replaced ? sketchText.tookOver : sketchText.isSketch}
        {replaced && (
          <button type="button" class="link-button" onClick={goBack}>
            {sketchText.goBack}
          </button>
        )}
        <a href={routeTo('p5/')}>{sketchText.bothWays}</a>
      </p>
      {leftOut.length > 0 && (
        <p class="strip is-warning">
          <span>{leftOut}</span>
        </p>
      )}
    </div>
  );
}
