import type { PlotlyHTMLElement } from 'plotly.js';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import type { Shown } from '../player/store';
import { followFrames } from '../player/use-shown';
import { LivePlot, type Figure } from './live-plot';
import { figures } from './on-screen';

interface Props {
  /** What a screen reader says in place of the picture. */
  label: string;
  /** A figure, or what makes one from each frame of the run on screen. Keep a function's identity between renders. */
  figure: Figure | ((shown: Shown) => Figure);
  /** For a live figure: the least time between two drawings. */
  everyMs?: number;
  /** Attaches Plotly's event handlers, once. */
  onReady?(plot: PlotlyHTMLElement): void;
  testId?: string;
}

/** A Plotly figure that fills its positioned parent. Live figures are drawn outside React. */
export function Chart({ label, figure, everyMs = 0, onReady, testId }: Props): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const [plot, setPlot] = useState<LivePlot>();
  const ready = useEffectEvent((node: PlotlyHTMLElement) => onReady?.(node));

  useEffect(() => {
    const created = new LivePlot(element.current!, ready);
    setPlot(created);
    return () => created.dispose();
  }, []);

  useEffect(() => {
    figures.set(element.current!, figure);
    if (typeof figure !== 'function') return plot?.draw(figure);
    return followFrames((shown) => {
      try {
        plot?.draw(figure(shown));
      } catch (error) {
        // Thrown again within React, so that the nearest Guard shows it.
        setPlot(() => {
          throw error;
        });
      }
    }, everyMs);
  }, [plot, figure, everyMs]);

  return (
    <div
      ref={element}
      role="img"
      aria-label={label}
      data-testid={testId}
      className="absolute inset-0 overflow-hidden"
    />
  );
}
