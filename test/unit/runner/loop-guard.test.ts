import { afterEach, expect, it, vi } from 'vitest';

afterEach(() => vi.useRealTimers());

it('asks the page to wait while a loop may still be stopped with its line, and no longer', async () => {
  vi.useFakeTimers();
  const { askForPatience, beginTurn, guardLoop } = await import('../../../src/runner/worker/loop-guard.ts');
  const sayBusy = vi.fn();
  askForPatience(sayBusy);
  beginTurn();
  const since = guardLoop('main.ts', 3, 64, 0);
  // Each hold-up is longer than the page's patience, as when the memory fills up.
  const holdUp = (began) => {
    vi.advanceTimersByTime(5000);
    guardLoop('main.ts', 3, 128, began);
  };
  for (let look = 0; look < 5; look++) holdUp(since);
  expect(sayBusy).toHaveBeenCalledTimes(6);
  expect(() => holdUp(since)).toThrow(
    expect.objectContaining({
      fault: expect.objectContaining({ code: 'endless-loop', place: { file: 'main.ts', line: 3 } }),
    }),
  );
  // Endless work that is made of short loops is left to the page.
  holdUp(0);
  expect(sayBusy).toHaveBeenCalledTimes(6);
});
