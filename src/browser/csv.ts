/** How a spreadsheet wants its numbers. With a decimal comma, a semicolon stands between the cells. */
export type Decimal = '.' | ',';

export type Rows = (string | number)[][];

/** What the reader's own computer uses. */
export function localDecimal(): Decimal {
  return new Intl.NumberFormat(navigator.language).format(0.5).includes(',') ? ',' : '.';
}

/** A spreadsheet would run a cell that starts like a formula. An apostrophe in front makes it text. */
function cellOf(value: string | number, decimal: Decimal): string {
  if (typeof value === 'number') return String(value).replace('.', decimal);
  const text = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** With a byte-order mark, or Excel would garble æ, ø and å. Plain English text needs none, and scripts trip over it. */
export function csvOf(rows: Rows, decimal: Decimal): string {
  const lines = rows.map((row) => row.map((value) => cellOf(value, decimal)).join(decimal === ',' ? ';' : ','));
  const text = `${lines.join('\r\n')}\r\n`;
  return /[^\p{ASCII}]/u.test(text) ? `\ufeff${text}` : text;
}
