import { answerInquiry } from './inquiry.ts';
import type { Investigate } from './serve.ts';
import { answerWalk } from './walking.ts';

/** The requests that need a recorded run. */
export const lookInto: Investigate = (request, sayBusy) =>
  request.kind === 'walk' ? answerWalk(request, sayBusy) : answerInquiry(request, sayBusy);
