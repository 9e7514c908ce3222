import { madeWhen } from 'schooling/checks';

export const checks = madeWhen((attempt) => {
  const puffers = attempt.start().scenes as { size?: number; colour?: string }[];
  return Math.min(...puffers.map(({ size = 0 }) => size)) === 50 && puffers.every(({ colour }) => colour === 'orange');
});
