/** The text of a file in UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. The last is only a guess. */
export function decode(bytes: Uint8Array): { text: string; isGuess?: true } {
  const [first, second] = bytes;
  // Settings begin with an ASCII character, so UTF-16 without a mark shows itself by a zero byte.
  const isLittle = (first === 0xff && second === 0xfe) || (first && second === 0);
  const isBig = (first === 0xfe && second === 0xff) || (first === 0 && second);
  if (isLittle || isBig) return { text: new TextDecoder(isLittle ? 'utf-16le' : 'utf-16be').decode(bytes) };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes) };
  } catch {
    // Windows-1252 hardly ever makes a valid UTF-8 letter by chance, so one stray byte must not garble all the others.
    const mostlyUtf8 = new TextDecoder().decode(bytes);
    const letters = mostlyUtf8.match(/[^\p{ASCII}\ufffd]/gu)?.length ?? 0;
    if (letters > mostlyUtf8.split('\ufffd').length - 1) return { text: mostlyUtf8 };
    // Without `stream`, some releases of Node read this as Latin-1, which has no curly quotes.
    const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
    // A file that began as UTF-8 still has its mark after an edit in Windows-1252.
    return { text: text.replace(/^ï»¿/, ''), isGuess: true };
  }
}
