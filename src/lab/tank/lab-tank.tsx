import { untracked, useComputed, useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { labText } from '#text/lab.ts';
import { fill } from '../../i18n/template.ts';
import { fishCount } from '../../settings/format.ts';
import { listenToGestures } from '../../stage/gestures.ts';
import { useInView, useSize } from '../../stage/hooks.ts';
import { Overlay } from '../../stage/inspector/overlay.tsx';
import type { Lab } from '../lab.ts';
import { paint } from '../picture/paint.ts';
import { LabWater } from './lab-water.ts';
import { ColourKey, OrderBadge, TankMessage, ZoomButtons } from './tank-corners.tsx';
import { ToolMenu } from './tool-menu.tsx';
import { isLure, type Tool } from './tools.ts';

/** Apart from the tank, because the viewport may change on every step. */
function Inspection({ lab }: { lab: Lab }): JSX.Element | null {
  if (lab.inspected.selectedFish.value === undefined) return null;
  return <Overlay player={lab.inspected} viewport={lab.camera.viewport.value} />;
}

export function LabTank({ lab }: { lab: Lab }): JSX.Element {
  const { playback, camera } = lab;
  const water = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const gestures = useMemo(() => new LabWater(lab, water), []);
  const box = useSize(water);
  const isInView = useInView(water).value;
  const count = useComputed(() => fishCount(lab.settings.value)).value;
  const isZoomedIn = useComputed(() => camera.zoom.value > 1).value;

  useEffect(() => {
    const listening = new AbortController();
    if (water.current) listenToGestures(water.current, gestures, listening.signal);
    return () => listening.abort();
  }, []);
  useEffect(() => playback.setInView(isInView), [isInView]);
  useSignalEffect(() => {
    if (box.value) camera.box.value = box.value;
  });
  useSignalEffect(() => {
    if (camera.viewport.value) untracked(() => gestures.followCamera());
  });
  useSignalEffect(() => {
    const { frame, history, lure } = playback;
    const scene = {
      moment: frame.value,
      history,
      viewport: camera.viewport.value,
      look: lab.look.value,
      lure: lure.value,
    };
    if (canvas.current) paint(canvas.current, scene);
  });

  const [tool, menu, cross] = [lab.tool.value, gestures.menu.value, gestures.cross.value];
  const closeMenu = (picked?: Tool): void => {
    water.current?.focus({ preventScroll: true });
    gestures.closeMenu(picked);
  };
  return (
    <div class="lab-tank">
      <div
        class={`tank-water uses-${tool}${isLure(tool) || isZoomedIn ? ' holds-touch' : ''}`}
        ref={water}
        role="application"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes the keys itself
        tabIndex={0}
        aria-label={fill(labText.tank.label, { count })}
        aria-describedby="lab-keys"
        onBlur={() => gestures.leave()}
      >
        <canvas ref={canvas} />
        <Inspection lab={lab} />
        <span class="lab-cross" style={{ translate: `${cross.x}px ${cross.y}px` }} />
      </div>
      <OrderBadge lab={lab} />
      <p class="lab-hint is-for-keys" id="lab-keys">
        {labText.tank.keys}
      </p>
      <p class="lab-hint is-for-pointer">{labText.tools[tool].help}</p>
      <ColourKey lab={lab} />
      <ZoomButtons lab={lab} />
      <TankMessage lab={lab} />
      {menu && <ToolMenu at={menu.at} onClose={closeMenu} />}
    </div>
  );
}
