const MOODLE = /^(.+)_(\d+)_assignsubmission_/;
const CANVAS = /^([^_]+)_(?:LATE_)?(\d+)_\d+_/;

/**
 * Who a file's path says that it is from. `id` is there if the school's system has put one in, and `folder` if that
 * system takes files back in a folder of that name.
 */
export function senderOf(path: string): { name: string; id?: string; folder?: string } {
  const parts = path.split('/');
  const found = parts.map((part) => MOODLE.exec(part) ?? CANVAS.exec(part)).find(Boolean);
  const [whole = '', name, id] = found ?? [];
  if (name && id) return { name, id, ...(MOODLE.test(whole) && { folder: `${whole}file` }) };
  // The first part is what the teacher dropped. A folder inside that is usually named after its student.
  return { name: parts.slice(Math.min(1, parts.length - 1)).join('/') };
}
