import type { Data, Layout, PlotData, PlotlyHTMLElement } from 'plotly.js';
import { Plotly } from './plotly';

export type Trace = Partial<PlotData>;

export interface Figure {
  traces: Trace[];
  layout: Partial<Layout>;
}

const CONFIG = { displayModeBar: false, showTips: false, doubleClick: false } as const;
const AT_ONCE = {
  transition: { duration: 0 },
  frame: { duration: 0, redraw: false },
  mode: 'immediate',
} as const;

/** Only lines on fixed axes can be moved without a redraw. */
function canMove({ traces, layout }: Figure): boolean {
  const axes = Object.entries(layout).filter(([name]) => /^[xy]axis/.test(name));
  return (
    axes.length > 0 &&
    axes.every(([, axis]) => (axis as Layout['xaxis']).range) &&
    traces.every(({ type = 'scatter' }) => type === 'scatter')
  );
}

/** `Plotly.animate` walks a typed array key by key, as it would any object, but passes over a list. */
function listed(values: Trace['x']): Trace['x'] {
  if (!(values instanceof Float64Array)) return values;
  const list = new Array<number>(values.length);
  for (let j = 0; j < values.length; j++) list[j] = values[j];
  return list;
}

/** A Plotly plot that takes the cheap way, several times faster than a redraw, when only x and y have changed. */
export class LivePlot {
  private shape = '';
  private figure?: Figure;
  private isMoving = false;
  private isWaiting = false;
  private isListening = false;
  private size = { width: 0, height: 0 };
  private readonly observer = new ResizeObserver(([{ contentRect }]) => {
    this.size = { width: Math.floor(contentRect.width), height: Math.floor(contentRect.height) };
    if (this.figure) this.draw(this.figure);
  });

  constructor(
    readonly element: HTMLElement,
    /** Called once, when the plot can take Plotly's event handlers. */
    private readonly onReady?: (plot: PlotlyHTMLElement) => void,
  ) {
    this.observer.observe(element);
  }

  draw(figure: Figure): void {
    this.figure = figure;
    this.isWaiting = false;
    if (this.size.width < 10 || this.size.height < 10) return;
    const { traces } = figure;
    const layout = JSON.stringify({ ...figure.layout, ...this.size });
    const shape = canMove(figure) ? layout + JSON.stringify(traces.map(({ x, y, ...style }) => style)) : '';
    if (shape && shape === this.shape) {
      const data = traces.map(({ x, y }) => ({ x: listed(x), y: listed(y) })) as Data[];
      // An animation that the next one overtakes rejects, which is no error here.
      if (data.length > 0) Plotly.animate(this.element, { data }, AT_ONCE).catch(() => {});
      return;
    }
    // Plotly would keep the old scale of its axes if it redrew during a move.
    this.isWaiting = this.isMoving;
    if (this.isWaiting) return;
    // A move that has yet to start would bring old values back.
    if (this.shape) Plotly.animate(this.element, [], AT_ONCE).catch(() => {});
    this.shape = shape;
    // Plotly writes into the layout that it is given, so it gets a copy.
    Plotly.react(this.element, traces as Data[], JSON.parse(layout), CONFIG).then(
      (plot) => this.listen(plot),
      // A plot that leaves the page while it is drawn rejects too.
      (error) => this.element.isConnected && reportError(error),
    );
  }

  private listen(plot: PlotlyHTMLElement): void {
    if (this.isListening) return;
    this.isListening = true;
    plot.on('plotly_transitioning', () => (this.isMoving = true));
    // Plotly's type declarations lack this event.
    plot.on('plotly_transitioned' as 'plotly_transitioning', () => {
      this.isMoving = false;
      if (this.isWaiting) this.draw(this.figure!);
    });
    this.onReady?.(plot);
  }

  dispose(): void {
    this.observer.disconnect();
    Plotly.purge(this.element);
  }
}
