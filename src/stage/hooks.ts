import { type ReadonlySignal, useSignal } from '@preact/signals';
import type { RefObject } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Size } from './viewport.ts';

/** Whether an element is on screen, or within `margin` pixels of it. */
export function useInView(element: RefObject<Element>, margin = 0): ReadonlySignal<boolean> {
  const isInView = useSignal(false);
  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => {
        isInView.value = entries.at(-1)?.isIntersecting ?? false;
      },
      { rootMargin: `${margin}px` },
    );
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  return isInView;
}

export function useSize(element: RefObject<Element>): ReadonlySignal<Size | undefined> {
  const size = useSignal<Size | undefined>(undefined);
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      const { width = 0, height = 0 } = entry?.contentRect ?? {};
      if (width > 0 && height > 0) size.value = { width, height };
    });
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  return size;
}

/** A module that is fetched the first time it is needed. `failed` is set if the network would not give it. */
export function useModule<Module>(load: () => Promise<Module>, isNeeded = true): { module?: Module; failed?: true } {
  const result = useSignal<{ module?: Module; failed?: true }>({});
  useEffect(() => {
    if (!isNeeded || result.value.module) return;
    load().then(
      (module) => {
        result.value = { module };
      },
      () => {
        result.value = { failed: true };
      },
    );
  }, [isNeeded]);
  return result.value;
}

export function prefersStillness(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}
