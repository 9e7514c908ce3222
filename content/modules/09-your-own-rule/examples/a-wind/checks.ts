import { madeWhen } from 'schooling/checks';

export const checks = madeWhen((attempt) => {
  const trial = attempt.start();
  const [before, after] = [trial.draw(), trial.step().draw()].map((shapes) =>
    shapes.map(({ points }) => points[0]?.y ?? 0),
  );
  const moves = after?.map((y, at) => y - (before?.[at] ?? 0)) ?? [];
  return moves.filter((y) => y > 0.1).length > 5 && moves.filter((y) => y < -0.1).length > 5;
});
