import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { classText, expoText } from '#text/teachers.ts';
import { fill } from '../../i18n/template.ts';
import { useModule } from '../../stage/hooks.ts';
import { FileDrop } from '../../your-work/file-drop.tsx';
import { Classes } from '../kept/classes.ts';
import type { Exhibits } from './exhibits.ts';

/** The ways to add aquariums: a kept class, hand-ins and links. `?class=ID` in the address adds that class at once. */
export function Sources({ exhibits, isHidden }: { exhibits: Exhibits; isHidden: boolean }): JSX.Element {
  const classes = useModule(() => new Classes().load()).module;
  useEffect(() => {
    const id = new URLSearchParams(location.search).get('class');
    if (classes && id) void exhibits.addClass(classes, id);
  }, [classes]);
  const addLinks = (event: JSX.TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    exhibits.addLinks(String(new FormData(event.currentTarget).get('links')));
    event.currentTarget.reset();
  };
  return (
    <div class="expo-sources" hidden={isHidden}>
      <FileDrop label={classText.add} isMultiple onFiles={(files) => void exhibits.addHandIns(files)} />
      <form onSubmit={addLinks}>
        <textarea name="links" rows={2} aria-label={expoText.links} placeholder={expoText.links} />
        <button type="submit" class="button is-small">
          {expoText.addLinks}
        </button>
      </form>
      {classes && classes.list.length > 0 && (
        <p class="control-row">
          {classes.list.map(({ id, name }) => (
            <button type="button" class="button" onClick={() => void exhibits.addClass(classes, id)}>
              {fill(expoText.addClass, { name })}
            </button>
          ))}
        </p>
      )}
    </div>
  );
}
