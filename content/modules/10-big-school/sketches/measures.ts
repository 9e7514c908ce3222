export function mean(values: number[]): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum / values.length;
}

export function deviation(values: number[]): number {
  const middle = mean(values);
  const squares = [];
  for (const value of values) {
    squares.push((value - middle) ** 2);
  }
  return Math.sqrt(mean(squares));
}
