import { formatNumber } from '../../language/input-error';
import { paintScale } from '../plots/colour-scale';
import type { LegendEntry } from '../plots/Legend';
import type { Figure } from '../plots/live-plot';
import { colourKeys, legends, type ColourKey } from '../plots/on-screen';
import { imageOf, node, type Piece, type Sheet } from './sheet';

const withoutEscapes = (name: string): string =>
  name.replaceAll('&#36;', '$').replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');

/** The legend in the plot's card, or else one of its named curves. */
function entriesOf(plot: HTMLElement, { traces }: Figure): LegendEntry[] {
  const card = plot.closest('section, [role=tabpanel]');
  const shown = [...(card?.querySelectorAll('ul') ?? [])].flatMap((list) => legends.get(list) ?? []);
  if (shown.length > 0) return shown;
  const named = traces.flatMap(({ name, line, marker, x }): LegendEntry[] => {
    const colour = line?.color ?? marker?.color;
    if (!name || typeof colour !== 'string' || !x?.length) return [];
    return [{ label: withoutEscapes(name), colour, dashed: !!line?.dash && line.dash !== 'solid' }];
  });
  return named.filter(({ label }, index) => named.findIndex((other) => other.label === label) === index);
}

function entryPiece(sheet: Sheet, { label, value, colour, dashed, isArea }: LegendEntry): Piece {
  const { fontSize, lineWidth } = sheet.look;
  const width = 1.5 * fontSize;
  const content = node('line', {
    x2: width,
    stroke: colour,
    'stroke-width': isArea ? 0.8 * fontSize : lineWidth,
    'stroke-dasharray': dashed ? `${2 * lineWidth} ${lineWidth}` : 'none',
  });
  return sheet.joined([{ width, content }, sheet.text(value ? `${label} ${value}` : label)], 0.4 * fontSize);
}

function scalePiece(sheet: Sheet, { label, range, shares }: ColourKey): Piece {
  const { look } = sheet;
  const canvas = document.createElement('canvas');
  paintScale(canvas, look, shares);
  const box = { y: -0.4 * look.fontSize, width: 8 * look.fontSize, height: 0.8 * look.fontSize };
  const bar = node('g', {}, imageOf(canvas, box), node('rect', { ...box, fill: 'none', stroke: look.zero }));
  const [low, high] = range.map((end) => sheet.text(formatNumber(end, 3)));
  return sheet.joined(
    [sheet.text(label, 'bold'), low, { width: box.width, content: bar }, high],
    0.5 * look.fontSize,
  );
}

/** What the lines and colours of a plot mean. */
export const keyOf = (sheet: Sheet, plot: HTMLElement, figure: Figure, maps: Element[]): Piece[] => [
  ...maps.flatMap((map) => colourKeys.get(map) ?? []).map((key) => scalePiece(sheet, key)),
  ...entriesOf(plot, figure).map((entry) => entryPiece(sheet, entry)),
];
