/** The text of a file in UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
export function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // Settings begin with an ASCII character, so UTF-16 without a mark shows itself by a zero byte.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Without `stream`, some releases of Node read this as Latin-1, which has no curly quotes.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}
