import ts from 'typescript';
import { builtInDocs } from '#text/editor.ts';
import type { Edit } from '../../feedback/problem.ts';
import type { Fault } from '../../runner/fault.ts';
import type { SourceFiles } from '../../runner/program.ts';
import { factsOfHolder } from './holder.ts';
import { COMPILER_OPTIONS, PROJECT_FOLDER, STANDARD_LIBRARY } from './project.ts';

/** A place in one of the student's files. Every question brings the files as they are now. */
export interface Cursor {
  files: SourceFiles;
  file: string;
  offset: number;
}

export interface Documentation {
  signature: string;
  text: string;
}

export interface Suggestion {
  name: string;
  kind: string;
  /** Lower comes first. */
  rank: number;
}

export interface Span {
  from: number;
  to: number;
}

const FORMAT: ts.FormatCodeSettings = {
  ...ts.getDefaultFormatCodeSettings('\n'),
  indentSize: 2,
  tabSize: 2,
  semicolons: ts.SemicolonPreference.Insert,
};

/** Of the hundreds of built-in names, the few that this course has a use for. */
const USEFUL_GLOBALS = [
  'Math',
  'console',
  'Infinity',
  'Number',
  'Array',
  'Map',
  'Set',
  'undefined',
  'number',
  'string',
  'boolean',
  'void',
];
const GLOBAL_RANK = 15;
const NO_SUCH_PROPERTY = [2339, 2551];
/** `private`, `protected` and `readonly` are asked for in the class, so they hold in a file with no types of its own too. */
const GUARDED = [2341, 2445, 2540];
/** Complaints about style or about types that were not written down, which say nothing about what the code does. */
const NAGGING = [2564, 2531, 2532, 2612, 4114, 18047, 18048];

/** The TypeScript language service, over the student's files and the library's real sources. */
export class LanguageTools {
  private files: SourceFiles = {};
  private readonly service: ts.LanguageService;

  /** `known` is everything but the student's own files, by path. */
  constructor(known: Record<string, string>) {
    const read = (path: string): string | undefined =>
      path.startsWith(PROJECT_FOLDER) ? this.files[path.slice(PROJECT_FOLDER.length)] : known[path];
    this.service = ts.createLanguageService({
      getCompilationSettings: () => COMPILER_OPTIONS,
      getScriptFileNames: () => ['/globals.d.ts', ...Object.keys(this.files).map((name) => PROJECT_FOLDER + name)],
      getScriptVersion: (path) => (path.startsWith(PROJECT_FOLDER) ? (read(path) ?? '') : ''),
      getScriptSnapshot: (path) =>
        read(path) === undefined ? undefined : ts.ScriptSnapshot.fromString(read(path) ?? ''),
      getCurrentDirectory: () => '/',
      getDefaultLibFileName: () => STANDARD_LIBRARY,
      fileExists: (path) => read(path) !== undefined,
      readFile: read,
    });
  }

  suggest(cursor: Cursor): Suggestion[] {
    const found = this.service.getCompletionsAtPosition(this.open(cursor), cursor.offset, {});
    return (found?.entries ?? [])
      .map(({ name, kind, sortText }) => ({ name, kind: String(kind), rank: Number.parseInt(sortText, 10) || 99 }))
      .filter(({ name, kind, rank }) => kind !== 'warning' && (rank < GLOBAL_RANK || USEFUL_GLOBALS.includes(name)));
  }

  describeSuggestion(cursor: Cursor, name: string): Documentation | undefined {
    const found = this.service.getCompletionEntryDetails(
      this.open(cursor),
      cursor.offset,
      name,
      {},
      undefined,
      {},
      undefined,
    );
    return found && documentation(found);
  }

  hover(cursor: Cursor): (Documentation & Span) | undefined {
    const found = this.service.getQuickInfoAtPosition(this.open(cursor), cursor.offset);
    const card = found && { ...documentation(found), ...spanOf(found.textSpan) };
    return card?.signature === 'any' ? undefined : card;
  }

  /** The call that the cursor is inside. `active` is the parameter being typed, as a span of the signature. */
  signature(cursor: Cursor): (Documentation & { active: Span }) | undefined {
    const help = this.service.getSignatureHelpItems(this.open(cursor), cursor.offset, {});
    const item = help?.items[help.selectedItemIndex];
    if (!help || !item) return undefined;
    let signature = ts.displayPartsToString(item.prefixDisplayParts);
    let active = { from: 0, to: 0 };
    for (const [index, { displayParts }] of item.parameters.entries()) {
      if (index > 0) signature += ', ';
      const from = signature.length;
      signature += ts.displayPartsToString(displayParts);
      if (index === help.argumentIndex) active = { from, to: signature.length };
    }
    signature += ts.displayPartsToString(item.suffixDisplayParts);
    return { signature, active, text: ts.displayPartsToString(item.documentation) };
  }

  /** What is wrong with the types, in a file that parses. One with no types in it is left in peace until it `hasFailed`. */
  complaints(files: SourceFiles, file: string, hasFailed = false): (Span & { fault: Fault })[] {
    const path = this.open({ files, file });
    const tree = this.service.getProgram()?.getSourceFile(path);
    if (!tree || this.service.getSyntacticDiagnostics(path).length > 0) return [];
    const isTyped = hasFailed || hasTypes(tree);
    const checker = this.service.getProgram()?.getTypeChecker();
    const everything = Object.values(files).join('\n');
    return this.service.getSemanticDiagnostics(path).flatMap(({ code, start = 0, length = 0, messageText }) => {
      const underlined = tree.text.slice(start, start + length);
      // In JavaScript, assigning to a field is how it is declared.
      const isAssignedField = NO_SUCH_PROPERTY.includes(code) && everything.includes(`this.${underlined} =`);
      if (isAssignedField || NAGGING.includes(code) || !(isTyped || GUARDED.includes(code))) return [];
      const fault = {
        code: 'type-error',
        values: {
          number: String(code),
          underlined,
          ...(checker && NO_SUCH_PROPERTY.includes(code) && factsOfHolder(tree, start, checker)),
        },
        place: { file, line: tree.getLineAndCharacterOfPosition(start).line + 1 },
        detail: ts.flattenDiagnosticMessageText(messageText, '\n').replace(/import\(".*?"\)\./g, ''),
      };
      return [{ ...spanOf({ start, length }), fault }];
    });
  }

  format(files: SourceFiles, file: string): Edit[] {
    const edits = this.service.getFormattingEditsForDocument(this.open({ files, file }), FORMAT);
    return edits.map(({ span, newText }) => ({ ...spanOf(span), insert: newText }));
  }

  private open({ files, file }: Omit<Cursor, 'offset'>): string {
    this.files = files;
    return PROJECT_FOLDER + file;
  }
}

function spanOf({ start, length }: ts.TextSpan): Span {
  return { from: start, to: start + length };
}

function documentation(found: {
  displayParts?: ts.SymbolDisplayPart[];
  documentation?: ts.SymbolDisplayPart[];
}): Documentation {
  const signature = ts
    .displayPartsToString(found.displayParts)
    .replace(/^\((?:method|property|alias|parameter|getter)\) |\nimport .*/g, '');
  const [, owner, member] = /^(\w+)(?:<.*?>)?\.(\w+)/.exec(signature) ?? [];
  return { signature, text: builtInDocs[`${owner}.${member}`] ?? ts.displayPartsToString(found.documentation) };
}

function hasTypes(node: ts.Node): boolean {
  return ('type' in node && node.type !== undefined) || ts.forEachChild(node, hasTypes) === true;
}
