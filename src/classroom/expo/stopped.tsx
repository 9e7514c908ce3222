import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { problemPanelText, problemText } from '#text/problems.ts';
import { expoText } from '#text/teachers.ts';
import { Findings } from '../../desk/results/findings.ts';
import { inquiryFor } from '../../desk/results/inquiry.ts';
import { fill } from '../../i18n/template.ts';
import type { SourceFiles } from '../../runner/program.ts';
import type { Player } from '../../stage/player.ts';
import { Sentence } from '../../stage/sentence.tsx';

/** Why one group's fish have stopped. */
export function Stopped({ player, files }: { player: Player; files: SourceFiles }): JSX.Element {
  const findings = useMemo(
    () =>
      new Findings(() =>
        inquiryFor({ files: [] }, { files, sliders: {}, tank: player.course, advice: [], failure: undefined }),
      ),
    [player],
  );
  useEffect(() => () => findings.close(), [findings]);
  const { code = 'runtime', values, place } = findings.found.value.problem ?? {};
  return (
    <>
      {`${expoText.stopped}${place ? ` (${fill(problemPanelText.place, { ...place })})` : ''}: `}
      <Sentence text={problemText[code][0]} values={values} />
    </>
  );
}
