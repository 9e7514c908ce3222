import { useComputed, useSignalEffect } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { stageText } from '#text/stage.ts';
import type { Point } from '../runner/protocol.ts';
import { useInView, useModule, useSize } from './hooks.ts';
import { fishAt, selectNeighbouringFish } from './inspector/selection.ts';
import type { Player } from './player.ts';
import { TankKeys } from './tank-keys.ts';
import { usePainter } from './use-painter.ts';
import { fitWorld, type Size, toWorld } from './viewport.ts';

interface Props {
  player: Player;
  /** What someone who cannot see the tank should know about it. */
  description: string;
  /** The world's size, until a frame says otherwise. */
  size: Size;
  /** Fill the box, cutting off the edges of the world. Such a tank is for looking at, and has no inspector. */
  isBackdrop?: boolean;
  children?: ComponentChildren;
}

/** A fingertip is about this wide, in pixels. */
const REACH = 36;

export function Tank({ player, description, size, isBackdrop = false, children }: Props): JSX.Element {
  const water = useRef<HTMLDivElement>(null);
  const host = useRef<HTMLDivElement>(null);
  const box = useSize(water);
  const isInView = useInView(water);
  const painter = usePainter(host, isInView.value);
  const world = useComputed(() => `${player.frame.value?.width} ${player.frame.value?.height}`);
  const viewport = useComputed(
    () => world.value && box.value && fitWorld(player.frame.peek() ?? size, box.value, isBackdrop),
  );
  const keys = useMemo(() => new TankKeys(player), [player]);
  const wantsKeys = useComputed(() => Boolean(player.frame.value?.hearsKeys) && player.state.value === 'running');
  const Overlay = useModule(() => import('./inspector/overlay.tsx'), player.selectedFish.value !== undefined).module
    ?.Overlay;

  useEffect(() => player.setInView(isInView.value), [isInView.value]);
  useSignalEffect(() => {
    if (!viewport.value || !painter.value) return;
    painter.value.paint(player.frame.value, viewport.value);
    player.pace.paintingMs = painter.value.msPerStep;
  });

  const placeOf = (event: MouseEvent): Point | undefined => {
    const corner = water.current?.getBoundingClientRect();
    if (!corner || !viewport.value) return undefined;
    return toWorld(viewport.value, { x: event.clientX - corner.left, y: event.clientY - corner.top });
  };
  const followPointer = (event: PointerEvent): void => {
    const place = placeOf(event);
    player.movePointer(place && { ...place, pressed: event.buttons > 0, ...(event.buttons === 2 && { button: 2 }) });
  };
  const inspecting = {
    tabIndex: 0,
    'aria-description': wantsKeys.value ? stageText.programKeys : stageText.tankKeys,
    onClick(event: MouseEvent): void {
      const [place, frame] = [placeOf(event), player.frame.value];
      if (place && frame && viewport.value)
        player.selectedFish.value = fishAt(frame, place, REACH / viewport.value.scale);
    },
    onKeyDown(event: KeyboardEvent): void {
      if (keys.press(event)) return;
      if (event.key === 'Escape') player.selectedFish.value = undefined;
      if (!['ArrowLeft', 'ArrowRight', 'Enter'].includes(event.key)) return;
      event.preventDefault();
      selectNeighbouringFish(player, event.key === 'ArrowLeft' ? -1 : 1);
    },
    onKeyUp: ({ code }: KeyboardEvent) => keys.release(code),
    onBlur: () => keys.release(),
    onDblClick: () => player.frame.peek()?.p5 && player.send({ type: 'dblclick' }),
    onWheel(event: WheelEvent): void {
      if (!player.frame.peek()?.p5?.hearsWheel || document.activeElement !== water.current) return;
      event.preventDefault();
      player.send({ type: 'wheel', deltaY: event.deltaY });
    },
  };

  return (
    <div class="tank water" style={{ '--shape': size.width / size.height }}>
      <div
        class="tank-water"
        ref={water}
        role="img"
        aria-label={description}
        onPointerMove={followPointer}
        onPointerDown={followPointer}
        onPointerUp={followPointer}
        onPointerLeave={() => player.movePointer(undefined)}
        {...(!isBackdrop && inspecting)}
      >
        <div class="tank-canvas" ref={host} />
        {Overlay && viewport.value && <Overlay player={player} viewport={viewport.value} />}
      </div>
      {wantsKeys.value && !isBackdrop && <p class="tank-notice is-about-keys">{stageText.clickForKeys}</p>}
      {children}
    </div>
  );
}
