import { type Listed, listExamples } from '../../course/contents.ts';
import { type Example, loadExample } from '../../course/example.ts';
import { markBoldTerms } from '../../course/glossary.ts';
import { renderMarkdown } from '../../course/markdown.ts';
import { loadChecks, preview } from '../../course/programs.ts';
import { ORIGINAL } from '../../course/translation/languages.ts';
import { compileOrThrow } from '../../runner/compile/compile.ts';
import { MAIN_FILE } from '../../runner/program.ts';
import { exampleOwner } from '../../work/slots.ts';
import type { ExampleData, StartFile, StillExample } from '../exercise-data.ts';
import { starterFrom } from '../files/prepare-starter.ts';

// Runs at build time: turns a worked example's folder into what its island needs.

/** The focus first, then what else can be changed, and the locked files last. */
function filesOf({ id, focus, locked }: Example): StartFile[] {
  const rank = ({ name, isLocked }: StartFile): number =>
    [name === focus, !isLocked && name !== MAIN_FILE, !isLocked, true].indexOf(true);
  return Object.entries(loadExample(id, ORIGINAL).files)
    .map(([name, original]) => ({ name, ...starterFrom(original), isLocked: locked.includes(name) }))
    .sort((a, b) => rank(a) - rank(b));
}

export async function prepareExample(id: string): Promise<ExampleData> {
  const example = loadExample(id);
  const { files, text, focus } = example;
  const module = listExamples().find((one) => one.id === id)?.module ?? 0;
  const lines = [...text.edit.matchAll(/^([-+=]) (.+)/gm)].map(([, sign = '', line = '']) => ({ sign, text: line }));
  const replaced = lines.find(({ sign }) => sign === '-')?.text.trim();
  const line = Math.max(0, files[focus]?.split('\n').findIndex((one) => one.trim() === replaced) ?? 0) + 1;
  return {
    id,
    owner: exampleOwner(id),
    title: text.title,
    files: filesOf(example),
    size: preview(compileOrThrow(files), `the example ${id}`).size,
    textHtml: await renderMarkdown(text.text, [markBoldTerms(module)]),
    change: {
      taskHtml: await renderMarkdown(text.change),
      done: text.done,
      line,
      lines,
      checks: loadChecks(id, 'examples'),
    },
  };
}

export async function prepareStillExample({ id, module }: Listed): Promise<StillExample> {
  const example = loadExample(id);
  const { text, changed } = example;
  const open = filesOf(example).filter(({ isLocked }) => !isLocked);
  const files = Object.fromEntries(open.map(({ name }) => [name, changed[name] ?? '']));
  const [textHtml, changeHtml] = [await renderMarkdown(text.text), await renderMarkdown(text.change)];
  return { id, module, title: text.title, textHtml, changeHtml, files };
}
