import { FaultError } from '../fault.ts';
import { log } from './output.ts';

/** A worker has these, so a forgotten `this.` would find them and fail somewhere else, or not at all. */
export const MISLEADING = ['location', 'name', 'origin', 'close', 'fonts'];
const TIMERS = ['setTimeout', 'setInterval', 'requestAnimationFrame'];
/** The sandbox refuses these anyway. Here they get a sentence of their own. */
const OUTSIDE = [
  ...['fetch', 'XMLHttpRequest', 'WebSocket', 'importScripts', 'Worker', 'postMessage'],
  ...['indexedDB', 'localStorage', 'document', 'window', 'prompt', 'confirm'],
];

export function define(name: string, descriptor: PropertyDescriptor): void {
  Object.defineProperty(globalThis, name, { configurable: true, ...descriptor });
}

export function refuse(name: string, error: () => Error): void {
  const fail = (): never => {
    throw error();
  };
  define(name, { get: fail, set: fail });
}

export function prepareGlobals(): void {
  // Deep enough to reach the student's line from inside the library.
  Error.stackTraceLimit = 40;
  define('console', { value: { log, info: log, warn: log, error: log, debug: log, table: log, dir: log } });
  define('print', { value: log });
  define('alert', { value: log });
  for (const name of MISLEADING) refuse(name, () => new ReferenceError(`${name} is not defined`));
  for (const name of TIMERS) refuse(name, () => new FaultError('no-timers', { name }));
  for (const name of OUTSIDE) refuse(name, () => new FaultError('outside-the-tank', { name }));
}
