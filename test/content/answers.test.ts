import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { judge, startExperts } from '../../src/cli/judge/judge.ts';
import { saidFor } from '../../src/cli/judge/said.ts';
import { readAnswers } from '../../src/course/answer-file.ts';
import { markedPlace } from '../../src/feedback/found.ts';

const experts = startExperts();

// A heading's last field is the line that must be marked, or "no line" where the verdict says it all.
describe.each(['answers.txt', 'slips.txt'])('%s', (file) => {
  it.each(readAnswers(readFileSync(`test/data/${file}`, 'utf8')))('$id: $name', async (answer) => {
    const judgement = await judge(answer, Infinity, experts);
    const place = markedPlace(judgement.found);
    expect(judgement.passed).toBe(answer.label === 'right');
    expect(place ? `${place.file}:${place.line}` : 'no line').toBe(answer.note.split(' | ').at(-1));
    expect(saidFor(judgement)).not.toMatch(/^$|\{[a-z]\w*\}/);
  });
});
