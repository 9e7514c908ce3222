import * as z from 'zod/mini';

/** The line that a comment is about. `code` is that line as it was, so that it can be found when it has moved. */
export const linePlaceSchema = z.object({ file: z.string(), line: z.number(), code: z.string() });

export type LinePlace = z.infer<typeof linePlaceSchema>;

const MOST_QUOTED = 200;

const quote = (line = ''): string => line.trim().slice(0, MOST_QUOTED);
const linesOf = (source: string): string[] => source.trimEnd().split(/\r\n?|\n/);

export function placeIn(file: string, source: string, line: number): LinePlace {
  return { file, line, code: quote(linesOf(source)[line - 1]) };
}

/** Where the line stands now: the nearest one that reads the same. Nothing if it has been changed or removed. */
export function lineNow({ line, code }: LinePlace, source = ''): number | undefined {
  const same = linesOf(source).flatMap((text, at) => (quote(text) === code ? at + 1 : []));
  return same.sort((a, b) => Math.abs(a - line) - Math.abs(b - line))[0];
}
