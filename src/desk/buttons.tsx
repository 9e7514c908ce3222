import type { JSX } from 'preact';
import { exerciseText } from '#text/exercise.ts';
import { Icon } from '../stage/icon.tsx';

interface Props {
  onClick?: (() => void) | undefined;
}

export function RunButton({ onClick }: Props): JSX.Element {
  return (
    <button type="button" class="button is-primary" title={exerciseText.runKeys} disabled={!onClick} onClick={onClick}>
      <Icon name="play" />
      {exerciseText.run}
    </button>
  );
}

export function CheckButton({ onClick, isBusy = false }: Props & { isBusy?: boolean }): JSX.Element {
  return (
    <button type="button" class="button" disabled={!onClick} aria-busy={isBusy} onClick={onClick}>
      {isBusy ? <span class="spinner" /> : <Icon name="tick" />}
      {exerciseText.check}
    </button>
  );
}
