/** What this language's routes start with. While it is being developed, it is a site of its own. */
const LANGUAGE_PREFIX: string = (import.meta.env.PROD && import.meta.env.LANGUAGE_PREFIX) || '';

/**
 * The path that this copy of the course is served under, with a slash at both ends. In the browser it is read from the
 * address of the script, which lies one folder down, so an export works wherever it is put.
 */
export function homePath(): string {
  if (import.meta.env.SSR || import.meta.env.DEV)
    return import.meta.env.BASE_URL.slice(0, -LANGUAGE_PREFIX.length || undefined);
  return new URL(import.meta.url).pathname.replace(/[^/]+\/[^/]+$/, '');
}

/** An address on this site in the page's language, wherever the site is hosted. `path` has no leading slash. */
export function routeTo(path: string): string {
  return homePath() + LANGUAGE_PREFIX + path;
}

/** A file that all languages share. */
export const routeToShared = (path: string): string => homePath() + path;

export function routeToModule(number: number): string {
  return routeTo(`modules/${number}/`);
}

/** A place in a lesson. On that lesson's own page it is the bare anchor, so that projection goes on. */
export function routeInModule(module: number, anchor: string): string {
  return `${document.getElementById(anchor) ? '' : routeToModule(module)}#${anchor}`;
}

export const anchorOfExample = (id: string): string => `example-${id}`;

/** A lesson on the projector, at the step that holds this anchor. */
export const routeToSlide = (module: number, anchor = ''): string =>
  `${routeToModule(module)}?present${anchor && `#${anchor}`}`;

export const routeToGuide = (module: number): string => routeTo(`teachers/${module}/`);

/** Whether this page is a lesson on the projector. */
export const isProjected = typeof document !== 'undefined' && new URLSearchParams(location.search).has('present');
