export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const figure = (value) => Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 4 });

/** Prints Markdown, so that a table can go straight into the docs. */
export function printTable(headings, rows) {
  const lines = [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n${lines.join('\n')}`);
}

export function printTargets(targets) {
  const rows = targets.map(([what, target, measured, isMet]) => [what, target, measured, isMet ? 'yes' : 'no']);
  printTable(['Measure', 'Target', 'Measured', 'Met'], rows);
}
