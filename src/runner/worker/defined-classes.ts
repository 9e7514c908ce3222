import type { ClassOutline, Program } from '../program.ts';

/** A class of the student's, as it turned out when its file was run. */
export interface DefinedClass {
  outline: ClassOutline;
  file: string;
  program: Program;
  /** The names of its own methods, and of those that it inherits. */
  own: string[];
  inherited: string[];
}

let listener: ((defined: DefinedClass) => void) | undefined;

export function watchClasses(next: typeof listener): void {
  listener = next;
}

export function reportClass(prototype: object, outline: ClassOutline, file: string, program: Program): void {
  const inherited: string[] = [];
  let above: object | null = Object.getPrototypeOf(prototype);
  for (; above && above !== Object.prototype; above = Object.getPrototypeOf(above)) {
    inherited.push(...Object.getOwnPropertyNames(above));
  }
  listener?.({ outline, file, program, own: Object.getOwnPropertyNames(prototype), inherited });
}
