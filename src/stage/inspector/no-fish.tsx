import type { JSX } from 'preact';
import { stageText } from '#text/stage.ts';
import type { Inspectable } from '../playable.ts';
import { selectNeighbouringFish } from './selection.ts';

/** What the inspector says while it has no fish to show. */
export function NoFish({ player, isGone }: { player: Inspectable; isGone: boolean }): JSX.Element {
  return (
    <p class="empty">
      {isGone ? stageText.fishGone : stageText.chooseFish}{' '}
      <button type="button" class="link-button" onClick={() => selectNeighbouringFish(player, 1)}>
        {stageText.chooseForMe}
      </button>
    </p>
  );
}
