import { useModule } from '../../stage/hooks.ts';
import { FEEDBACK } from '../../work/slots.ts';
import { work } from '../../work/work.ts';

/** What shows a teacher's comments at a desk. Only those who have been given some fetch it. */
export function useComments(): typeof import('./at-the-desk.tsx') | undefined {
  return useModule(() => import('./at-the-desk.tsx'), work.keys(FEEDBACK).length > 0).module;
}
