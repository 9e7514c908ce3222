/** The name that a file of the library has in a walk. No file of a student's has a slash. */
export const libraryFileOf = (className: string): string => `schooling/${className.toLowerCase()}.ts`;
