const TAG = /<[a-z][^\s>]*(?:\s+[^\s=>]+(?:="[^"]*")?)*\s*\/?>/g;
const ADDRESS = /(\s(?:href|src|component-url|renderer-url)=")([^"]*)/g;

/** Some hosts serve `/lab` without sending the browser on to `/lab/`. Relative paths would then be one folder out. */
const ADD_SLASH = `if (!/(\\/|\\.html)$/.test(location.pathname))
  history.replaceState(null, '', location.pathname + '/' + location.search + location.hash);`;

/** The page for a missing address is shown at any depth, so it has to look for the course in the folders above. */
const findHome = (base: string): string => `addEventListener('DOMContentLoaded', async () => {
  for (let home = new URL('.', location); ; home = new URL('..', home)) {
    const { ok } = await fetch(new URL('service-worker.js', home));
    if (ok) for (const name of ['href', 'src']) for (const tag of document.querySelectorAll('[' + name + '^="/"]')) {
      const path = tag.getAttribute(name);
      const moved = home.pathname + path.slice(${base.length});
      if (moved === path) return;
      if (tag.localName === 'script') document.head.append(Object.assign(document.createElement('script'), { type: 'module', src: moved }));
      else tag.setAttribute(name, moved);
    }
    if (ok || home.pathname === '/') return;
  }
});`;

/** The path that a page was built for. */
export function baseOf(page: string): string {
  return /<link rel="icon" href="([^"]*)favicon\.svg"/.exec(page)?.[1] ?? '/';
}

/** A style sheet lies beside its fonts. */
export function relocateStyles(styles: string, base: string): string {
  return styles.replaceAll(`url(${base}_astro/`, 'url(');
}

/** Makes a built page work in any folder of a host. `path` is where it lies in the site, as in `lab/index.html`. */
export function relocate(page: string, path: string): string {
  const base = baseOf(page);
  const withScript = (html: string, script: string): string =>
    html.replace(/<meta charset[^>]*>/, (tag) => `${tag}<script>${script}</script>`);
  if (path.endsWith('404.html')) return withScript(page, findHome(base));
  const home = '../'.repeat(path.split(/[\\/]/).length - 1) || './';
  const relative = page.replace(TAG, (tag) =>
    tag.replace(ADDRESS, (whole, name: string, address: string) =>
      address.startsWith(base) && !address.startsWith('//') ? name + home + address.slice(base.length) : whole,
    ),
  );
  return withScript(relative, ADD_SLASH);
}
