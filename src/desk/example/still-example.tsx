import type { ComponentChildren, JSX } from 'preact';
import { exampleText } from '#text/exercise.ts';
import { Listing } from '../../editor/listing.tsx';
import { UNTRANSLATED } from '../../i18n/untranslated.ts';
import { anchorOfExample, routeInModule } from '../../routing/routes.ts';
import type { StillExample } from '../exercise-data.ts';

/** A worked example to read beside an exercise, with the way to the one that runs. */
export function ExampleView({
  example,
  children,
}: {
  example: StillExample;
  children?: ComponentChildren;
}): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <div class="reading" tabIndex={0}>
      <p>
        <strong>{example.title}</strong> {exampleText.isChanged}{' '}
        <a href={routeInModule(example.module, anchorOfExample(example.id))}>{exampleText.runIt}</a>
      </p>
      {children}
      {Object.entries(example.files).map(([name, source]) => (
        <figure class="excerpt">
          <figcaption {...UNTRANSLATED}>{name}</figcaption>
          <Listing source={source} />
        </figure>
      ))}
      <p class="kicker">{exampleText.lessonSaid}</p>
      <div dangerouslySetInnerHTML={{ __html: example.textHtml + example.changeHtml }} />
    </div>
  );
}
