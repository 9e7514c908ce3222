export const SLOWDOWN = 4;

/** Runs first in the sandbox's worker: before each answer, it waits until the work has taken `slowdown` times as long. */
function slowWorker(slowdown) {
  let began = performance.now();
  const { set } = Object.getOwnPropertyDescriptor(MessagePort.prototype, 'onmessage');
  const post = MessagePort.prototype.postMessage;
  Object.defineProperty(MessagePort.prototype, 'onmessage', {
    set(listener) {
      set.call(this, (event) => {
        began = performance.now();
        listener(event);
      });
    },
  });
  MessagePort.prototype.postMessage = function (...message) {
    const until = began + (performance.now() - began) * slowdown;
    while (performance.now() < until);
    post.apply(this, message);
    began = performance.now();
  };
}

/** Chromium's own throttle slows a page's main thread and leaves its workers alone. This can slow both. */
export async function slowDown(page, { isWorkerSlowed }) {
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  if (!isWorkerSlowed) return;
  await page.addInitScript((prologue) => {
    if (window === top) return;
    window.Blob = class extends Blob {
      constructor(parts, options) {
        super([prologue, ...parts], options);
      }
    };
  }, `(${slowWorker})(${SLOWDOWN});`);
}
