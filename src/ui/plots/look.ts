import type { Layout, LayoutAxis } from 'plotly.js';
import { useMemo } from 'react';
import { useIsPhone } from '../state/media';
import { usePreferences, type Theme } from '../state/preferences';
import { escapeMarkup } from './plotly';

/** Colours that stay apart under the common kinds of colour blindness. The first is the accent. */
const PALETTES = {
  light: {
    paper: '#ffffff',
    ink: '#1c2733',
    muted: '#5a6878',
    grid: '#e9edf2',
    zero: '#c5cdd8',
    series: ['#0b6bb5', '#d9640a', '#08916d', '#b0508f', '#7a6a00', '#5a6878'],
    /** From the level of the background to the extreme. */
    above: ['#ffffff', '#b5dcf2', '#4aa3dc', '#0b6bb5', '#0a2f5c'],
    below: ['#ffffff', '#fbd9b5', '#f2a04e', '#d9640a', '#7a2e04'],
  },
  dark: {
    paper: '#141b24',
    ink: '#e4eaf1',
    muted: '#9aa8b8',
    grid: '#222c38',
    zero: '#3d4a5a',
    series: ['#5cb8f5', '#f5a557', '#43cfa4', '#e592c5', '#e3d456', '#9aa8b8'],
    above: ['#141b24', '#17456e', '#2382c6', '#6cc3f7', '#eaf7ff'],
    below: ['#141b24', '#603312', '#bd6216', '#f5a557', '#fff0dc'],
  },
} satisfies Record<Theme, unknown>;

export type Look = (typeof PALETTES)[Theme] & {
  isNarrow: boolean;
  fontSize: number;
  lineWidth: number;
  /** Fixed, so that stacked plots share an x axis and overlays know where the plot area is. */
  margin: { l: number; r: number; t: number; b: number };
};

export function useLook(): Look {
  const { theme, presenter } = usePreferences();
  const isNarrow = useIsPhone();
  return useMemo(() => {
    const fontSize = isNarrow ? 12 : presenter ? 20 : 14;
    const margin = { l: 4 * fontSize, r: fontSize, t: fontSize, b: 3.2 * fontSize };
    return { ...PALETTES[theme], isNarrow, fontSize, lineWidth: presenter ? 5 : 2.5, margin };
  }, [theme, presenter, isNarrow]);
}

export const seriesColour = (look: Look, index: number): string => look.series[index % look.series.length];

/** `title` is plain text. */
export function axis(look: Look, title: string, more: Partial<LayoutAxis> = {}): Partial<LayoutAxis> {
  return {
    title: { text: escapeMarkup(title), standoff: 6, font: { color: look.muted, size: look.fontSize } },
    gridcolor: look.grid,
    zerolinecolor: look.zero,
    tickfont: { color: look.muted, size: look.fontSize - 1 },
    ticks: 'outside',
    ticklen: 4,
    tickcolor: look.grid,
    exponentformat: 'power',
    ...more,
  };
}

/** For axes that frame a picture. */
export const framed = (look: Look): Partial<LayoutAxis> => ({
  fixedrange: true,
  showgrid: false,
  zeroline: false,
  showline: true,
  linecolor: look.zero,
  mirror: true,
});

export function baseLayout(look: Look): Partial<Layout> {
  return {
    paper_bgcolor: 'rgba(0,0,0,0)',
    plot_bgcolor: 'rgba(0,0,0,0)',
    font: { family: 'Inter Variable, system-ui, sans-serif', size: look.fontSize, color: look.ink },
    margin: look.margin,
    colorway: look.series,
    showlegend: false,
    hovermode: false,
    dragmode: false,
  };
}

/** A logarithmic range over whole decades, so that it seldom changes while values come in. */
export function decades(least: number, most: number, step = 2): [number, number] {
  const low = step * Math.floor(Math.log10(least) / step);
  return [low, Math.max(low + step, step * Math.ceil(Math.log10(most) / step))];
}
