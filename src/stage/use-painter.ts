import { type ReadonlySignal, useSignal } from '@preact/signals';
import type { RefObject } from 'preact';
import { useEffect } from 'preact/hooks';
import { useModule } from './hooks.ts';
import type { Painter } from './painter.ts';

/** A canvas inside `host`. The painter is fetched the first time that one is needed. */
export function usePainter(
  host: RefObject<HTMLElement>,
  isNeeded: boolean,
): { painter: ReadonlySignal<Painter | undefined>; failed: boolean } {
  const painter = useSignal<Painter | undefined>(undefined);
  const { module, failed = false } = useModule(() => import('./painter.ts'), isNeeded);
  useEffect(() => {
    if (!module || !host.current) return;
    const made = new module.Painter(host.current);
    painter.value = made;
    return () => made.remove();
  }, [module]);
  return { painter, failed };
}
