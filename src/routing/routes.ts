/** An address on this site, wherever the site is hosted. `path` has no leading slash. */
export function routeTo(path: string): string {
  return import.meta.env.BASE_URL + path;
}

export function routeToModule(number: number): string {
  return routeTo(`modules/${number}/`);
}
