import { type ReadonlySignal, useSignal } from '@preact/signals';
import type { RefObject } from 'preact';
import { useEffect } from 'preact/hooks';
import { Painter } from './painter.ts';

/** A canvas inside `host`, from the first time that one is needed. */
export function usePainter(host: RefObject<HTMLElement>, isNeeded: boolean): ReadonlySignal<Painter | undefined> {
  const painter = useSignal<Painter | undefined>(undefined);
  useEffect(() => {
    if (isNeeded && host.current) painter.value ??= new Painter(host.current);
  }, [isNeeded]);
  useEffect(() => () => painter.peek()?.remove(), []);
  return painter;
}
