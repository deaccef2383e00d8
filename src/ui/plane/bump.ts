import { formatNumber } from '../../language/input-error';
import { formulasOf } from '../../problem/document';
import { useRun } from '../player/store';
import { edit } from '../state/experiment';
import { colourRange } from './colouring';

/** In widths. At this distance a bump has fallen to 1e-7 of its height, so the edge of the domain does not cut it. */
const REACH = 4;

const distanceFrom = (name: string, centre: number): string =>
  centre === 0 ? name : `(${name} ${centre > 0 ? '-' : '+'} ${Math.abs(centre)})`;

/** Adds a Gaussian to the formula of the first field. It is about as high as what is there, and the grid resolves it. */
export function addBump(place: { x: number; y: number }, sign: 1 | -1): void {
  const { info, history } = useRun.getState();
  const { x, y, n, ny } = info!.document.grid;
  const [length, breadth] = [x[1] - x[0], y![1] - y![0]];
  const least = Math.min(length, breadth);
  const width = Number(
    Math.min(least / (2 * REACH), Math.max(least / 20, (3 * length) / n, (3 * breadth) / ny!)).toPrecision(2),
  );
  const inside = (value: number, [from, to]: number[]): number =>
    Number(Math.max(from + REACH * width, Math.min(to - REACH * width, value)).toPrecision(3));
  const [, height] = colourRange({ info: info!, history: history!, frame: history!.frames[0] }, {});
  const bump = `${formatNumber(height / 2, 2)} exp(-(${distanceFrom('x', inside(place.x, x))}^2 + ${distanceFrom('y', inside(place.y, y!))}^2)/${width}^2)`;
  const { name } = info!.fields[0];
  edit((draft) => {
    const present = new Map(Object.entries(formulasOf(draft.initial))).get(name);
    (draft.initial ??= {})[name] = present
      ? `${present} ${sign > 0 ? '+' : '-'} ${bump}`
      : `${sign > 0 ? '' : '-'}${bump}`;
  });
}
