import type { Attempt, Check, Diagram, Failure } from 'schooling/checks';

const fishIn = (attempt: Attempt) => attempt.answer<Diagram>().classes.find(({ name }) => name === 'Fish');
const about = (name: string, message: string): Failure => ({ message, values: { name } });

export const checks: Check[] = [
  {
    id: 'attributes',
    run(attempt) {
      const fish = fishIn(attempt);
      if (!fish) return { message: 'no-class' };
      for (const [name, type] of Object.entries({ position: 'Vector', velocity: 'Vector', size: 'number' })) {
        const found = fish.attributes.find((attribute) => attribute.name === name);
        if (!found)
          return about(
            name,
            fish.methods.some((method) => method.name === name) ? 'should-be-attribute' : 'no-attribute',
          );
        if (found.type.trim() !== type) return about(name, `needs-${type.toLowerCase()}`);
      }
      return undefined;
    },
  },
  {
    id: 'methods',
    run(attempt) {
      const { attributes = [], methods = [] } = fishIn(attempt) ?? {};
      const name = ['update', 'draw'].find((wanted) => !methods.some((method) => method.name === wanted));
      if (name)
        return about(
          name,
          attributes.some((attribute) => attribute.name === name) ? 'should-be-method' : 'no-method-yet',
        );
      return methods.some((method) => method.name === 'draw' && /:\s*Pen\b/.test(method.parameters))
        ? undefined
        : { message: 'no-pen' };
    },
  },
];
