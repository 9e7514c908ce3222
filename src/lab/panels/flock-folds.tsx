import type { JSX } from 'preact';
import { labText } from '#text/lab.ts';
import { choiceHelp, choiceText, parameterText } from '#text/parameters.ts';
import { type FlockSettings, LONGEST_NAME } from '../../settings/format.ts';
import { startSpeedOf } from '../../settings/formations.ts';
import type { Lab } from '../lab.ts';
import { setFlock } from '../model/edits.ts';
import { changeFlock } from '../model/settings-edits.ts';
import { ChoiceField, Fold, NumberField, Switch } from './fields.tsx';

const text = labText.flocks;
/** About as many as a starling keeps an eye on. */
const FEW_NEIGHBOURS = 7;

/** All of a flock's settings but the first four. */
export function FlockFolds({
  lab,
  flock,
  onRemove,
}: {
  lab: Lab;
  flock: FlockSettings;
  onRemove(): void;
}): JSX.Element {
  const set = (change: Partial<FlockSettings>): void => lab.edit((moment) => setFlock(moment, lab.flock.value, change));
  const restart = (change: Partial<FlockSettings>): void =>
    lab.restartWith(changeFlock(lab.settings.value, lab.flock.value, change));
  return (
    <>
      <Fold title={text.senses}>
        <NumberField lab={lab} name="sight" />
        <NumberField lab={lab} name="sightAngle" />
        <NumberField lab={lab} name="separationRadius" />
        <ChoiceField
          label={parameterText.separationMode.label}
          help={choiceHelp.separationMode[flock.separationMode]}
          choices={choiceText.separationMode}
          value={flock.separationMode}
          onPick={(separationMode) => set({ separationMode })}
        />
        <Switch
          label={text.switches.maxNeighbours}
          isOn={flock.maxNeighbours !== null}
          onFlip={(isOn) => set({ maxNeighbours: isOn ? FEW_NEIGHBOURS : null })}
        />
        {flock.maxNeighbours !== null && <NumberField lab={lab} name="maxNeighbours" />}
      </Fold>
      <Fold title={text.swimming}>
        <NumberField lab={lab} name="minSpeed" />
        <NumberField lab={lab} name="maxSpeed" />
        <NumberField lab={lab} name="maxTurn" />
      </Fold>
      <Fold title={text.hunting}>
        <ChoiceField
          {...parameterText.role}
          choices={choiceText.role}
          value={flock.role}
          onPick={(role) => set({ role })}
        />
        {flock.role === 'prey' && <NumberField lab={lab} name="flee" />}
        {flock.role === 'hunter' && <NumberField lab={lab} name="chase" />}
        {flock.role === 'hunter' && <NumberField lab={lab} name="catchRadius" />}
      </Fold>
      <Fold title={text.start}>
        <ChoiceField
          {...parameterText.formation}
          choices={choiceText.formation}
          value={flock.formation}
          onPick={(formation) => restart({ formation })}
        />
        <Switch
          label={text.switches.startSpeed}
          isOn={flock.startSpeed !== null}
          onFlip={(isOn) => restart({ startSpeed: isOn ? startSpeedOf(flock) : null })}
        />
        {flock.startSpeed !== null && (
          <NumberField lab={lab} name="startSpeed" onSet={(startSpeed) => restart({ startSpeed })} />
        )}
        <small>{flock.fish ? text.exactStart : text.startHelp}</small>
      </Fold>
      <Fold title={text.looks}>
        <div class="lab-row">
          <label class="lab-labelled is-wide">
            {parameterText.name.label}
            <input
              type="text"
              maxLength={LONGEST_NAME}
              value={flock.name}
              onInput={({ currentTarget }) => set({ name: currentTarget.value })}
            />
          </label>
          <label class="lab-labelled">
            {parameterText.colour.label}
            <input
              type="color"
              value={flock.colour}
              onInput={({ currentTarget }) => set({ colour: currentTarget.value })}
            />
          </label>
        </div>
        <NumberField lab={lab} name="size" />
      </Fold>
      <p class="lab-panel-end">
        <button type="button" class="link-button" onClick={onRemove}>
          {text.remove}
        </button>
      </p>
    </>
  );
}
