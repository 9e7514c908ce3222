import type { ComponentChildren, JSX } from 'preact';
import { feedbackText } from '#text/comments.ts';
import { Listing } from '../../editor/listing.tsx';
import { fill } from '../../i18n/template.ts';
import { UNTRANSLATED } from '../../i18n/untranslated.ts';
import { FILE_SIZE_LIMIT, type SourceFiles } from '../../runner/program.ts';
import { type LinePlace, lineNow } from '../../work/comments/line-place.ts';

interface Placed {
  place?: LinePlace | undefined;
}

const sourceOf = (files: SourceFiles, name: string): string => (Object.hasOwn(files, name) && files[name]) || '';

/** Whether a comment has a line to stand under. The rest are about the whole answer, or a line that has changed. */
export function hasLine({ place }: Placed, files: SourceFiles = {}): boolean {
  return place !== undefined && place.file in files && lineNow(place, sourceOf(files, place.file)) !== undefined;
}

/** The line that a comment was written at, for when it is no longer there. */
export function FormerLine({ place }: Placed): JSX.Element | null {
  return place ? (
    <small class="former-line">
      {fill(feedbackText.formerLine, { ...place })} <code {...UNTRANSLATED}>{place.code}</code>
    </small>
  ) : null;
}

interface Props<Comment> {
  name: string;
  source: string;
  comments: Comment[];
  show(comment: Comment): ComponentChildren;
  markOf?(line: number): string | undefined;
  /** What takes the place of a line's number. */
  beside?(line: number): ComponentChildren;
}

/** A file with each comment under its line. */
export function CommentedFile<Comment extends Placed>(props: Props<Comment>): JSX.Element {
  const { name, source, comments, show, markOf = () => undefined, beside } = props;
  const lines = comments.map(({ place }) => (place?.file === name ? lineNow(place, source) : undefined));
  return (
    <figure class="excerpt commented-file">
      <figcaption {...UNTRANSLATED}>{name}</figcaption>
      <Listing
        source={source.slice(0, FILE_SIZE_LIMIT)}
        markOf={(line) => markOf(line) ?? (lines.includes(line) ? 'commented' : undefined)}
        before={beside ?? ((line) => <span class="line-number" data-line={line} />)}
        under={(line) => comments.filter((_, at) => lines[at] === line).map(show)}
      />
    </figure>
  );
}

export function TeacherSays({ text, former }: { text: string; former?: LinePlace | undefined }): JSX.Element {
  return (
    <span class="teacher-says" data-comment translate>
      <b>{feedbackText.yourTeacher}</b>
      <FormerLine place={former} />
      {text}
    </span>
  );
}
