import type { Reply, Request } from '../runner/protocol.ts';
import { lookInto } from './look-into.ts';
import { startServing as startServingWith } from './serve.ts';

/** What a Node realm is given in place of `investigator.ts`. */
export function startServing(send: (reply: Reply) => void): (request: Request) => void {
  return startServingWith(send, lookInto);
}
