import colourNames from 'color-name';

const WRITTEN_OUT = /^(?:#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|(?:rgba?|hsla?|oklch)\([\d\s.,%/-]+\)|transparent)$/i;

/** Whether p5 will understand a colour given as text. It is asked here, where the student's line is still known. */
export function isColour(text: string): boolean {
  return WRITTEN_OUT.test(text) || Object.hasOwn(colourNames, text.toLowerCase());
}
