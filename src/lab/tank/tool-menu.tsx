import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { labText } from '#text/lab.ts';
import type { Point } from '../../runner/protocol.ts';
import { ToolIcon } from './tool-icon.tsx';
import { TOOLS, type Tool } from './tools.ts';

interface Props {
  /** In the window's pixels. */
  at: Point;
  /** With no tool, the menu was left without a choice. */
  onClose(tool?: Tool): void;
}

/** The tools as a menu. It is a popover, so that a small tank does not cut it off. */
export function ToolMenu({ at, onClose }: Props): JSX.Element {
  const menu = useRef<HTMLDivElement>(null);
  const items = (): HTMLButtonElement[] => [...(menu.current?.querySelectorAll('button') ?? [])];
  useLayoutEffect(() => {
    const element = menu.current;
    if (!element) return;
    element.showPopover();
    element.style.left = `${Math.max(0, Math.min(at.x, innerWidth - element.offsetWidth - 8))}px`;
    element.style.top = `${Math.max(0, Math.min(at.y, innerHeight - element.offsetHeight - 8))}px`;
    items()[0]?.focus();
    // An automatic popover would be closed by the release of the very button that opened it.
    const closeIfOutside = ({ target }: PointerEvent): void => {
      if (!element.contains(target as Node)) onClose();
    };
    addEventListener('pointerdown', closeIfOutside);
    return () => removeEventListener('pointerdown', closeIfOutside);
  }, [at]);
  const onKeyDown = (event: KeyboardEvent): void => {
    const index = items().indexOf(event.target as HTMLButtonElement);
    const wanted = { ArrowUp: index - 1, ArrowDown: index + 1, Home: 0, End: -1 }[event.key];
    if (wanted !== undefined)
      items()
        .at(wanted % TOOLS.length)
        ?.focus();
    else if (event.key === 'Escape' || event.key === 'Tab') onClose();
    else return;
    event.preventDefault();
  };
  return (
    <div
      class="lab-menu"
      ref={menu}
      popover="manual"
      role="menu"
      aria-label={labText.tank.menu}
      onKeyDown={onKeyDown}
      onContextMenu={(event) => event.preventDefault()}
    >
      {TOOLS.map((tool) => (
        <button type="button" role="menuitem" tabIndex={-1} onClick={() => onClose(tool)}>
          <ToolIcon tool={tool} />
          {labText.tools[tool].action}
        </button>
      ))}
    </div>
  );
}
