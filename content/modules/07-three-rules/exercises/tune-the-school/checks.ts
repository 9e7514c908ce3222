import { type Check, schoolChecks } from 'schooling/checks';

export const checks: Check[] = schoolChecks({ order: 0.8, gap: 7, company: 5 });
