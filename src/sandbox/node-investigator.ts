import type { Reply, Request } from '../runner/protocol.ts';
import { answerInquiry } from './inquiry.ts';
import { startServing as startServingWith } from './serve.ts';
import { answerWalk } from './walking.ts';

/** What a Node realm is given in place of `investigator.ts` and `walker.ts`. */
export function startServing(send: (reply: Reply) => void): (request: Request) => void {
  return startServingWith(send, { investigate: answerInquiry, walk: answerWalk });
}
