import type { SliderState } from './protocol.ts';

/** Reads a typed number, with a decimal point or a decimal comma. */
export function parseNumber(typed: string): number | undefined {
  const text = typed.trim().replace(',', '.').replace(/^[−–]/, '-');
  const value = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i.test(text) ? Number(text) : Number.NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** A round step that gives a slider 100 to 250 stops, or whole numbers if it is written in them and is long enough. */
export function stepOf({ min, max, start }: Pick<SliderState, 'min' | 'max' | 'start'>): number {
  const fine = (max - min) / 100;
  if (max - min >= 10 && [min, max, start].every(Number.isInteger)) return 1;
  const power = 10 ** Math.floor(Math.log10(fine) + 1e-9);
  return Number((([5, 2].find((digit) => digit * power <= fine * (1 + 1e-9)) ?? 1) * power).toPrecision(1));
}
