import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Line } from '../../../src/sandbox/line.ts';

const STEP = { kind: 'step', count: 1, sliders: {} };
const answer = (droppedLogs) => ({ kind: 'frames', frames: [], sliders: [], logs: [], advice: [], droppedLogs });

function connect() {
  const port = { postMessage: vi.fn(), close: vi.fn() };
  const onSilence = vi.fn(() => line.close());
  const line = new Line(1, undefined, port, onSilence);
  return { line, port, onSilence, say: (data) => port.onmessage({ data }) };
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

it('sends requests at once, and gives each its own answer', async () => {
  const { line, port, say } = connect();
  const asked = [line.ask(STEP), line.ask(STEP)];
  expect(port.postMessage).toHaveBeenCalledTimes(2);
  for (const data of [{ kind: 'busy' }, answer(1), { kind: 'frames' }, answer(2)]) say(data);
  expect(await Promise.all(asked)).toEqual([answer(1), answer(2)]);
  expect(vi.getTimerCount()).toBe(0);
});

it('notices a worker that answers the first request and not the second', async () => {
  const { line, onSilence, say } = connect();
  const asked = Promise.allSettled([line.ask(STEP), line.ask(STEP), line.ask(STEP)]);
  vi.advanceTimersByTime(9000);
  say(answer(1));
  vi.advanceTimersByTime(2000);
  expect(onSilence).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1000);
  expect(await asked).toMatchObject([
    { value: answer(1) },
    { reason: { fault: { code: 'unresponsive' } } },
    { status: 'fulfilled', value: undefined },
  ]);
  expect(vi.getTimerCount()).toBe(0);
});
