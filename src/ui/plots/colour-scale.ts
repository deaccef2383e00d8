import type { Look } from './look';

const SHADES = 256;

const channelsOf = (hex: string): number[] => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));

/** The colours from -1 to 1, with the paper's own colour at 0. */
export const divergingStops = (look: Pick<Look, 'above' | 'below'>): string[] => [
  ...look.below.toReversed(),
  ...look.above.slice(1),
];

/** Turns a value from -1 to 1 into a pixel of an ImageData, read as 32 bits. */
export function pixelColours(look: Pick<Look, 'above' | 'below'>): (value: number) => number {
  const stops = divergingStops(look).map(channelsOf);
  const bytes = new Uint8ClampedArray(4 * (2 * SHADES + 1));
  for (let shade = 0; shade <= 2 * SHADES; shade++) {
    const place = (shade / (2 * SHADES)) * (stops.length - 1);
    const low = Math.min(stops.length - 2, Math.floor(place));
    bytes.set(
      [...stops[low].map((channel, j) => channel + (place - low) * (stops[low + 1][j] - channel)), 255],
      4 * shade,
    );
  }
  const pixels = new Uint32Array(bytes.buffer);
  return (value) => pixels[Math.round(SHADES * (1 + Math.max(-1, Math.min(1, value || 0))))];
}

/** One row of pixels, which runs between two of the values that `pixelColours` takes. */
export function paintScale(canvas: HTMLCanvasElement, look: Look, [from, to]: [number, number]): void {
  const colourOf = pixelColours(look);
  const pixels = Uint32Array.from({ length: SHADES }, (_, j) =>
    colourOf(from + ((to - from) * j) / (SHADES - 1)),
  );
  const context = Object.assign(canvas, { width: SHADES, height: 1 }).getContext('2d')!;
  context.putImageData(new ImageData(new Uint8ClampedArray(pixels.buffer), SHADES), 0, 0);
}
