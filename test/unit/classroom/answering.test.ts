import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { feedbackFor, zipOfFeedback } from '../../../src/classroom/answering/feedback-for.ts';
import { readdress, withoutName } from '../../../src/classroom/names.ts';
import { loadExercise } from '../../../src/course/exercise.ts';
import { prepareCode } from '../../../src/desk/exercise/prepare.ts';
import {
  feedbackFragment,
  readFeedbackFile,
  readFeedbackLink,
  writeFeedback,
} from '../../../src/work/comments/feedback.ts';
import { lineNow, placeIn } from '../../../src/work/comments/line-place.ts';
import { receive, receivedIn } from '../../../src/work/comments/received.ts';
import { writeHandIn } from '../../../src/work/hand-in.ts';
import { LinkError, packLink } from '../../../src/work/link.ts';
import { SavedWork } from '../../../src/work/saved-work.ts';
import { FileError } from '../../../src/work/stored-file.ts';
import { classOf, REVERSED } from './a-class.ts';

const course = [await prepareCode(loadExercise('cohesion'))];
const textsOf = (kept, name) => kept.comments.written(kept.named(name)).map(({ text }) => text);

async function commentedClass() {
  const kept = classOf();
  await kept.handIn('Gruppe Ø', `// first group\n${REVERSED}`, 1, 'Gruppe Ø_1_assignsubmission_file/a.json');
  await kept.handIn('Second', `// second group\n${REVERSED}`);
  kept.comments.add(kept.named('Gruppe Ø'), { exercise: 'cohesion', text: 'For the first' });
  kept.comments.add(kept.named('Second'), { exercise: 'cohesion', text: 'For the second' });
  kept.comments.setLevel(kept.named('Gruppe Ø'), 'plan', 'good');
  return kept;
}

describe('a comment', () => {
  it('stays through a newer hand-in, and follows its own hand-in when rows are merged and split', async () => {
    const kept = await commentedClass();
    await kept.handIn('Gruppe Ø', '// newer', 2);
    expect(textsOf(kept, 'Gruppe Ø')).toEqual(['For the first']);
    expect(kept.comments.levelOf(kept.named('Gruppe Ø'), 'plan')).toBe('good');
    const second = kept.named('Second').newest;
    kept.roster.merge(kept.named('Gruppe Ø'), kept.named('Second'));
    expect(textsOf(kept, 'Gruppe Ø').sort()).toEqual(['For the first', 'For the second']);
    kept.roster.split(second);
    expect([textsOf(kept, 'Gruppe Ø'), textsOf(kept, 'Second')]).toEqual([['For the first'], ['For the second']]);
  });

  it('leaves nothing behind when its student is removed', async () => {
    const kept = await commentedClass();
    kept.comments.forget(kept.named('Gruppe Ø'));
    kept.roster.remove(kept.named('Gruppe Ø'));
    expect(JSON.stringify(kept.store.records())).not.toMatch(/Gruppe|first|good/);
  });

  it('finds its line again when lines come or go above it, and not when the line has changed', () => {
    fc.assert(
      fc.property(
        fc.uniqueArray(fc.stringMatching(/^[a-z]{1,8};$/), { minLength: 1 }),
        fc.nat(),
        fc.nat(9),
        (lines, pick, added) => {
          const at = pick % lines.length;
          const place = placeIn('a.ts', lines.join('\n'), at + 1);
          expect(lineNow(place, '//\r\n'.repeat(added) + lines.map((line) => `  ${line}`).join('\r\n'))).toBe(
            at + 1 + added,
          );
          expect(lineNow(place, lines.with(at, '// mended').join('\n'))).toBeUndefined();
        },
      ),
    );
  });
});

