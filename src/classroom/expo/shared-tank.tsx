import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { expoText } from '#text/teachers.ts';
import { useInView, useSize } from '../../stage/hooks.ts';
import type { Player } from '../../stage/player.ts';
import { usePainter } from '../../stage/use-painter.ts';
import { fitWorld, toWorld } from '../../stage/viewport.ts';
import { type Exhibit, play } from './exhibits.ts';
import { Stopped } from './stopped.tsx';
import { USUAL_WORLD, useWorldSize } from './wall.ts';

/** Where the water ends for a group whose world has another shape than the tank. */
function Walls({ player }: { player: Player }): JSX.Element | null {
  const { width, height } = useWorldSize(player);
  const ratio = width / height / (USUAL_WORLD.width / USUAL_WORLD.height);
  const style = { width: `${100 * Math.min(1, ratio)}%`, height: `${100 * Math.min(1, 1 / ratio)}%` };
  return Math.abs(ratio - 1) < 0.01 ? null : <div class="own-walls" style={style} />;
}

/** Every group's fish on one canvas. Each group has its own sandbox, so a fault stops only its own fish. */
export function SharedTank({
  exhibits,
  isPlaying,
}: {
  exhibits: Exhibit[];
  isPlaying: boolean | undefined;
}): JSX.Element {
  const water = useRef<HTMLDivElement>(null);
  const [box, isInView] = [useSize(water), useInView(water).value];
  const painter = usePainter(water, isInView);
  /** The group that is shown by itself, so that the room can find its fish. */
  const solo = useSignal<Exhibit | undefined>(undefined);
  // With one seed for all, groups that began from the same code would swim on top of each other.
  const groups = useMemo(
    () =>
      exhibits.map((exhibit, index) => ({
        exhibit,
        player: isPlaying === undefined ? undefined : play(exhibit, { seed: index + 1, drawsOnlyFish: true }),
      })),
    [exhibits, isPlaying === undefined],
  );
  const players = groups.flatMap(({ player }) => player ?? []);

  useEffect(() => {
    for (const player of players) {
      player.setInView(isInView);
      if (!player.fault.value) player[isPlaying ? 'play' : 'pause']();
    }
  }, [groups, isInView, isPlaying]);
  useEffect(() => {
    // Once a screen frame, however many groups have answered since the last.
    let animation = requestAnimationFrame(function paint() {
      animation = requestAnimationFrame(paint);
      const size = box.value;
      if (!size) return;
      painter.value?.paint(undefined, fitWorld(size, size));
      for (const { exhibit, player } of groups) {
        const frame = player?.frame.value;
        if (frame && (solo.value ?? exhibit) === exhibit)
          painter.value?.paint(frame, fitWorld(frame, size), { isOver: true });
      }
    });
    return () => {
      cancelAnimationFrame(animation);
      for (const player of players) player.close();
    };
  }, [groups]);

  const follow = ({ type, offsetX: x, offsetY: y, buttons }: PointerEvent): void => {
    for (const player of players) {
      const [frame, size] = [player.frame.value, box.value];
      player.movePointer(
        frame && size && type !== 'pointerleave'
          ? { ...toWorld(fitWorld(frame, size), { x, y }), pressed: buttons > 0 }
          : undefined,
      );
    }
  };
  const toggle = (exhibit: Exhibit) => (): void => {
    solo.value = solo.value === exhibit ? undefined : exhibit;
  };

  return (
    <div class="shared-tank">
      <div class="fitted-tank">
        <div class="tank water" style={{ '--shape': USUAL_WORLD.width / USUAL_WORLD.height }}>
          <div
            class="tank-water"
            ref={water}
            role="img"
            aria-label={expoText.sharedTank}
            onPointerMove={follow}
            onPointerDown={follow}
            onPointerUp={follow}
            onPointerLeave={follow}
          />
          {players.map((player) => (
            <Walls player={player} />
          ))}
        </div>
      </div>
      <div class="shared-groups">
        <div class="choices">
          {groups.map(({ exhibit, player }) => (
            <button
              type="button"
              data-state={player?.state.value ?? 'idle'}
              aria-pressed={solo.value === exhibit}
              onClick={toggle(exhibit)}
            >
              {exhibit.name}
            </button>
          ))}
        </div>
        <small>{expoText.sharedHelp}</small>
        <div role="status">
          {groups.map(({ exhibit, player }) => {
            return (
              player?.fault.value && (
                <p>
                  <b>{exhibit.name}</b> <Stopped player={player} files={exhibit.files} />
                </p>
              )
            );
          })}
        </div>
      </div>
    </div>
  );
}
