import type * as PlotlyModule from 'plotly.js';
import core from 'plotly.js/lib/core';

/** Plotly's core, which draws lines and markers. A view that needs another kind of trace registers it. */
export const Plotly = core as typeof PlotlyModule;

/** Plotly reads markup in titles and names. */
export const escapeMarkup = (text: string): string =>
  text.replace(/&/g, '&amp;').replace(/</g, '&lt;').replace(/>/g, '&gt;').replace(/\$/g, '&#36;');
