/** The bytes of a hand-in. `work` is from key to value. */
export function handInOf(name, work = {}, savedAt = 1) {
  const records = Object.entries(work).map(([key, value]) => ({ key, value, savedAt }));
  return new TextEncoder().encode(
    JSON.stringify({ format: 'schooling-hand-in', version: 1, name, savedAt, work: records }),
  );
}

/** The saved work for some files of an exercise, or of `aquarium`. */
export const savedFiles = (owner, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`file/${owner}/${name}`, { text, starter: '' }]));
