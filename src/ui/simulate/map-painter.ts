import type { Frame } from '../../experiment/frame';
import type { View } from '../../experiment/view-schema';
import type { History } from '../player/history';
import type { Shown } from '../player/store';
import { pixelColours } from '../plots/colour-scale';
import type { Look } from '../plots/look';
import { colourKeys } from '../plots/on-screen';
import { extentOf, type Range } from '../plots/steady-range';
import { resampled } from '../plots/thinning';
import { curveOf, partsOf } from './curves';

const [WIDTH, HEIGHT] = [768, 320];
/** The colours are scaled anew when the values outgrow them by this factor. */
const OUTGROWN = 1.35;
/** The newest rows do not count for that, so that the last moments of a blow-up do not bleach the rest. */
const LAG = 4;

export type MapView = Pick<View, 'part' | 'frameSpeed' | 'range'> & { x: Range };

/** The main curve of a frame, at even places. */
export function rowOf(
  { info }: Pick<Shown, 'info'>,
  frame: Frame,
  { part, frameSpeed, x }: MapView,
  count: number,
): Float64Array {
  const [main] = partsOf(info.fields, part);
  return resampled(curveOf(main.of(frame.state[main.field]), info, frame, frameSpeed), x, count);
}

/** The level that the waves stand on. It is zero unless most of the first row is far from that. */
export function levelOf(row: Float64Array): number {
  const sorted = row.filter(Number.isFinite).sort();
  const [low, high] = [sorted[Math.floor(0.3 * sorted.length)], sorted[Math.floor(0.7 * sorted.length)]];
  return high - low < 0.1 * Math.abs(high) ? (low + high) / 2 : 0;
}

/** Paints the space-time map row by row, as the run reaches each. A redraw by Plotly would cost several frames. */
export class MapPainter {
  private readonly context: CanvasRenderingContext2D;
  private readonly image = new ImageData(WIDTH, HEIGHT);
  private readonly pixels = new Uint32Array(this.image.data.buffer);
  private readonly colourOf: (value: number) => number;
  private history?: History;
  private painted = 0;
  private level = 0;
  private size = 0;
  /** By row: the greatest distance from the level so far. */
  private sizes: number[] = [];

  constructor(
    canvas: HTMLCanvasElement,
    private readonly view: MapView,
    look: Look,
  ) {
    Object.assign(canvas, { width: WIDTH, height: HEIGHT });
    this.context = canvas.getContext('2d')!;
    this.colourOf = pixelColours(look);
  }

  paint(shown: Shown): void {
    const { info, history, frame } = shown;
    if (history !== this.history) this.begin(shown);
    const rowAt = (row: number): Float64Array =>
      rowOf(shown, history.at(Math.ceil((row / (HEIGHT - 1)) * info.steps)), this.view, WIDTH);
    const reached = Math.floor((frame.step / (info.steps || 1)) * (HEIGHT - 1)) + 1;
    if (reached <= this.painted) return;
    const rows = Array.from({ length: reached - this.painted }, (_, index) => rowAt(this.painted + index));
    for (const row of rows) {
      const [low, high] = this.view.range ?? extentOf([row]);
      this.sizes.push(Math.max(high - this.level, this.level - low, this.sizes.at(-1) ?? 0));
    }
    const size = this.sizes[Math.max(0, reached - 1 - LAG)] || this.sizes[reached - 1];
    if (size > OUTGROWN * this.size) {
      this.size = size;
      const [{ label }] = partsOf(info.fields, this.view.part);
      const range: Range = [this.level - size, this.level + size];
      colourKeys.set(this.context.canvas, { label, range, shares: [-1, 1] });
      rows.unshift(...Array.from({ length: this.painted }, (_, row) => rowAt(row)));
    }
    rows.forEach((values, index) => {
      const first = (HEIGHT - 1 - (reached - rows.length + index)) * WIDTH;
      for (let j = 0; j < WIDTH; j++)
        this.pixels[first + j] = this.colourOf((values[j] - this.level) / this.size);
    });
    this.context.putImageData(this.image, 0, 0, 0, HEIGHT - reached, WIDTH, rows.length);
    this.painted = reached;
  }

  private begin(shown: Shown): void {
    this.history = shown.history;
    this.level = levelOf(rowOf(shown, shown.history.frames[0], this.view, WIDTH));
    this.painted = this.size = 0;
    this.sizes = [];
    this.context.clearRect(0, 0, WIDTH, HEIGHT);
  }
}
