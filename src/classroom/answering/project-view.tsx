import type { JSX } from 'preact';
import { commentText } from '#text/comments.ts';
import { FINAL_PROJECT } from '../../work/comments/received.ts';
import { rubricSlot } from '../../work/slots.ts';
import { ReportBody, sectionsOf } from '../../your-work/final-report/final-report.tsx';
import type { OpenClass } from '../overview/open-class.ts';
import type { Student } from '../roster.ts';
import { LooseComments } from './comment-box.tsx';

/** A student's final report, with the rubric to fill in beside it. */
export function ProjectView({
  open: { comments, report },
  student,
}: {
  open: OpenClass;
  student: Student;
}): JSX.Element {
  const { work } = student.newest;
  const { rubric, levels } = report.project;
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <div class="answer-code is-report" tabIndex={0}>
        <ReportBody work={work} sections={sectionsOf(work, report)} module={report.module} />
      </div>
      <div class="answer-side">
        <LooseComments comments={comments} student={student} exercise={FINAL_PROJECT} label={commentText.onProject} />
        {Object.entries(rubric).map(([id, criterion]) => {
          const picked = comments.levelOf(student, id);
          return (
            <fieldset class="criterion" data-criterion={id}>
              <legend>
                {criterion.title}{' '}
                {picked && (
                  <button type="button" class="link-button" onClick={() => comments.setLevel(student, id, null)}>
                    {commentText.noLevel}
                  </button>
                )}
              </legend>
              {Object.entries(levels).map(([level, name]) => (
                <label>
                  <input
                    type="radio"
                    name={`level-${id}`}
                    checked={picked === level}
                    onChange={() => comments.setLevel(student, id, level)}
                  />
                  <span>
                    <b>{name}.</b> {criterion[level]}{' '}
                    {work.get(rubricSlot(id)) === level && <i>({commentText.ownLevel})</i>}
                  </span>
                </label>
              ))}
            </fieldset>
          );
        })}
      </div>
    </>
  );
}
