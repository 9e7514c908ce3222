import { Inflate } from 'fflate';
import { intakeText } from '#text/intake.ts';
import { Unreadable } from './zip-refusal.ts';

// fflate's own reader gives up on a whole zip for one bad file, trusts the sizes that it is told, and garbles names.

export interface ZipEntry {
  path: string;
  /** What the zip says, which may be false. */
  size: number;
  /** `count` is told of each piece as it is inflated, and stops that by throwing. */
  read(count: (bytes: number) => void): Uint8Array;
}

const SIGNS = { file: 0x04034b50, entry: 0x02014b50, end: 0x06054b50, end64: 0x06064b50, locator64: 0x07064b50 };
const UNKNOWN = 0xffffffff;
/** Deflate expands a thousandfold at most. */
const PIECE = 4096;
/** The upper half of the code page that Windows uses for zips in Western Europe. */
const CP850 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0';

/** What operating systems leave in folders. */
export const STRAY = /(?:^|\/)(?:__MACOSX\/|\._[^/]*$|\.DS_Store$|Thumbs\.db$|desktop\.ini$)/i;

export const isZip = ([p, k, kind]: Uint8Array): boolean => p === 0x50 && k === 0x4b && (kind === 3 || kind === 5);

/** Many programs write UTF-8 and do not say so. A Mac writes å as two characters. */
function nameIn(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes).normalize();
  } catch {
    return Array.from(bytes, (byte) => (byte < 128 ? String.fromCharCode(byte) : CP850[byte - 128])).join('');
  }
}

function inflate(data: Uint8Array, count: (bytes: number) => void): Uint8Array {
  const pieces: Uint8Array[] = [];
  const stream = new Inflate((piece) => pieces.push(piece));
  for (let at = 0; at < data.length; at += PIECE) {
    const before = pieces.length;
    try {
      stream.push(data.subarray(at, at + PIECE), at + PIECE >= data.length);
    } catch {
      throw new Unreadable(intakeText.damagedEntry);
    }
    for (const piece of pieces.slice(before)) count(piece.length);
  }
  const whole = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let end = 0;
  for (const piece of pieces) {
    whole.set(piece, end);
    end += piece.length;
  }
  return whole;
}

/** The files of a zip, from the list at its end. `count` is told how many it says there are, before any is looked at. */
export function entriesOf(zip: Uint8Array, count: (entries: number) => void): ZipEntry[] {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const number = (at: number, bytes: 2 | 4 | 8, why = intakeText.damagedZip): number => {
    if (at < 0 || at + bytes > zip.length) throw new Unreadable(why);
    return bytes === 2
      ? view.getUint16(at, true)
      : bytes === 4
        ? view.getUint32(at, true)
        : Number(view.getBigUint64(at, true));
  };
  let end = zip.length - 22;
  while (number(end, 4) !== SIGNS.end) end--;
  const end64 = end >= 20 && number(end - 20, 4) === SIGNS.locator64 ? number(end - 12, 8) : undefined;
  const is64 = end64 !== undefined && number(end64, 4) === SIGNS.end64;
  const total = is64 ? number(end64 + 32, 8) : number(end + 10, 2);
  count(total);

  const entries: ZipEntry[] = [];
  for (let at = is64 ? number(end64 + 48, 8) : number(end + 16, 4); entries.length < total; ) {
    if (number(at, 4) !== SIGNS.entry) throw new Unreadable(intakeText.damagedZip);
    const [flags, method, extras] = [number(at + 8, 2), number(at + 10, 2), at + 46 + number(at + 28, 2)];
    const extrasEnd = extras + number(at + 30, 2);
    // In a Zip64 entry, each number that did not fit follows in turn, in the extra field of kind 1.
    let wide = extras;
    while (wide < extrasEnd && number(wide, 2) !== 1) wide += 4 + number(wide + 2, 2);
    let taken = 0;
    const [size = 0, packed = 0, start = 0] = [24, 20, 42]
      .map((offset) => number(at + offset, 4))
      .map((value) => (value === UNKNOWN ? number(wide + 4 + 8 * taken++, 8) : value));
    const read: ZipEntry['read'] = (countBytes) => {
      const local = (offset: number, bytes: 2 | 4): number => number(start + offset, bytes, intakeText.damagedEntry);
      if (flags & 1) throw new Unreadable(intakeText.password);
      if (method !== 0 && method !== 8) throw new Unreadable(intakeText.unknownPacking);
      if (local(0, 4) !== SIGNS.file) throw new Unreadable(intakeText.damagedEntry);
      const from = start + 30 + local(26, 2) + local(28, 2);
      const data = zip.subarray(from, from + packed);
      if (method === 8) return inflate(data, countBytes);
      countBytes(data.length);
      return data;
    };
    entries.push({ path: nameIn(zip.subarray(at + 46, extras)).replaceAll('\\', '/'), size, read });
    at = extrasEnd + number(at + 32, 2);
  }
  return entries.filter(({ path }) => !path.endsWith('/'));
}
