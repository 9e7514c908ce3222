import type { Point } from './protocol.ts';

/** A number for reading: at most three decimals, but never a small number shown as 0. */
export function formatNumber(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  const size = Math.abs(value);
  if (size < 1e-9) return '0';
  return String(Number(size < 0.01 ? value.toPrecision(2) : value.toFixed(size < 10 ? 3 : size < 100 ? 2 : 1)));
}

export function formatPoint({ x, y }: Point): string {
  return `(${formatNumber(x)}, ${formatNumber(y)})`;
}
