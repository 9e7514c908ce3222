import type { Reply, Request } from '../runner/protocol.ts';
import { type Skills, startServing } from './serve.ts';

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
      port.onmessage = ({ data }: MessageEvent<Request>) => serve(data);
      post({ kind: 'busy' } satisfies Reply);
    },
    { once: true },
  );
}
