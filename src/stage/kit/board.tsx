import type { ComponentChildren, JSX } from 'preact';
import type { Size } from '../viewport.ts';

interface Props {
  box: Size;
  /** What someone who cannot see the figure should know about it. */
  description: string;
  children: ComponentChildren;
  /** Live numbers and controls, under the drawing. */
  footer?: ComponentChildren;
}

/** The water that a draggable figure is drawn on. */
export function Board({ box, description, children, footer }: Props): JSX.Element {
  return (
    <div class="board water">
      {/* biome-ignore lint/a11y/useSemanticElements: a drawing has no fieldset */}
      <svg viewBox={`0 0 ${box.width} ${box.height}`} role="group" aria-label={description}>
        {children}
      </svg>
      {footer && <div class="board-footer">{footer}</div>}
    </div>
  );
}
