import { madeWhen } from 'schooling/checks';

export const checks = madeWhen((attempt) => attempt.attributes('Snail').some(({ name }) => name === 'age'));
