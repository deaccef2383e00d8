import type { Embedding } from './parameters';

const HEIGHTS = { onePlot: 420, allPlots: 660, sliderRow: 44 };

export function embedLink(link: string, { sliders, theme, showsAllPlots }: Embedding): string {
  return [
    link,
    'embed',
    ...sliders.map(({ key, range = [] }) => `slider=${[encodeURIComponent(key), ...range].join(':')}`),
    ...(theme ? [`theme=${theme}`] : []),
    ...(showsAllPlots ? ['plots=all'] : []),
  ].join('&');
}

const escapeHtml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

export function snippetOf(link: string, title: string, embedding: Embedding): string {
  const height =
    HEIGHTS[embedding.showsAllPlots ? 'allPlots' : 'onePlot'] + HEIGHTS.sliderRow * embedding.sliders.length;
  const source = escapeHtml(embedLink(link, embedding));
  return `<iframe title="${escapeHtml(title)}" width="100%" height="${height}" style="border:0" loading="lazy" src="${source}"></iframe>`;
}
