/**
 * The places in a line where wrapping needs help. `return` alone on a line means something else, so the space after it
 * never breaks. A chain of calls has no spaces, so it may break before a dot or inside a bracket, and never in a name.
 */
export const WRAP_POINTS = /(?<=\b(?:return|throw|new)) |\)(?=\.)|\((?=\w)|(?<=\w{5})\.(?=\w{4,}\()/g;

export const wrapClassOf = (point: string): string =>
  point === ' ' ? 'no-break' : point === '.' ? 'break-before' : 'break-after';
