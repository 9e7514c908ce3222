import { routeToShared } from '../routing/routes.ts';

/** The page that was asked for comes first. */
const DELAY_MS = 3000;

/** Has the whole site stored for use with no network. Over plain http there are no service workers, and nothing happens. */
export function goOffline(): void {
  if (!import.meta.env.PROD) return;
  setTimeout(() => {
    // Reading `serviceWorker` throws where the browser blocks storage.
    Promise.resolve()
      .then(() => navigator.serviceWorker?.register(routeToShared('service-worker.js')))
      .catch(() => undefined);
  }, DELAY_MS);
}
