import { typescriptParser } from '../../editor/highlight.ts';
import { maskText } from '../../runner/compile/mask.ts';
import type { SourceFiles } from '../../runner/program.ts';

interface Member {
  name: string;
  /** Its whole lines, with the comment above them. */
  text: string;
  isMethod: boolean;
}

interface ClassBody {
  name: string;
  /** The places of its two braces. */
  from: number;
  to: number;
  members: Member[];
}

/** The classes of a file. One that is not closed is left out, since nothing can safely be put into it. */
function classesIn(source: string): ClassBody[] {
  const classes: ClassBody[] = [];
  const textOf = (node: { from: number; to: number } | null): string => (node ? source.slice(node.from, node.to) : '');
  typescriptParser.parse(source).iterate({
    enter({ name, node }) {
      const body = name === 'ClassDeclaration' ? node.getChild('ClassBody') : null;
      if (body?.lastChild?.name !== '}') return;
      const members = [...body.getChildren('PropertyDeclaration'), ...body.getChildren('MethodDeclaration')].map(
        (one) => {
          const first = one.prevSibling?.name === 'LineComment' ? one.prevSibling : one;
          const text = source.slice(source.lastIndexOf('\n', first.from) + 1, source.indexOf('\n', one.to - 1));
          return { name: textOf(one.getChild('PropertyDefinition')), text, isMethod: one.name === 'MethodDeclaration' };
        },
      );
      classes.push({ name: textOf(node.getChild('VariableDefinition')), from: body.from, to: body.to - 1, members });
    },
  });
  return classes;
}

/**
 * The student's files that change when they get the classes and members of `given` that they lack.
 * Nothing that they have written is touched. `isWanted` picks among the members, and `heading` goes above each method.
 */
export function withMissingParts(
  own: SourceFiles,
  given: SourceFiles,
  isWanted: (member: string) => boolean = () => true,
  heading = '',
): { files: SourceFiles; added: string[] } {
  const files: SourceFiles = {};
  const added: string[] = [];
  for (const [givenFile, givenSource] of Object.entries(given)) {
    for (const { name, members } of classesIn(givenSource)) {
      const declares = (text: string): boolean => new RegExp(`\\bclass\\s+${name}\\b`).test(maskText(text));
      const [file, source] = Object.entries({ ...own, ...files }).find(([, text]) => declares(text)) ?? [];
      if (file === undefined || source === undefined) {
        if (own[givenFile]?.trim()) continue;
        files[givenFile] = givenSource;
        added.push(name);
        continue;
      }
      const body = classesIn(source).find((one) => one.name === name);
      if (!body) continue;
      // By its text as well, so that a member with a syntax error in it is not added a second time.
      const inside = maskText(source).slice(body.from, body.to);
      const has = (member: string): boolean =>
        body.members.some((one) => one.name === member) || new RegExp(`^\\s*${member}\\s*\\(`, 'm').test(inside);
      const missing = members.filter((member) => !has(member.name) && isWanted(member.name));
      if (missing.length === 0) continue;
      const lines = (isMethod: boolean, before: string): string =>
        missing.map((member) => (member.isMethod === isMethod ? before + member.text : '')).join('');
      files[file] = [
        source.slice(0, body.from + 1) + lines(false, '\n'),
        source.slice(body.from + 1, body.to).trimEnd() + lines(true, heading ? `\n\n  ${heading}\n` : '\n\n'),
        `\n${source.slice(body.to)}`,
      ].join('');
      added.push(...missing.map((member) => member.name));
    }
  }
  return { files, added };
}
