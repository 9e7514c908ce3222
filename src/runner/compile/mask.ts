const COMMENT_OR_TEXT = /\/\/.*|\/\*[\s\S]*?\*\/|'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\[\s\S]|[^`\\])*`/g;

/**
 * The source with comments and quoted text blanked out, every character still in its place.
 * It needs no valid syntax, which is the point: it is used to explain code that does not parse.
 */
export function maskText(source: string): string {
  return source.replace(COMMENT_OR_TEXT, (match) => match.replace(/[^\n]/g, ' '));
}

export function lineAt(source: string, offset: number): number {
  return source.slice(0, offset).split('\n').length;
}
