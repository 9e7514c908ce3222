const MOST_POINTS = 400;

/** One number over a whole run, however long. When it fills up it keeps every other point. */
export interface Series {
  /** Steps from one value to the next. */
  every: number;
  values: number[];
}

export const EMPTY_SERIES: Series = { every: 5, values: [] };

export function withValue(series: Series, step: number, value: number): Series {
  const { every, values } = series;
  if (step < values.length * every) return series;
  if (values.length < MOST_POINTS) return { every, values: [...values, value] };
  return { every: every * 2, values: [...values, value].filter((_, index) => index % 2 === 0) };
}

export function lastStepOf({ every, values }: Series): number {
  return Math.max(0, values.length - 1) * every;
}
