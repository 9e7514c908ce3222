/**
 * Spread onto an element that a browser must not translate. Preact's own `translate` will not do: rendering to HTML
 * drops `false`, and in the page `"no"` counts as true. With a capital it is set as a plain attribute.
 */
export const UNTRANSLATED: object = { Translate: 'no' };
