import { answerIn } from '../desk/exercise/answers.ts';
import type { AnyExerciseData } from '../desk/exercise-data.ts';
import { typescriptParser } from '../editor/highlight.ts';
import type { SourceFiles } from '../runner/program.ts';
import type { SharedWork } from '../work/shared-work.ts';
import { allOf, type Student } from './roster.ts';

/** What joins the names in a group's name, and other words that name nobody. */
const JOINERS = /^(?:og|and|group|gruppe|json|schooling)$/i;

/** The names that a student goes by: in the table, in their files and in the school's system. */
export const namesOf = (student: Student): string[] => [
  ...new Set([student.name, ...allOf(student).flatMap(({ name, sender }) => (sender.id ? [name, sender.name] : name))]),
];

const wordsIn = (name: string): string[] =>
  (name.normalize().match(/\p{L}{2,}/gu) ?? []).filter((word) => !JOINERS.test(word));

/** Finds the student's names, one word or several in a row. `isStrict`: only with a capital, as a name in prose has. */
function namePattern(student: Student, isStrict: boolean): RegExp | undefined {
  const words = namesOf(student)
    .flatMap(wordsIn)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1));
  const any = `(?:${words.join('|')})`;
  const whole = `(?<!\\p{L})${any}(?:[ -]${any})*(?=s?(?!\\p{L}))`;
  return words.length > 0 ? new RegExp(whole, isStrict ? 'gu' : 'giu') : undefined;
}

/** A comment that was written to one student, for another. */
export function readdress(text: string, from: Student, to: Student): string {
  const [first] = wordsIn(to.name);
  const called = first && to.name.startsWith(first) ? first : to.name;
  const pattern = namePattern(from, true);
  const whole = from.name.length > 1 ? text.split(from.name) : [text];
  return whole.map((part) => (pattern ? part.replace(pattern, () => called) : part)).join(called);
}

/** Code with the student's name taken out of its comments and texts. Names in the code itself stay, so that it runs. */
export function withoutName(files: SourceFiles, student: Student): SourceFiles {
  const patterns = { LineComment: false, BlockComment: false, String: true, TemplateString: true };
  const clean = (source: string): string => {
    let [cleaned, done] = ['', 0];
    typescriptParser.parse(source).iterate({
      enter({ name, from, to }) {
        if (name === 'ImportDeclaration') return false;
        if (!Object.hasOwn(patterns, name)) return true;
        const pattern = namePattern(student, patterns[name as keyof typeof patterns]);
        // What stands in `${…}` is code.
        const parts = source.slice(from, to).split(/(\$\{[^}]*\})/);
        const blanked = parts.map((part, at) => (pattern && at % 2 === 0 ? part.replace(pattern, '…') : part));
        cleaned += source.slice(done, from) + blanked.join('');
        done = to;
        return false;
      },
    });
    return cleaned + source.slice(done);
  };
  return Object.fromEntries(Object.entries(files).map(([name, source]) => [name, clean(source)]));
}

/** An answer as it may be shown to the room. */
export function namelessAnswer(student: Student, data: AnyExerciseData): SharedWork {
  const { files, sliders, order, diagram } = answerIn(student.newest.work, data);
  return { exercise: data.id, files: files && withoutName(files, student), sliders, order, diagram };
}
