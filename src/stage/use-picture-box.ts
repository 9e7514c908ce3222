import type { RefObject } from 'preact';
import { useMemo } from 'preact/hooks';
import { useSize } from './hooks.ts';
import type { Size } from './viewport.ts';

/** An element's size in units that grow with the page's type, so that labels are larger on a projector. */
export function usePictureBox(element: RefObject<Element>): (Size & { zoom: number }) | undefined {
  const size = useSize(element).value;
  return useMemo(() => {
    const zoom = Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
    return size && { width: size.width / zoom, height: size.height / zoom, zoom };
  }, [size]);
}
