import { madeWhen } from 'schooling/checks';

interface Bubble {
  size: number;
  colour?: string;
}

export const checks = madeWhen((attempt) => {
  const Made = attempt.exported<new (size: number, colour: string) => Bubble>('bubble.ts', 'Bubble');
  const isDeclared = attempt.attributes('Bubble').some(({ name }) => name === 'colour');
  return isDeclared && new Made(5, 'teal').colour === 'teal';
});
