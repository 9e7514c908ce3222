import { Fish } from 'schooling';
import type { Check, Diagram, Failure } from 'schooling/checks';

type Box = Diagram['classes'][number];

const INHERITED = ['position', 'velocity', 'size', 'flock'];

function ownClass(id: string, judge: (box: Box) => Failure | undefined): Check {
  return {
    id,
    run(attempt) {
      const own = attempt.answer<Diagram>().classes.filter(({ name }) => name !== 'SchoolingFish');
      const box = own.find((one) => one.extends === 'SchoolingFish') ?? own[0];
      const failure = box ? judge(box) : { message: 'no-class' };
      return failure && { ...failure, values: { name: box?.name ?? '', ...failure.values } };
    },
  };
}

export const checks: Check[] = [
  ownClass('subclass', (box) => (box.extends === 'SchoolingFish' ? undefined : { message: 'not-a-subclass' })),
  ownClass('attribute', ({ attributes }) => {
    const repeated = attributes.find(({ name }) => INHERITED.includes(name));
    if (repeated) return { message: 'inherited-attribute', values: { attribute: repeated.name } };
    return attributes.length > 0 ? undefined : { message: 'no-attribute' };
  }),
  ownClass('rule', ({ methods }) => {
    const own = methods.filter(({ name }) => !(name in Fish.prototype));
    if (!own[0]) return { message: 'no-rule' };
    return own.some(({ returns }) => returns.trim() === 'Vector')
      ? undefined
      : { message: 'rule-returns', values: { method: own[0].name } };
  }),
  ownClass('overrides', ({ methods }) => {
    const missing = ['steer', 'draw'].find((wanted) => !methods.some(({ name }) => name === wanted));
    return missing ? { message: `no-${missing}` } : undefined;
  }),
];
