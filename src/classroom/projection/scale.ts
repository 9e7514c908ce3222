/** Every slide is laid out for this screen, and then scaled to the real one. Nothing on it is smaller than 1 rem. */
const SCREEN = { width: 1280, height: 720, rem: 20 };
const SIZES = [0.8, 0.9, 1, 1.1, 1.2, 1.35, 1.5];

let size = SIZES.indexOf(1);

/** Sizes on the site are in rem, so this scales all of it. Tanks and editors stay sharp, as they would not under a transform. */
export function scaleToWindow(): void {
  const scale = Math.min(innerWidth / SCREEN.width, innerHeight / SCREEN.height);
  const { style } = document.documentElement;
  style.fontSize = `${SCREEN.rem * scale * (SIZES[size] ?? 1)}px`;
  style.setProperty('--slide-unit', `${SCREEN.rem * scale}px`);
}

export function changeTypeSize(steps: number): void {
  size = Math.max(0, Math.min(SIZES.length - 1, size + steps));
  scaleToWindow();
}

/** A zoomed-in window counts as narrow, and would get a phone's layout. So each query on the size is answered once, for `SCREEN`. */
export function settleSizeQueries(): void {
  const frame = Object.assign(document.createElement('iframe'), { width: SCREEN.width, height: SCREEN.height });
  frame.style.cssText = 'position: fixed; visibility: hidden; border: 0';
  document.body.append(frame);
  frame.getBoundingClientRect();
  const settle = (rules: CSSRuleList): void => {
    for (const rule of rules) {
      if (rule instanceof CSSMediaRule && /width|height/.test(rule.media.mediaText))
        rule.media.mediaText = frame.contentWindow?.matchMedia(rule.media.mediaText).matches ? 'all' : 'not all';
      if ('cssRules' in rule) settle(rule.cssRules as CSSRuleList);
    }
  };
  try {
    for (const sheet of document.styleSheets) settle(sheet.cssRules);
  } catch {
    // A page in a frame with no origin may not read its own styles. It then follows the window's size.
  }
  frame.remove();
}

/** Tells each drawing how it is scaled, so that the styles can keep its labels as large as the other text. */
export function measureDrawings(lesson: HTMLElement): void {
  const sizes = new ResizeObserver((entries) => {
    for (const { target, contentRect } of entries) {
      const { style, viewBox, isConnected } = target as SVGSVGElement;
      const { width, height } = viewBox.baseVal;
      if (!isConnected) sizes.unobserve(target);
      // These always draw in pixels.
      if (target.matches('.overlay, .plot svg') || contentRect.width === 0) continue;
      style.setProperty('--drawing-scale', `${Math.min(contentRect.width / width, contentRect.height / height)}`);
    }
  });
  const watch = (root: Element): void => {
    for (const drawing of [root, ...root.querySelectorAll('svg')]) {
      if (!(drawing instanceof SVGSVGElement) || !drawing.matches('[viewBox]:not(.icon)')) continue;
      // Observing afresh measures it again, which a new viewBox needs.
      sizes.unobserve(drawing);
      sizes.observe(drawing);
    }
  };
  new MutationObserver((changes) => {
    const nodes = changes.flatMap(({ type, target, addedNodes }) => (type === 'attributes' ? target : [...addedNodes]));
    for (const node of nodes) if (node instanceof Element) watch(node);
  }).observe(lesson, { childList: true, subtree: true, attributeFilter: ['viewBox'] });
  watch(lesson);
}
