import type { Data, PlotlyHTMLElement, ToImgopts } from 'plotly.js';
import { InputError } from '../../language/input-error';
import { useRun, type Shown } from '../player/store';
import type { Figure } from '../plots/live-plot';
import type { Look } from '../plots/look';
import { figures } from '../plots/on-screen';
import { Plotly } from '../plots/plotly';
import { keyOf } from './picture-key';
import { FONT, imageOf, node, paint, Sheet, type Picture } from './sheet';

const LEAST_PNG_WIDTH = 1600;

/** Plotly draws the figure afresh, at its size on screen and as the user has turned it. */
async function drawn(plot: HTMLElement, figure: Figure): Promise<Element> {
  const layout = JSON.parse(JSON.stringify(figure.layout));
  layout.font = { ...layout.font, family: FONT };
  if (layout.scene) layout.scene.camera = (plot as PlotlyHTMLElement).layout?.scene?.camera;
  const data = figure.traces.map((trace) => ({ ...trace })) as Data[];
  const options = { format: 'svg', width: plot.clientWidth, height: plot.clientHeight, imageDataOnly: true };
  const svg = await Plotly.toImage({ data, layout }, options as ToImgopts);
  return new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;
}

function boxOf(element: Element, within: Element): Record<'x' | 'y' | 'width' | 'height', number> {
  const [{ x, y, width, height }, origin] = [element.getBoundingClientRect(), within.getBoundingClientRect()];
  return { x: x - origin.x, y: y - origin.y, width, height };
}

const mapsUnder = (plot: HTMLElement): HTMLCanvasElement[] =>
  [...plot.parentElement!.querySelectorAll('canvas')].filter((map) => !plot.contains(map));

export const followsRun = (plot: HTMLElement): boolean =>
  typeof figures.get(plot) === 'function' || mapsUnder(plot).length > 0;

/** A canvas under the axes, cut off at them as it is on screen. */
function mapLayer(map: HTMLCanvasElement, plot: HTMLElement): SVGElement {
  const area = map.parentElement!;
  return node('svg', boxOf(area, plot), imageOf(map, boxOf(map, area)));
}

/** Makes pictures of what is on screen. A figure that has not changed between two of them is drawn once. */
export class Camera {
  private readonly known = new WeakMap<Figure, Promise<Element>>();

  constructor(private readonly look: Look) {}

  /** The plots one under another, each with its legend. All is read at once, so that it shows one moment. */
  async take(plots: HTMLElement[], title: string, caption: string): Promise<Picture> {
    if (plots.some((plot) => plot.clientWidth === 0)) throw new InputError('A plot has left the screen.');
    const sheet = new Sheet(Math.max(...plots.map((plot) => plot.clientWidth)), this.look);
    sheet.addParagraph(title, 'bold');
    sheet.addParagraph(caption);
    const drawings = plots.map(async (plot) => {
      const source = figures.get(plot)!;
      const figure = typeof source === 'function' ? source(useRun.getState() as Shown) : source;
      const maps = mapsUnder(plot);
      const axes = node('g', {});
      sheet.addPieces(keyOf(sheet, plot, figure, maps));
      sheet.addBlock(plot.clientWidth, plot.clientHeight, [...maps.map((map) => mapLayer(map, plot)), axes]);
      if (!this.known.has(figure)) this.known.set(figure, drawn(plot, figure));
      axes.append((await this.known.get(figure)!).cloneNode(true));
    });
    await Promise.all(drawings);
    return sheet.finish();
  }
}

export async function pngOf(picture: Picture, look: Look): Promise<Blob> {
  const scale = Math.max(2, Math.ceil(LEAST_PNG_WIDTH / picture.width));
  const size = { width: scale * picture.width, height: scale * picture.height };
  const canvas = Object.assign(document.createElement('canvas'), size);
  await paint(picture, canvas, look);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new InputError('The browser could not make so large a picture.');
  return blob;
}
