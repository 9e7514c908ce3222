import { computed } from '@preact/signals';
import { useMemo } from 'preact/hooks';
import type { Player } from '../../stage/player.ts';
import type { Size } from '../../stage/viewport.ts';

export const USUAL_WORLD = { width: 800, height: 500 };
/** With more, the fish are too small to see, so the rest are further down. */
const MOST_IN_VIEW = 12;
const NAME_HEIGHT = 36;

/** The grid in which the tanks are largest. */
export function gridFor(count: number, { width, height }: Size = USUAL_WORLD): { columns: number; rows: number } {
  const shown = Math.max(1, Math.min(count, MOST_IN_VIEW));
  const grids = Array.from({ length: shown }, (_, at) => ({ columns: at + 1, rows: Math.ceil(shown / (at + 1)) }));
  const scaleOf = ({ columns, rows }: (typeof grids)[number]): number =>
    Math.min(width / columns / USUAL_WORLD.width, (height / rows - NAME_HEIGHT) / USUAL_WORLD.height);
  return grids.reduce((best, grid) => (scaleOf(grid) > scaleOf(best) ? grid : best));
}

/** The size of a program's own world, so that its tank can end where its water does. */
export function useWorldSize(player: Player | undefined): Size {
  const [width, height] = useMemo(
    () =>
      (['width', 'height'] as const).map((side) => computed(() => player?.frame.value?.[side] ?? USUAL_WORLD[side])),
    [player],
  );
  return { width: width?.value ?? 1, height: height?.value ?? 1 };
}
