import ts from 'typescript';
import { KNOWN_FILES } from '../../src/editor/language/known-files.ts';
import { COMPILER_OPTIONS, PROJECT_FOLDER, STANDARD_LIBRARY } from '../../src/editor/language/project.ts';

const parsed = new Map();

/** What `tsc --strict` says about a student's files. */
export function typeErrorsIn(files) {
  const read = (path) =>
    path.startsWith(PROJECT_FOLDER) ? files[path.slice(PROJECT_FOLDER.length)] : KNOWN_FILES[path];
  const own = Object.keys(files).map((name) => PROJECT_FOLDER + name);
  const program = ts.createProgram(
    [...own, '/globals.d.ts'],
    { ...COMPILER_OPTIONS, noImplicitAny: true, noImplicitThis: true },
    {
      getSourceFile(path, target) {
        const key = path + read(path);
        if (!parsed.has(key) && read(path) !== undefined)
          parsed.set(key, ts.createSourceFile(path, read(path), target));
        return parsed.get(key);
      },
      getDefaultLibFileName: () => STANDARD_LIBRARY,
      getCurrentDirectory: () => '/',
      getCanonicalFileName: (path) => path,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => '\n',
      fileExists: (path) => read(path) !== undefined,
      readFile: read,
    },
  );
  return own
    .map((path) => program.getSourceFile(path))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map(({ file, messageText }) => `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`);
}
