export interface DroppedFile {
  file: File;
  /** With its folders, if a folder was dropped or picked. */
  path: string;
}

export const pickedFiles = (files: Iterable<File>): DroppedFile[] =>
  [...files].map((file) => ({ file, path: file.webkitRelativePath || file.name }));

async function filesUnder(entry: FileSystemEntry): Promise<DroppedFile[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ file, path: entry.fullPath.slice(1) }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: DroppedFile[] = [];
  // A folder is read in batches, until one is empty.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return files;
    for (const inner of batch) files.push(...(await filesUnder(inner)));
  }
}

/** The files of a drop, and those in its folders. A folder that cannot be read is given as it is, to be refused by name. */
export async function droppedFiles({ items }: DataTransfer): Promise<DroppedFile[]> {
  // The items are gone once the event is over, so all are asked for at once.
  const reading = [...items].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    const plain = pickedFiles(file ? [file] : []);
    return entry?.isDirectory ? filesUnder(entry).catch(() => plain) : plain;
  });
  return (await Promise.all(reading)).flat();
}
