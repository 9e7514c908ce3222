import { sayRefused } from './refusals.ts';

export async function toggleFullScreen(element: Element | null): Promise<void> {
  try {
    await (document.fullscreenElement ? document.exitFullscreen() : element?.requestFullscreen());
  } catch {
    // A phone may not have the method at all.
    sayRefused('fullScreen');
  }
}
