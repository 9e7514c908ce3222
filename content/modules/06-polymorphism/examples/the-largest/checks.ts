import { madeWhen } from 'schooling/checks';

export const checks = madeWhen((attempt) => {
  const [tank] = attempt.start().scenes as unknown as {
    fish: { size: number; choose(tank: unknown): { size: number } | undefined }[];
  }[];
  return tank?.fish[0]?.choose(tank)?.size === 18;
});
