import heatmap from 'plotly.js/lib/heatmap';
import { Plotly } from './plotly';

// A view that draws Plotly's heat maps imports this file, so that the first load does without them.
Plotly.register(heatmap as Parameters<typeof Plotly.register>[0]);