describe('a name', () => {
  const student = (name) => ({ name, newest: { name, sender: { name: 'x.json' } }, older: [] });

  it.each([
    ['Max Holt', 'Max, look at Math.max here.', 'Åse Friis', 'Åse, look at Math.max here.'],
    ['Max Holt', 'Well done, Max Holt.', 'Åse Friis', 'Well done, Åse.'],
    ['Gruppe 1', 'Gruppe 1: turn it round.', 'Gruppe 12', 'Gruppe 12: turn it round.'],
    ['Max Holt', 'Maximum, not $& minimum.', '$& 7', 'Maximum, not $& minimum.'],
  ])('does not go with a comment to someone else (%#)', (from, text, to, wanted) => {
    expect(readdress(text, student(from), student(to))).toBe(wanted);
  });

  it('is taken out of comments and texts, and the code still means the same', () => {
    const source = `import { Max } from './Max';\n// by max holt\np.text('Max’s tank', Math.max(1, 2)); log(\`Holt \${Max}\`, 'max');`;
    expect(withoutName({ 'main.ts': source }, student('Max Holt'))['main.ts']).toBe(
      `import { Max } from './Max';\n// by …\np.text('…’s tank', Math.max(1, 2)); log(\`… \${Max}\`, 'max');`,
    );
  });
});

describe('feedback', () => {
  it('holds one student’s comments and code, as a link, a file and in the zip', async () => {
    const kept = await commentedClass();
    const all = kept.roster.students.value.map((student) => ({
      student,
      feedback: feedbackFor(student, kept, course, ['plan', 'code']),
    }));
    const { feedback } = all[0];
    expect(feedback).toMatchObject({
      name: 'Gruppe Ø',
      rubric: { plan: 'good' },
      comments: [{ text: 'For the first' }],
    });
    expect(feedback.handedIn.cohesion.files).toEqual({ 'cohesion.ts': `// first group\n${REVERSED}` });
    expect(JSON.stringify(feedback)).not.toMatch(/second/i);
    expect(readFeedbackLink(feedbackFragment(feedback))).toEqual(feedback);
    const zip = unzipSync(zipOfFeedback(all));
    expect(Object.keys(zip)).toEqual([
      'Gruppe Ø_1_assignsubmission_file/Gruppe-Ø.feedback.json',
      'Second.feedback.json',
    ]);
    expect(await readFeedbackFile(new Blob([strFromU8(Object.values(zip)[0])]))).toEqual(feedback);
  });

  const [file, link] = ['feedback-v1.feedback.json', 'feedback-link-v1.txt'].map((name) =>
    readFileSync(`test/data/${name}`, 'utf8'),
  );

  it('from version 1 opens whole, as a file and as a link', async () => {
    const { format: _format, version: _version, ...whole } = JSON.parse(file);
    expect(whole.comments.map(({ exercise }) => exercise)).toEqual(['cohesion', 'cohesion', 'final-project']);
    expect(await readFeedbackFile(new Blob([file]))).toEqual(whole);
    expect(readFeedbackLink(link.trim())).toEqual(whole);
  });

  it('changes none of the student’s work, stays out of their hand-in, and is not undone by an older link', async () => {
    const feedback = await readFeedbackFile(new Blob([file]));
    const work = SavedWork.of([{ key: 'file/cohesion/cohesion.ts', value: { text: 'mine', starter: '' }, savedAt: 1 }]);
    const before = JSON.parse(writeHandIn(work)).work;
    receive(work, feedback);
    receive(work, { ...feedback, writtenAt: 1, comments: [] });
    receive(work, { ...feedback, id: 'again', writtenAt: 2 });
    expect(receivedIn(work).map(({ comments }) => comments.length)).toEqual([3, 0]);
    expect(JSON.parse(writeHandIn(work)).work).toEqual(before);
  });

  it('is read or clearly refused, whatever stands in it', async () => {
    const sample = JSON.parse(file);
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...Object.keys(sample)), fc.jsonValue(), async (key, value) => {
        const changed = { ...sample, [key]: value };
        const read = await readFeedbackFile(new Blob([JSON.stringify(changed)])).catch((error) => error);
        if (read instanceof Error) expect(read).toBeInstanceOf(FileError);
        else expect(writeFeedback(read)).toContain('"comments"');
        try {
          expect(readFeedbackLink(packLink({ kind: 'feedback', version: 1 }, changed)).comments).toBeInstanceOf(Array);
        } catch (error) {
          expect(error).toBeInstanceOf(LinkError);
        }
      }),
    );
  });
});
