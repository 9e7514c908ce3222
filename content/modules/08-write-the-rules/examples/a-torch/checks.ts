import { Vector } from 'schooling';
import { madeWhen } from 'schooling/checks';

export const checks = madeWhen((attempt) => {
  const torch = new (attempt.exported<new () => { shinesOn(place: Vector): boolean }>('torch.ts', 'Torch'))();
  return [20, 180, 220, 380].map((y) => torch.shinesOn(new Vector(300, y))).join() === 'false,true,true,false';
});
