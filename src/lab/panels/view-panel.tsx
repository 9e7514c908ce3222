import type { JSX } from 'preact';
import { labText } from '#text/lab.ts';
import type { Lab } from '../lab.ts';
import type { Look } from '../picture/colours.ts';
import { ChoiceField, Switch } from './fields.tsx';

const text = labText.view;
type Pace = keyof typeof text.paces;
const PACES = (Object.keys(text.paces) as Pace[]).sort((a, b) => Number(a) - Number(b));

export function ViewPanel({ lab }: { lab: Lab }): JSX.Element {
  const { colouring, hasTrails } = lab.look.value;
  const set = (change: Partial<Look>): void => {
    lab.look.value = { ...lab.look.value, ...change };
  };
  return (
    <>
      <div class="lab-fields">
        <ChoiceField
          label={text.colouring}
          help={text.colouringHelp[colouring]}
          choices={text.colourings}
          value={colouring}
          onPick={(picked) => set({ colouring: picked })}
        />
        <div class="lab-field">
          <Switch label={text.trails} isOn={hasTrails} onFlip={(isOn) => set({ hasTrails: isOn })} />
          <small>{text.trailsHelp}</small>
        </div>
        <ChoiceField
          label={text.pace}
          help={text.paceHelp}
          choices={text.paces}
          order={PACES}
          value={String(lab.playback.pace.value) as Pace}
          onPick={(pace) => lab.playback.setPace(Number(pace))}
        />
      </div>
      <section class="lab-fields">
        <h2>{text.tipsTitle}</h2>
        <ul class="lab-tips">
          {text.tips.map((tip) => (
            <li>{tip}</li>
          ))}
        </ul>
      </section>
    </>
  );
}
