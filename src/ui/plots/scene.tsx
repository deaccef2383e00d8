import type { Layout } from 'plotly.js';
import scatter3d from 'plotly.js/lib/scatter3d';
import surface from 'plotly.js/lib/surface';
import type { ReactNode } from 'react';
import { Callout } from '../controls/Callout';
import { divergingStops } from './colour-scale';
import type { Trace } from './live-plot';
import { axis, baseLayout, type Look } from './look';
import { Plotly } from './plotly';
import type { Range } from './steady-range';

Plotly.register([scatter3d, surface] as Parameters<typeof Plotly.register>[0]);

const hasWebGl = document.createElement('canvas').getContext('webgl') !== null;

export function NeedsWebGl({ children }: { children: ReactNode }): ReactNode {
  return hasWebGl ? (
    children
  ) : (
    <div className="p-4">
      <Callout level="warning">A 3D view needs WebGL, which this browser has turned off.</Callout>
    </div>
  );
}

type Axes<T> = Record<'x' | 'y' | 'z', T>;

/** The user may turn the scene, and it stays turned. */
export function sceneLayout(
  look: Look,
  axes: Axes<{ title: string; range: number[] }>,
  aspectratio: Axes<number>,
): Partial<Layout> {
  const [low, high] = axes.z.range;
  // The room beneath keeps the lowest label off the first one of x.
  const paddedZ = { ...axes.z, range: [low - 0.15 * (high - low), high] };
  const [xaxis, yaxis, zaxis] = [axes.x, axes.y, paddedZ].map(({ title, range }) => ({
    ...axis(look, title, { gridcolor: look.zero, nticks: 5, tickangle: 0, showspikes: false }),
    ...(range[1] > range[0] && { range }),
  }));
  // Plotly fits the height of a scene and not its width, so on a phone the eye steps back.
  const away = look.isNarrow ? 1.6 : 1.15;
  const camera = {
    eye: { x: 0.25 * away, y: -1.75 * away, z: 0.95 * away },
    center: { x: 0, y: 0, z: -0.2 },
  };
  return {
    ...baseLayout(look),
    margin: { l: 0, r: 0, t: 0, b: 0 },
    uirevision: 'kept',
    scene: { xaxis, yaxis, zaxis, camera, aspectratio, aspectmode: 'manual', dragmode: 'turntable' },
  };
}

export function surfaceTrace(look: Look, x: number[], y: number[], z: number[][], [low, high]: Range): Trace {
  const size = Math.max(-low, high) || 1;
  // The paper's colour would make the level part of a surface invisible.
  const stops = divergingStops(look).map((colour) => (colour === look.paper ? look.grid : colour));
  const colorscale = stops.map((colour, index): [number, string] => [index / (stops.length - 1), colour]);
  return {
    type: 'surface',
    x,
    y,
    z,
    colorscale,
    cmin: -size,
    cmax: size,
    showscale: false,
    hoverinfo: 'skip',
  } as Trace;
}
