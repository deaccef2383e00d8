/** Pages that embed an experiment rely on these parameters for ever: add to them, but change none. See docs/sharing.md. */
export interface Embedding {
  /** Keys of the document, each with the range of its slider if that is given. */
  sliders: { key: string; range?: readonly [number, number] }[];
  theme?: 'light' | 'dark';
  showsAllPlots: boolean;
}

function readSlider(text: string): Embedding['sliders'][number] {
  const [key, ...ends] = text.split(':');
  const [from, to] = ends.map((end) => (end ? Number(end) : NaN));
  return Number.isFinite(to - from) && to > from ? { key, range: [from, to] } : { key };
}

/** Undefined unless the fragment asks for the embedded view. */
export function readEmbedding(fragment: string): Embedding | undefined {
  // An address that was copied out of a page's source still has its escapes.
  const parameters = new URLSearchParams(fragment.replaceAll('&amp;', '&').replaceAll('+', '%2B'));
  if (!parameters.has('embed')) return undefined;
  return {
    sliders: parameters.getAll('slider').map(readSlider),
    theme: (['light', 'dark'] as const).find((theme) => theme === parameters.get('theme')),
    showsAllPlots: parameters.get('plots') === 'all',
  };
}
