import type { JSX } from 'preact';
import type { Tool } from './tools.ts';

const OUTLINES: Record<Tool, string> = {
  inspect: 'M10.5 4a6.5 6.5 0 1 0 0 13a6.5 6.5 0 0 0 0-13zM15.5 15.5L20.5 20.5',
  fish: 'M22 12c-3-6-10-6-15 0c5 6 12 6 15 0zM7 12L2.5 8v8zM17.5 11.5v.1',
  hunter: 'M5 16C7 9 11 5 18 4c-2 4-2 8 0 12M2 19c2.5-2.5 4.5 2 7 0s4 2 6.5 0s4 1.5 6.5 0',
  rock: 'M3 18l2-8l6-5l7 3l3 10zM11 5l1.5 6L18 8M12.5 11L10 18',
  food: 'M7 6v.1M14 4.5v.1M18 10v.1M11 11v.1M6 15v.1M15 17v.1M10 20v.1',
  attract: 'M3 3l6 6M9 4.5V9H4.5M21 3l-6 6M15 4.5V9h4.5M3 21l6-6M9 19.5V15H4.5M21 21l-6-6M15 19.5V15h4.5',
  scare:
    'M9.5 9.5L4 4M4 8.5V4h4.5M14.5 9.5L20 4M20 8.5V4h-4.5M9.5 14.5L4 20M4 15.5V20h4.5M14.5 14.5L20 20M20 15.5V20h-4.5',
  remove: 'M4 7h16M9 7V4h6v3M6.5 7l1 13h9l1-13',
};

export function ToolIcon({ tool }: { tool: Tool }): JSX.Element {
  return (
    <svg class={`icon tool-${tool}`} viewBox="0 0 24 24" aria-hidden="true">
      <path d={OUTLINES[tool]} />
    </svg>
  );
}
