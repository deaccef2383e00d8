import { useMemo, type ReactNode } from 'react';
import { encode } from 'uqr';

/** The bytes that the largest code holds. */
export const QR_CAPACITY = 2953;

/** Black on white in either theme, with the quiet border that scanners need. */
export function QrCode({ text, className }: { text: string; className: string }): ReactNode {
  const { size, path } = useMemo(() => {
    // The least error correction gives the largest squares, which is what a camera at the back of a hall needs.
    const { size, data } = encode(text, { ecc: 'L', boostEcc: true, border: 4 });
    const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
    return { size, path: squares.join('') };
  }, [text]);
  return (
    <svg
      role="img"
      aria-label="QR code of the link"
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
      className={`aspect-square rounded-lg bg-white ${className}`}
    >
      <path d={path} />
    </svg>
  );
}
