const DOWNLOAD = /let translationPromise = new Promise\([\s\S]*?\n\}\);/;

/**
 * A build plugin. On import, p5 fetches translations of its error messages, from a CDN if need be, and has no setting
 * against it. The site shows none of those messages and must reach no other host, so the download is left out.
 */
export const offlineP5Plugin = {
  name: 'offline-p5',
  transform(code: string, id: string): string | undefined {
    if (!/[\\/]p5[\\/]dist[\\/]fes-/.test(id)) return undefined;
    if (!DOWNLOAD.test(code)) throw new Error(`Expected p5's translation download in ${id}. Update offline-p5.ts.`);
    return code.replace(DOWNLOAD, 'let translationPromise = Promise.resolve();');
  },
};
