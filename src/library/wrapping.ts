/** The size of a tank whose opposite edges are joined. */
export interface Wrap {
  width: number;
  height: number;
}

/** The shortest way to cover `difference` along an axis that repeats every `size`. */
export function shortest(difference: number, size: number): number {
  if (Math.abs(difference) < size / 2) return difference;
  return difference - size * Math.round(difference / size);
}

/** `value` brought into 0 … `size`, never `size` itself. */
export function wrapped(value: number, size: number): number {
  return value >= 0 && value < size ? value : ((value % size) + size) % size;
}
