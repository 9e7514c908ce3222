import { openAquarium } from '../browser/p5-user.ts';

const STEPS_A_MINUTE = 3600;
const SCHOOL = `import { Aquarium, Flock, pointer, show } from 'schooling';
const aquarium = new Aquarium();
aquarium.add(new Flock({ count: 20 }));
show(aquarium, { update() { if (aquarium.steps % 60 === 0) console.log(aquarium.steps, pointer()); } });`;

/** Megabytes that the page and its workers hold, after a collection: their heaps and their buffers. */
async function weigh(page) {
  const session = await page.context().browser().newBrowserCDPSession();
  const { targetInfos } = await session.send('Target.getTargets');
  let bytes = 0;
  for (const { targetId } of targetInfos.filter(({ type }) => ['page', 'iframe', 'worker'].includes(type))) {
    const { sessionId } = await session.send('Target.attachToTarget', { targetId, flatten: false });
    const ask = (method) =>
      new Promise((resolve, reject) => {
        const hear = ({ message }) => {
          const { id, result, error } = JSON.parse(message);
          if (id === undefined) return;
          session.off('Target.receivedMessageFromTarget', hear);
          if (error) reject(new Error(`${method}: ${error.message}`));
          else resolve(result);
        };
        session.on('Target.receivedMessageFromTarget', hear);
        void session.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id: 1, method }) });
      });
    for (let round = 0; round < 2; round++) await ask('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize, embedderHeapUsedSize } = await ask('Runtime.getHeapUsage');
    bytes += usedSize + backingStorageSize + embedderHeapUsedSize;
    await session.send('Target.detachFromTarget', { sessionId });
  }
  await session.detach();
  return bytes / 2 ** 20;
}

/** A screen that asks for eight steps as soon as it can, so that 90 minutes pass in a few. */
function hurriedScreen() {
  const [waiting, { port1, port2 }] = [new Map(), new MessageChannel()];
  let [count, now, isAsked] = [0, 0, false];
  port1.onmessage = () => {
    [now, isAsked] = [now + 140, false];
    for (const [id, act] of [...waiting]) if (waiting.delete(id)) act(now);
  };
  window.requestAnimationFrame = (act) => {
    if (!isAsked) port2.postMessage(null);
    isAsked = true;
    waiting.set(++count, act);
    return count;
  };
  window.cancelAnimationFrame = (id) => waiting.delete(id);
}

async function openSchool(page) {
  const desk = await openAquarium(page);
  await desk.tab('main.ts').click();
  await desk.run(SCHOOL);
  return desk;
}

export async function memoryOfSteps(page) {
  await page.addInitScript(hurriedScreen);
  const desk = await openSchool(page);
  const sizes = [];
  for (const minutes of [30, 60, 90]) {
    while ((await desk.step()) < minutes * STEPS_A_MINUTE) {
      await desk.tank.hover({ position: { x: 50 + 200 * Math.random(), y: 50 } });
      await page.waitForTimeout(1000);
    }
    await desk.button('Pause').click();
    sizes.push(await weigh(page));
    await desk.button('Play').click();
  }
  return sizes;
}

/** A key is pressed before each Run. */
export async function memoryOfRuns(page) {
  const desk = await openSchool(page);
  await desk.write(`${SCHOOL}\nconsole.log('run');`);
  for (const _ of "');") await page.keyboard.press('ArrowLeft');
  const sizes = [];
  for (let runs = 1; runs <= 200; runs++) {
    await desk.editor.press(runs % 2 === 1 ? 's' : 'Backspace');
    await desk.editor.press('ControlOrMeta+Enter');
    await desk.root
      .locator('.console')
      .getByText(runs % 2 === 1 ? 'runs' : 'run', { exact: true })
      .waitFor();
    if (runs % 50 > 0) continue;
    await desk.button('Pause').click();
    sizes.push(await weigh(page));
  }
  return sizes;
}
