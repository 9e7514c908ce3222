const MOODLE = /^(.+)_(\d+)_assignsubmission_/;
const CANVAS = /^([^_]+)_(?:LATE_)?(\d+)_\d+_/;

/** Who a file's path says that it is from. `id` is there if the school's system has put one in. */
export function senderOf(path: string): { name: string; id?: string } {
  const parts = path.split('/');
  const [, name, id] = parts.map((part) => MOODLE.exec(part) ?? CANVAS.exec(part)).find(Boolean) ?? [];
  if (name && id) return { name, id };
  // The first part is what the teacher dropped. A folder inside that is usually named after its student.
  return { name: parts.slice(Math.min(1, parts.length - 1)).join('/') };
}
