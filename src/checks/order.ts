import type { Check } from './check.ts';

/** For an ordering exercise. Each message is given unless all of its first lines stand above all of its second. */
export function orderCheck(id: string, demands: Record<string, [above: string[], below: string[]]>): Check {
  return {
    id,
    run(attempt) {
      const order = attempt.answer<string[]>();
      const places = (keys: string[]): number[] => keys.map((key) => order.indexOf(key));
      const broken = Object.entries(demands).find(
        ([, [above, below]]) => Math.max(...places(above)) > Math.min(...places(below)),
      );
      return broken && { message: broken[0] };
    },
  };
}
