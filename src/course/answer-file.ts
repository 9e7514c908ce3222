import { z } from 'zod';
import { cliText } from '../i18n/cli.ts';
import { fill } from '../i18n/template.ts';
import type { SourceFiles } from '../runner/program.ts';

/** One answer in a file of answers. docs/feedback.md has the form. */
export interface WrittenAnswer {
  id: string;
  name: string;
  label: string;
  note: string;
  /** The line of its heading. */
  line: number;
  /** Those that differ from the start. */
  files: SourceFiles;
  sliders: Record<string, number>;
  order: string[] | undefined;
}

const problem = (text: string, line: number, values = {}): Error =>
  new Error(fill(cliText.answers.at, { line, problem: fill(text, values) }));

function jsonIn<Value>(
  part: { name: string; line: number; lines: string[] },
  schema: z.ZodType<Value>,
  complaint: string,
): Value {
  try {
    return schema.parse(JSON.parse(part.lines.join('\n')));
  } catch {
    throw problem(complaint, part.line);
  }
}

/** Throws an error that names the line, if the text is not a file of answers. */
export function readAnswers(text: string): WrittenAnswer[] {
  const answers: { heading: string[]; line: number; parts: Parameters<typeof jsonIn>[0][] }[] = [];
  for (const [index, row] of text
    .replace(/^\uFEFF/, '')
    .replace(/(?:\r\n?|\n)$/, '')
    .split(/\r\n?|\n/)
    .entries()) {
    const [parts, line] = [answers.at(-1)?.parts, index + 1];
    const name = /^--- +(\S.*?)\s*$/.exec(row)?.[1];
    if (/^###\s/.test(row))
      answers.push({
        heading: row
          .slice(4)
          .split('|')
          .map((field) => field.trim()),
        line,
        parts: [],
      });
    else if (parts && name) {
      if (parts.some((part) => part.name === name)) throw problem(cliText.answers.twice, line, { name });
      if (!/^(?:sliders|order|.+\.ts)$/.test(name)) throw problem(cliText.answers.badPart, line, { name });
      parts.push({ name, line, lines: [] });
    } else if (parts?.length) parts.at(-1)?.lines.push(row);
    else if (row.trim()) throw problem(parts ? cliText.answers.needsPart : cliText.answers.needsHeading, line);
  }
  return answers.map(({ heading: [id, name, label = '', ...note], line, parts }) => {
    if (!id || !name) throw problem(cliText.answers.needsHeading, line);
    const [sliders, order] = ['sliders', 'order'].map((wanted) => parts.find((part) => part.name === wanted));
    const files = parts
      .filter((part) => part !== sliders && part !== order)
      .map((part) => [part.name, `${part.lines.join('\n')}\n`]);
    return {
      ...{ id, name, label, line, note: note.join(' | ') },
      files: Object.fromEntries(files),
      sliders: sliders ? jsonIn(sliders, z.record(z.string(), z.number()), cliText.answers.badSliders) : {},
      order: order && jsonIn(order, z.array(z.string()), cliText.answers.badOrder),
    };
  });
}
