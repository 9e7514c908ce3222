/** The function that the build puts p5 in. */
export const P5_LOADER = '__loadP5';

/** What p5 expects of a page, in the order of that function's parameters. */
export const PAGE_GLOBALS = [
  ...['window', 'self', 'document', 'screen', 'navigator', 'performance'],
  ...['HTMLElement', 'HTMLCanvasElement', 'HTMLImageElement', 'HTMLVideoElement'],
];
