import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { linkText } from '#text/link.ts';
import { fingerprint } from './fingerprint.ts';

/*
 * A link keeps its content in the fragment, which is never sent to a server:
 *
 *   #kind=version.length.data.check
 *
 * `data` is JSON, deflated, in base64url. `length` is its number of characters, to tell a link that was cut short.
 * `check` is its fingerprint. It comes last because chat programs drop a final - or _ from an address.
 */

export interface LinkFormat {
  /** Lower-case letters and hyphens. */
  kind: string;
  /** The version to write, and the newest that can be read. */
  version: number;
}

export const MOST_LINK_BYTES = 2 ** 20;
/** Deflate expands a thousandfold at most, so one piece cannot overshoot the limit by more than the limit. */
const PIECE = 1024;

/** A link could not be made or opened. The message is for the reader. */
export class LinkError extends Error {}

/** The fragment, with its `#`, that holds a payload. */
export function packLink({ kind, version }: LinkFormat, payload: unknown): string {
  const bytes = strToU8(JSON.stringify(payload));
  if (bytes.length > MOST_LINK_BYTES) throw new LinkError(linkText.tooLargeToMake);
  const base64 = btoa(strFromU8(deflateSync(bytes, { level: 9 }), true));
  const data = base64.replace(/=+$/, '').replaceAll('+', '-').replaceAll('/', '_');
  return `#${kind}=${version}.${data.length}.${data}.${fingerprint(data)}`;
}

/** What a fragment holds, or `undefined` if it is no link of this kind. The payload is untrusted: validate it. */
export function unpackLink(format: LinkFormat, fragment: string): { version: number; payload: unknown } | undefined {
  const [, kind, rest = ''] = /^#?([a-z-]+)(?:=|%3D)(.*)$/is.exec(fragment) ?? [];
  if (kind !== format.kind) return undefined;
  // Mail programs break long lines, and a full stop or a bracket after a link often comes along with it.
  const [version = '', length = '', data = '', check] = rest.replace(/%(?:20|0A|0D)|\s/gi, '').split('.');
  if (Number(version) > format.version) throw new LinkError(linkText.newer);
  const expected = fingerprint(data);
  if (!check?.startsWith(expected)) {
    const isCutShort = check === undefined ? data.length <= Number(length) : expected.startsWith(check);
    throw new LinkError(isCutShort ? linkText.cutShort : linkText.damaged);
  }
  if (!/^[1-9]\d*$/.test(version)) throw new LinkError(linkText.damaged);
  try {
    const deflated = strToU8(atob(data.replaceAll('-', '+').replaceAll('_', '/')), true);
    return { version: Number(version), payload: JSON.parse(inflated(deflated)) };
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError(linkText.damaged);
  }
}

function inflated(deflated: Uint8Array): string {
  const bytes = new Uint8Array(MOST_LINK_BYTES);
  let size = 0;
  const stream = new Inflate((piece) => {
    if (size + piece.length > MOST_LINK_BYTES) throw new LinkError(linkText.tooLarge);
    bytes.set(piece, size);
    size += piece.length;
  });
  for (let at = 0; at < deflated.length; at += PIECE)
    stream.push(deflated.subarray(at, at + PIECE), at + PIECE >= deflated.length);
  return strFromU8(bytes.subarray(0, size));
}

/** Calls `open` with the page's fragment, now and whenever another link is opened in this tab. Returns how to stop. */
export function watchLinks(open: (fragment: string) => void): () => void {
  const look = (): void => open(location.hash);
  look();
  addEventListener('hashchange', look);
  return () => removeEventListener('hashchange', look);
}
