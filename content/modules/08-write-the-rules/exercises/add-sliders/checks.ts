import { Fish, Flock, Vector } from 'schooling';
import { type Attempt, type Check, isNear, schoolChecks, type Trial } from 'schooling/checks';

const RULES = ['separation', 'alignment', 'cohesion'] as const;
type Rule = (typeof RULES)[number];

/** What a rule answers to one close neighbour, and its strength. A slider may be wired to either. */
function probe(trial: Trial, rule: Rule): Vector[] {
  const [fish] = trial.step().aquarium.fish;
  if (!fish) return [];
  fish.position = new Vector(100, 100);
  fish.velocity = new Vector(2, 0);
  return [fish[rule]([new Fish(new Vector(103, 104), new Vector(0, 2))]), new Vector(fish.flock[rule], 0)];
}

function rulesChangedBy(attempt: Attempt, { label, min, max, start, isLive }: Trial['sliders'][number]): Rule[] {
  const [low, high] = [min, max].map((value) => {
    const sliders = { [label]: { value, start } };
    // As on the page, only a slider that is not live starts the tank again.
    const trial = isLive ? attempt.start().moveSliders(sliders) : attempt.start({ sliders });
    return RULES.map((rule) => probe(trial, rule));
  });
  return RULES.filter((_, rule) =>
    low?.[rule]?.some((answer, index) => !isNear(answer, high?.[rule]?.[index] ?? answer)),
  );
}

/** Assigning to a misspelt name makes a new attribute, and gives no error. */
function strayAttribute(attempt: Attempt): string | undefined {
  const usual = new Flock({ count: 0 });
  return Object.keys(attempt.start().aquarium.fish[0]?.flock ?? {}).find((name) => !(name in usual));
}

export const checks: Check[] = [
  {
    id: 'sliders',
    run(attempt) {
      const sliders = attempt
        .start()
        .step()
        .sliders.map((slider) => ({ label: slider.label, changes: rulesChangedBy(attempt, slider) }));
      const missing = RULES.filter((rule) => !sliders.some(({ changes }) => changes.includes(rule)));
      const stray = missing.length > 0 && strayAttribute(attempt);
      if (stray) return { message: 'no-such-attribute', values: { name: stray } };
      const named = sliders.filter(({ label }) =>
        missing.some((rule) => attempt.words(rule).some((stem) => label.toLowerCase().includes(stem))),
      );
      const suspect = named.find(({ changes }) => changes.length > 0) ?? named[0];
      if (suspect)
        return {
          message: suspect.changes.length > 0 ? 'wrong-rule' : 'not-connected',
          values: { label: suspect.label },
        };
      return missing[0] && { message: 'no-slider', values: { rule: missing[0] } };
    },
  },
  ...schoolChecks({ order: 0.7, gap: 7, company: 5 }),
];
