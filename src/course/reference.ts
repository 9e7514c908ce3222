import { join } from 'node:path';
import ts from 'typescript';
import { z } from 'zod';
import { namesIn, readText, readYaml } from './folders.ts';
import { codeIn } from './translation/code-table.ts';
import { BUILT_LANGUAGE } from './translation/languages.ts';
import { pathIn } from './translation/texts.ts';

const FOLDER = 'content/reference';

export interface Documented {
  name: string;
  signature: string;
  /** Markdown, from the doc comment. */
  text: string;
}

export interface Entry extends Documented {
  members: (Documented & { startsAs: string | undefined })[];
  /** A whole `main.ts` that uses it. */
  example: string | undefined;
}

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').replace(/\( /g, '(').replace(/,? \)/g, ')').trim();

/** A declaration up to where its body or its value begins. */
function signatureOf(node: ts.Declaration): string {
  const isContainer = ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node);
  const rest =
    ts.isFunctionLike(node) && 'body' in node
      ? node.body
      : ts.isPropertyDeclaration(node)
        ? node.initializer
        : undefined;
  const end = isContainer ? node.members.pos - 1 : (rest?.getStart() ?? node.end);
  return oneLine(node.getSourceFile().text.slice(node.getStart(), end)).replace(/^export |\s*[=;]$/g, '');
}

function commentOn(node: ts.Node): string {
  const comment = ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc)?.comment;
  return ts.getTextOfJSDocComment(comment) ?? '';
}

function membersOf(node: ts.Declaration): Entry['members'] {
  if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node)) return [];
  return [...node.members]
    .filter(
      (member) =>
        !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private) && !member.name?.getText().startsWith('#'),
    )
    .map((member) => {
      const value = ts.isPropertyDeclaration(member) ? member.initializer?.getText() : undefined;
      const signature = signatureOf(member)
        .replace(/^constructor/, `new ${node.name?.text}`)
        .replace(/^get (\w+)\(\)/, 'readonly $1')
        .replace(/^static get (\w+)\(\)/, 'static $1');
      return {
        name: member.name?.getText() ?? 'new',
        signature,
        text: commentOn(member),
        startsAs: value?.includes('(') ? undefined : value,
      };
    });
}

/** The library's exports with their doc comments, in the groups of `content/reference/en.yaml`. */
export function loadReference(language = BUILT_LANGUAGE): { heading: string; entries: Entry[] }[] {
  const index = 'src/library/index.ts';
  const options = { allowImportingTsExtensions: true, noEmit: true, noLib: true, types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (path.endsWith('.ts') ? codeIn(language, readText(path)) : ts.sys.readFile(path));
  const program = ts.createProgram([index], options, host);
  const checker = program.getTypeChecker();
  const library = checker.getSymbolAtLocation(program.getSourceFile(index) as ts.SourceFile) as ts.Symbol;
  const examples = namesIn(join(FOLDER, 'examples'));
  const entries = checker.getExportsOfModule(library).map((symbol): Entry => {
    const node = checker.getAliasedSymbol(symbol).declarations?.[0] as ts.Declaration;
    // `random` and `Random` would be one file on some disks.
    const file = `${ts.isFunctionDeclaration(node) ? 'function-' : ''}${symbol.name}.ts`;
    const example = examples.includes(file) ? codeIn(language, readText(join(FOLDER, 'examples', file))) : undefined;
    return {
      name: symbol.name,
      signature: signatureOf(node),
      text: commentOn(node),
      members: membersOf(node),
      example,
    };
  });
  const groups = readYaml(join(FOLDER, 'en.yaml'), z.record(z.string(), z.array(z.string())));
  const [listed, exported] = [Object.values(groups).flat(), entries.map(({ name }) => name)];
  const odd = [...listed, ...exported].filter((name) => listed.includes(name) !== exported.includes(name));
  if (odd.length > 0)
    throw new Error(`${FOLDER}/en.yaml must list exactly what the library exports. These differ: ${odd.join(', ')}.`);
  const headings = readYaml(pathIn(language, join(FOLDER, 'en.yaml')), z.record(z.string(), z.unknown()));
  return Object.entries(groups).map(([heading, names]) => ({
    heading: typeof headings[heading] === 'string' ? headings[heading] : heading,
    entries: names.flatMap((name) => entries.filter((entry) => entry.name === name)),
  }));
}
