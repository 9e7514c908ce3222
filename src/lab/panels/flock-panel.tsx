import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { labText } from '#text/lab.ts';
import { fill } from '../../i18n/template.ts';
import { UNTRANSLATED } from '../../i18n/untranslated.ts';
import type { Role } from '../../library/index.ts';
import type { Settings } from '../../settings/format.ts';
import { Icon } from '../../stage/icon.tsx';
import type { Lab } from '../lab.ts';
import { addFlock, removeFlock } from '../model/edits.ts';
import { fishOf } from '../model/moment.ts';
import { ToolIcon } from '../tank/tool-icon.tsx';
import { NumberField } from './fields.tsx';
import { FlockFolds } from './flock-folds.tsx';

const text = labText.flocks;

export function flockName({ flocks }: Settings, index: number): string {
  return flocks[index]?.name.trim() || fill(text.unnamed, { number: index + 1 });
}

function CountField({ lab }: { lab: Lab }): JSX.Element {
  const alive = useComputed(
    () => fishOf(lab.playback.frame.value).filter(({ flock }) => flock === lab.flock.value).length,
  ).value;
  const isEaten = alive < (lab.settings.value.flocks[lab.flock.value]?.count ?? 0);
  return <NumberField lab={lab} name="count" help={isEaten ? fill(text.left, { count: alive }) : undefined} />;
}

export function FlockPanel({ lab }: { lab: Lab }): JSX.Element {
  const [settings, chosen] = [lab.settings.value, lab.flock.value];
  const flock = settings.flocks[chosen];
  const pick = (index: number): void => {
    lab.pickedFlock.value = index;
  };
  const add = (role: Role): void => {
    lab.edit((moment) => addFlock(moment, role));
    if (lab.settings.value !== settings) pick(settings.flocks.length);
  };
  const remove = (): void =>
    lab.takeAway((moment) => removeFlock(moment, chosen), fill(text.removed, { name: flockName(settings, chosen) }));
  return (
    <>
      <div class="lab-flocks">
        <div role="radiogroup" aria-label={text.label}>
          {settings.flocks.map(({ colour, role }, index) => (
            <label>
              <input type="radio" name="lab-flock" checked={index === chosen} onChange={() => pick(index)} />
              <span class="lab-swatch" style={{ color: colour }}>
                <ToolIcon tool={role === 'hunter' ? 'hunter' : 'fish'} />
              </span>
              <span {...UNTRANSLATED}>{flockName(settings, index)}</span>
            </label>
          ))}
        </div>
        {(['prey', 'hunter'] as const).map((role) => (
          <button type="button" class="link-button" onClick={() => add(role)}>
            <Icon name="plus" />
            {role === 'prey' ? text.addPrey : text.addHunters}
          </button>
        ))}
      </div>
      {flock ? (
        <>
          <div class="lab-fields">
            <NumberField lab={lab} name="separation" />
            <NumberField lab={lab} name="alignment" />
            <NumberField lab={lab} name="cohesion" />
            <CountField lab={lab} />
          </div>
          <FlockFolds lab={lab} flock={flock} onRemove={remove} />
        </>
      ) : (
        <p class="empty">{text.none}</p>
      )}
    </>
  );
}
