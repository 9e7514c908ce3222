import type { Reply, Request } from '../runner/protocol.ts';
import { type Skills, startServing } from './serve.ts';

/** Taken now, since a getter that student code put in its place would be handed the event, and so the line. */
const dataOf = Function.call.bind(
  Object.getOwnPropertyDescriptor(MessageEvent.prototype, 'data')?.get as () => unknown,
) as (event: MessageEvent) => Request;

/** The first message brings the private line to the page. Student code is never given it. */
export function listen(skills?: Skills): void {
  self.addEventListener(
    'message',
    ({ ports: [port] }: MessageEvent) => {
      if (!port) return;
      const post = port.postMessage.bind(port);
      const serve = startServing((reply: Reply) => {
        const frames = reply.kind === 'frames' ? reply.frames : [];
        post(reply, { transfer: frames.flatMap(({ drawing, trace }) => [drawing.buffer, trace.buffer]) });
      }, skills);
      port.onmessage = (event) => {
        const request = dataOf(event);
        const preparing = skills?.prepare?.(request);
        if (preparing) void preparing.then(() => serve(request));
        else serve(request);
      };
      post({ kind: 'busy' } satisfies Reply);
    },
    { once: true },
  );
}
