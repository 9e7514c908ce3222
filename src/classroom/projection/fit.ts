const SMALLEST = 10;

/**
 * Makes the type as large as lets a step fit. Every size on the site is in rem, so the root's font size scales all of
 * it, and tanks and editors stay sharp, which they would not under a transform.
 */
export function fitType(stage: HTMLElement, isDesk: boolean): void {
  const { style } = document.documentElement;
  const fits = (size: number): boolean => {
    style.fontSize = `${size}px`;
    return stage.scrollHeight <= stage.clientHeight && stage.scrollWidth <= stage.clientWidth;
  };
  const largest = Math.floor(
    isDesk ? Math.min(innerWidth / 60, innerHeight / 36) : Math.min(innerWidth / 40, innerHeight / 24),
  );
  let size = Math.max(SMALLEST, largest);
  while (!fits(size) && size > SMALLEST) size--;
}
