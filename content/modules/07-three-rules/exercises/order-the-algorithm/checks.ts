import { type Check, orderCheck } from 'schooling/checks';

const RULES = ['separation', 'alignment', 'cohesion'];
const DECIDING = ['look', ...RULES, 'add', 'limit'];

export const checks: Check[] = [
  orderCheck('loops', {
    'repeat-first': [['every-step'], ['each-decides', 'each-moves', ...DECIDING, 'move']],
    'moves-first': [['each-decides'], ['each-moves']],
    'outside-loop': [['each-decides'], [...DECIDING, 'move']],
  }),
  orderCheck('look', { 'rule-before-look': [['look'], RULES] }),
  orderCheck('add', { 'add-too-early': [RULES, ['add']], 'limit-too-early': [['add'], ['limit']] }),
  orderCheck('move', {
    'moves-too-early': [['each-moves'], ['move']],
    'decides-too-late': [['look', ...RULES, 'add'], ['each-moves']],
    // The limit needs no other fish, so it may stand in either loop.
    'limit-too-late': [['limit'], ['move']],
  }),
];
