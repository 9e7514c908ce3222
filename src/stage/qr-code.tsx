import type { JSX } from 'preact';
import { encode } from 'uqr';
import { shareText } from '#text/hand-in.ts';

/** A code can hold more, but its squares get too small for a phone to read from a screen. */
const LONGEST = 1800;

export function QrCode({ text }: { text: string }): JSX.Element {
  if (text.length > LONGEST) return <p>{shareText.tooLongForQr}</p>;
  const { data, size } = encode(text, { ecc: 'L', border: 4 });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg
      class="qr-code"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label={shareText.qr}
      shape-rendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={squares.join('')} fill="#000" />
    </svg>
  );
}
