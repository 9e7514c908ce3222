/** A desk with its task, if it has one. */
export const holderOf = (part: Element | null): HTMLElement | undefined =>
  part?.closest<HTMLElement>('.exercise, [data-desk]') ?? undefined;

/** Scrolls as little as shows a desk whole. Where its panes are stacked, it shows the result, or else the tank. */
export function bringIntoView(desk: HTMLElement | null): void {
  const holder = holderOf(desk);
  const isWhole = holder && holder.offsetHeight <= innerHeight && !matchMedia('(width < 58rem)').matches;
  const part =
    desk?.querySelector('.stepper') ?? desk?.querySelector('.feedback:has(.report)') ?? desk?.querySelector('.tank');
  (isWhole ? holder : part)?.scrollIntoView({ block: 'nearest' });
}
