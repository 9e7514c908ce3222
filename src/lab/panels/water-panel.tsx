import type { JSX } from 'preact';
import { labText } from '#text/lab.ts';
import { choiceHelp, choiceText, parameterText } from '#text/parameters.ts';
import { fill } from '../../i18n/template.ts';
import type { WorldSettings } from '../../settings/format.ts';
import { limitsAt } from '../../settings/shape.ts';
import { IconButton } from '../../stage/icon.tsx';
import { Slider } from '../../stage/sliders.tsx';
import type { Lab } from '../lab.ts';
import { setWorld } from '../model/edits.ts';
import { withSeed } from '../model/settings-edits.ts';
import { ChoiceField, Fold, NumberField } from './fields.tsx';

const text = labText.water;

export function WaterPanel({ lab }: { lab: Lab }): JSX.Element {
  const settings = lab.settings.value;
  const { edges, obstacles } = settings.world;
  const set = (change: Partial<WorldSettings>): void => lab.edit((moment) => setWorld(moment, change));
  const reseed = (seed: number): void => {
    if (seed !== settings.seed) lab.restartWith(withSeed(settings, Math.round(seed)));
  };
  return (
    <>
      <div class="lab-fields">
        <ChoiceField
          label={parameterText.edges.label}
          help={choiceHelp.edges[edges]}
          choices={choiceText.edges}
          value={edges}
          onPick={(picked) => set({ edges: picked })}
        />
        {edges === 'turn' && <NumberField lab={lab} name="margin" />}
        {edges === 'turn' && <NumberField lab={lab} name="edgeTurn" />}
        <NumberField lab={lab} name="currentX" />
        <NumberField lab={lab} name="currentY" />
      </div>
      <Fold title={text.sizeAndTime}>
        <NumberField lab={lab} name="width" />
        <NumberField lab={lab} name="height" />
        <NumberField lab={lab} name="timeStep" />
        <div class="lab-field">
          <Slider
            label={parameterText.seed.label}
            min={1}
            max={100}
            start={1}
            value={settings.seed}
            limits={limitsAt(['seed'])}
            describedBy="lab-help-seed"
            onMove={reseed}
          />
          <small id="lab-help-seed">{parameterText.seed.help}</small>
        </div>
      </Fold>
      <Fold title={fill(text.rocks, { count: obstacles.length })}>
        {obstacles.map((rock, index) => (
          <div class="lab-field lab-rock">
            <Slider
              label={fill(text.rock, { number: index + 1 })}
              min={5}
              max={200}
              start={5}
              value={rock.radius}
              limits={limitsAt(['world', 'obstacles', 0, 'radius'])}
              onMove={(radius) => set({ obstacles: obstacles.with(index, { ...rock, radius }) })}
            />
            <IconButton
              icon="cross"
              label={fill(text.removeRock, { number: index + 1 })}
              onClick={() => set({ obstacles: obstacles.toSpliced(index, 1) })}
            />
          </div>
        ))}
        <small>
          {parameterText.obstacles.help} {text.noRocks}
        </small>
      </Fold>
    </>
  );
}
