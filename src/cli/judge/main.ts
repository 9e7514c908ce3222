import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { readAnswers } from '../../course/answer-file.ts';
import { pathsOf } from '../../course/folders.ts';
import { markedPlace } from '../../feedback/found.ts';
import { nearestName } from '../../feedback/nearest-name.ts';
import { cliText } from '../../i18n/cli.ts';
import { fill } from '../../i18n/template.ts';
import { judge } from './judge.ts';
import { saidFor } from './said.ts';

const text = cliText.answers;

function read(path: string): string {
  try {
    // npm runs a script in the project's folder, and the path is meant from where the user stands.
    const bytes = readFileSync(resolve(process.env.INIT_CWD ?? '', path));
    const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.subarray(0, 2).toString('hex')] ?? 'utf-8';
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      return new TextDecoder('windows-1252').decode(bytes);
    }
  } catch (error) {
    throw new Error(fill(text.unreadable, { path, reason: (error as Error).message }));
  }
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: { json: { type: 'boolean' } } });
  const [path, ...extra] = positionals;
  if (!path || extra.length > 0) throw new Error(text.usage);
  const answers = readAnswers(read(path));
  const known = [...pathsOf('exercises').keys()];
  for (const { id, line } of answers.filter((answer) => !known.includes(answer.id))) {
    const right = nearestName(id, known);
    throw new Error(
      fill(text.at, {
        line,
        problem: fill(right ? text.misspeltExercise : text.noExercise, { id, right: right ?? '' }),
      }),
    );
  }
  const list = [];
  for (const answer of answers) {
    const judgement = await judge(answer).catch((error: Error) => {
      throw new Error(fill(text.at, { line: answer.line, problem: error.message }));
    });
    const { id, name } = answer;
    const { file = null, line = null } = markedPlace(judgement.found) ?? {};
    const said = saidFor(judgement);
    list.push({ id, name, passed: judgement.passed, said, file, line });
    if (!values.json) console.log(`${id} | ${name}\n${said.replace(/^/gm, '  ')}\n`);
  }
  if (values.json) console.log(JSON.stringify(list, null, 2));
  else console.log(fill(text.summary, { passed: list.filter(({ passed }) => passed).length, total: list.length }));
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 2;
});
