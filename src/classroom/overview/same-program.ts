import type { Answer } from '../../desk/exercise/answers.ts';
import type { AnyExerciseData } from '../../desk/exercise-data.ts';
import { typescriptParser } from '../../editor/highlight.ts';
import { FILE_SIZE_LIMIT } from '../../runner/program.ts';
import { fingerprint } from '../../work/fingerprint.ts';

/** Most files in an answer are the course's own, or the same as in the student's other answers. */
const known = new Map<string, string>();

/** Code without its comments, its indentation and its empty lines. Line breaks stay, since they can change what it means. */
export function withoutLayout(source: string): string {
  let [bare, done, isSound] = ['', 0, source.length <= FILE_SIZE_LIMIT];
  const tidy = (code: string): string => code.replace(/\s+/g, (gap) => (/[\r\n\u2028\u2029]/.test(gap) ? '\n' : ' '));
  let code = '';
  typescriptParser.parse(source).iterate({
    enter({ name, type, from, to }) {
      if (type.isError) isSound = false;
      const isComment = name.endsWith('Comment');
      if (!isComment && !['String', 'TemplateString', 'RegExp'].includes(name)) return true;
      code += source.slice(done, from);
      done = to;
      if (isComment) code += source.slice(from, to).replace(/\S/g, ' ');
      else [bare, code] = [bare + tidy(code) + source.slice(from, to), ''];
      return false;
    },
  });
  return isSound ? (bare + tidy(code + source.slice(done))).trim() : source;
}

/** The same for answers that must pass or fail together. */
export function programKeyOf(
  { checks }: Pick<AnyExerciseData, 'checks'>,
  { files = {}, sliders, order, diagram }: Omit<Answer, 'isTouched'>,
): string {
  const readsComments = Object.values(checks).some(({ code }) => /\bcomments?\b/.test(code));
  const sources = Object.entries(files).map(([name, source]) => {
    if (readsComments) return [name, source];
    if (!known.has(source)) known.set(source, fingerprint(withoutLayout(source)));
    return [name, known.get(source)];
  });
  return `program ${fingerprint([sources, sliders, order, diagram])}`;
}
