import { expose } from 'comlink';
import { runTrial } from './experiment/trial.ts';
import { advance } from './model/advance.ts';

const jobs = { advance, runTrial };
export type Jobs = typeof jobs;

expose(jobs);
