import type { JSX } from 'preact';
import { explain } from '../../feedback/explain.ts';
import { problemPanelText, problemText } from '../../i18n/problems.ts';
import { expoText } from '../../i18n/teachers.ts';
import { fill } from '../../i18n/template.ts';
import type { Fault } from '../../runner/fault.ts';
import type { SourceFiles } from '../../runner/program.ts';
import { Sentence } from '../../stage/sentence.tsx';

/** Why one group's fish have stopped. */
export function Stopped({ fault, files }: { fault: Fault; files: SourceFiles }): JSX.Element {
  const { code, values, place } = explain(fault, files);
  return (
    <>
      {`${expoText.stopped}${place ? ` (${fill(problemPanelText.place, { ...place })})` : ''}: `}
      <Sentence text={problemText[code][0]} values={values} />
    </>
  );
}
