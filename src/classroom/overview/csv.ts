/** A spreadsheet would run a cell that starts like a formula. An apostrophe in front makes it text. */
function cellOf(value: string | number): string {
  const text = typeof value === 'string' && /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : String(value);
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** With a byte-order mark, or Excel would garble æ, ø and å. */
export function csvOf(rows: (string | number)[][]): string {
  return `\ufeff${rows.map((row) => row.map(cellOf).join(',')).join('\r\n')}\r\n`;
}
