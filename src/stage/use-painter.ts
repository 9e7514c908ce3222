import { type ReadonlySignal, useSignal } from '@preact/signals';
import type { RefObject } from 'preact';
import { useEffect } from 'preact/hooks';
import { useModule } from './hooks.ts';
import type { Painter } from './painter.ts';

/** A p5 canvas inside `host`. p5 is fetched the first time that one is needed. */
export function usePainter(
  host: RefObject<HTMLElement>,
  isNeeded: boolean,
): { painter: ReadonlySignal<Painter | undefined>; failed: boolean } {
  const painter = useSignal<Painter | undefined>(undefined);
  const { module, failed = false } = useModule(() => import('./painter.ts'), isNeeded);
  useEffect(() => {
    if (!module || !host.current) return;
    const made = module.Painter.create(host.current);
    void made.then((ready) => {
      painter.value = ready;
    });
    return () => void made.then((ready) => ready.remove());
  }, [module]);
  return { painter, failed };
}
