import type { LogLine } from '../runner/protocol.ts';

const MOST_LINES = 100;

export interface ConsoleLog {
  lines: (LogLine & { times: number })[];
  /** Lines that the worker did not send, and lines that have been pushed out. */
  dropped: number;
}

export const EMPTY_LOG: ConsoleLog = { lines: [], dropped: 0 };

/** Adds lines, folding each repeat into the line before it. */
export function withLines(log: ConsoleLog, added: LogLine[], dropped: number): ConsoleLog {
  if (added.length === 0 && dropped === 0) return log;
  const lines = [...log.lines];
  for (const line of added) {
    const last = lines.at(-1);
    if (last?.text === line.text && last.place?.line === line.place?.line)
      lines.splice(-1, 1, { ...last, times: last.times + 1 });
    else lines.push({ ...line, times: 1 });
  }
  const pushedOut = lines.splice(0, Math.max(0, lines.length - MOST_LINES));
  return { lines, dropped: pushedOut.reduce((sum, { times }) => sum + times, log.dropped + dropped) };
}
