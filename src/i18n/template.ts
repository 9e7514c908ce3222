export type Values = Record<string, string | number>;

/** Fills the `{slots}` of a sentence. */
export function fill(template: string, values: Values = {}): string {
  return template.replace(/\{(\w+)\}/g, (slot, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : slot,
  );
}

/** A moment, as the reader's own computer writes dates. */
export function formatTime(at: number): string {
  return new Date(at).toLocaleString(undefined, { dateStyle: 'short', timeStyle: 'short' });
}

/** Milliseconds as minutes and seconds: `7:05`. */
export function formatDuration(milliseconds: number): string {
  const seconds = Math.max(0, Math.round(milliseconds / 1000));
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

/** A sentence split into prose and `code`. It is split before it is filled, so a value can never become markup. */
export function sentenceParts(template: string, values?: Values): { text: string; isCode: boolean }[] {
  return template.split('`').map((part, index) => ({ text: fill(part, values), isCode: index % 2 === 1 }));
}

/** The first few names with commas between them, and an ellipsis if there are more. */
export function firstFew(names: string[], most: number): string {
  return [...names.slice(0, most), ...(names.length > most ? ['…'] : [])].join(', ');
}
