/** An address on this site, wherever the site is hosted. `path` has no leading slash. */
export function linkTo(path: string): string {
  return import.meta.env.BASE_URL + path;
}

export function linkToModule(number: number): string {
  return linkTo(`modules/${number}/`);
}
