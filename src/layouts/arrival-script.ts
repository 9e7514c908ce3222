import { bundleScript } from '../sandbox/bundle.ts';

/** Made once, for all pages. */
export const ARRIVAL_SCRIPT = bundleScript('src/layouts/arrival.ts', { minify: true });
