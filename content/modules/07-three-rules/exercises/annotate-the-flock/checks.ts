import { Fish, type Species } from 'schooling';
import { type Check, fishIn, isNear, randomSituations } from 'schooling/checks';

const FILE = 'mystery-fish.ts';
const RULES = ['separation', 'alignment', 'cohesion'];
const FEWEST_WORDS = 6;

// The one exercise that reads text, since text is what it asks for.
function commentOn(method: string, rule?: string): Check {
  return {
    id: method,
    run(attempt) {
      const values = { method, words: FEWEST_WORDS };
      const comment = attempt
        .methods(FILE)
        .find(({ name }) => name === method)
        ?.comments.toLowerCase();
      if (comment === undefined) return { message: 'renamed', values };
      const words = new Set(comment.match(/\p{L}+/gu)).size;
      const named = RULES.filter((one) => attempt.words(one).some((stem) => comment.includes(stem)));
      if (words === 0) return { message: 'no-comment', values };
      if (rule && !named.includes(rule)) return { message: named.length > 0 ? 'wrong-rule' : 'not-named', values };
      return words < FEWEST_WORDS ? { message: 'too-short', values } : undefined;
    },
  };
}

export const checks: Check[] = [
  commentOn('ruleA', 'alignment'),
  commentOn('ruleB', 'separation'),
  commentOn('ruleC', 'cohesion'),
  commentOn('steer'),
  {
    id: 'unchanged',
    run(attempt) {
      const species = attempt.exported<Species>(FILE, 'MysteryFish');
      const situations = randomSituations(20, 30, () => ({ separation: 1 / 20, alignment: 1 / 10, cohesion: 1 / 400 }));
      const isUnchanged = situations.every((situation) => {
        const [theirs, ours] = [fishIn(situation, species), fishIn(situation, Fish)];
        return isNear(theirs.me.steer(theirs.others), ours.me.steer(ours.others));
      });
      return isUnchanged ? undefined : { message: 'code-changed' };
    },
  },
];
