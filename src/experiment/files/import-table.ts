import { formatNumber, InputError } from '../../language/input-error';
import { componentsOf } from '../../language/model';
import type { SamplesEntry } from '../../problem/document';
import type { Axis, Grid } from '../../problem/grid';
import { info, warning, type Notice } from '../../problem/problem';
import { evenPlaces } from '../../problem/samples';
import { checkExperiment, readSetup } from '../gate';
import { readShape, type Experiment } from '../schema';
import { decodeText } from './decode-text';
import { placesEntry, thinned } from './samples';
import { splitTable } from './split-table';
import { layoutOf, partName, type Layout } from './table-columns';
import { readNumbers } from './table-numbers';
import { checkOneWay, sortedPlaces, type Places } from './table-places';

export interface ImportedTable {
  /** The experiment, with the table in place of its initial data. It has passed the gate. */
  document: Experiment;
  /** How the table was understood, for a preview. */
  notices: Notice[];
}

const span = (from: number, to: number): string => `${formatNumber(from, 6)} to ${formatNumber(to, 6)}`;

/** Values without places lie like the nodes of a grid. One more than a periodic grid has means both ends. */
function spreadOver({ x: axis, periodic }: Grid, count: number): Places {
  const isOpen = periodic && count !== axis.n + 1;
  const x = evenPlaces([axis.start, axis.end], isOpen ? count + 1 : count).slice(0, count);
  return { x, order: x.map((_, row) => row) };
}

/** A count that does not suit the grid may mean a lost value, which would shift all the others. */
function spreadNotice(x: number[], { n, nodes }: Axis): Notice {
  const text = `The values are spread evenly from x = ${span(x[0], x.at(-1)!)}.`;
  if (x.length === nodes.length || x.length === n + 1) return info(text);
  return warning(`${text} There are ${x.length} for ${nodes.length} nodes, so they are interpolated.`);
}

/** Data that stop one gap short of a whole period come round to their first value. */
function closedPeriod(places: Places, { start, end, length }: Axis): Places {
  const { x, y, order } = places;
  const gap = end - x.at(-1)!;
  if (
    y ||
    Math.abs(x[0] - start) > 1e-12 * length ||
    gap < 1e-6 * length ||
    gap > 1.01 * (x.at(-1)! - x.at(-2)!)
  )
    return places;
  return { x: [...x, end], order: [...order, order[0]] };
}

function coverage(name: string, places: number[], { start, end, h, nodes }: Axis): Notice[] {
  const [from, to] = [places[0], places.at(-1)!];
  const both = `The table's ${name} runs from ${span(from, to)}, and the domain from ${span(start, end)}.`;
  if (to <= start || from >= end) throw new InputError(`${both} Change the domain so that they overlap.`);
  if (from > start + h || to < nodes.at(-1)! - h)
    return [warning(`${both} Beyond the table its end values hold.`)];
  return from < start - h || to > end + h ? [warning(`${both} What lies outside is not used.`)] : [];
}

function describe({ columns, labels }: Layout, rows: number): Notice {
  const nameOf = (meaning: string): string =>
    columns.has(meaning.replace(/_re$/, '_im')) ? meaning : meaning.replace(/_re$/, '');
  const list = [...columns].map(([meaning, column]) => `${labels.get(column)} as ${nameOf(meaning)}`);
  const left = [...labels].filter(([column]) => ![...columns.values()].includes(column));
  const unused = left.length > 0 ? ` Not used: ${left.map(([, label]) => label).join(', ')}.` : '';
  return info(`Read ${rows} rows: ${list.join(', ')}.${unused}`);
}

function readTable(
  text: string,
  components: string[],
  grid: Grid,
): { samples: Record<string, SamplesEntry>; notices: Notice[] } {
  const table = splitTable(text);
  const { rows } = table;
  const layout = layoutOf(table, components, grid.y ? ['x', 'y'] : ['x']);
  const numbers = readNumbers(rows, [...layout.columns.values()], table.usualMark);
  const data = new Map([...layout.columns.keys()].map((meaning, k) => [meaning, numbers[k]]));
  const [t, x, y] = ['t', 'x', 'y'].map((name) => data.get(name));
  if (grid.y && !(x && y))
    throw new InputError(`A grid of two dimensions needs a table with the header x, y, ${components[0]}.`);
  if (y && !grid.y)
    throw new InputError('This table has the columns x and y, and the grid has one dimension.');

  const notices = [describe(layout, rows.length)];
  const latest = t?.reduce((most, time) => Math.max(most, time));
  const chosen = [...rows.keys()].filter((row) => t?.[row] === latest);
  if (chosen.length < rows.length)
    notices.push(info(`The table holds several times. The last was taken, t = ${formatNumber(latest!, 8)}.`));
  if (x && !layout.isNamed) checkOneWay(x, rows);
  let places = x ? sortedPlaces(chosen, { x, y }, numbers, rows) : spreadOver(grid, rows.length);
  if (places.x.length < 2 || places.y?.length === 1)
    throw new InputError('A table needs values at two places at least.');
  if (!x) notices.push(spreadNotice(places.x, grid.x));
  if (grid.periodic) places = closedPeriod(places, grid.x);
  notices.push(...coverage('x', places.x, grid.x), ...(grid.y ? coverage('y', places.y!, grid.y) : []));

  const where = { ...placesEntry(places.x), ...(places.y && { y: places.y }) };
  const samples: Record<string, SamplesEntry> = {};
  for (const name of components) {
    const [re, im] = [data.get(partName(name, 're')), data.get(partName(name, 'im'))].map(
      (column) => column && places.order.map((row) => column[row]),
    );
    if (!re && !im) notices.push(info(`The table has no column ${name}, so ${name} starts at 0.`));
    else samples[name] = thinned({ ...where, re: re ?? im!.map(() => 0), ...(im && { im }) }, grid.x);
  }
  const kept = Object.values(samples)[0].re.length;
  if (kept < places.order.length)
    notices.push(info(`The experiment keeps ${kept} even samples of them, the grid's nodes among these.`));
  return { samples, notices };
}

/** Takes the initial data of an experiment from a file's bytes or from pasted text. */
export function importTable(experiment: unknown, content: Uint8Array | string): ImportedTable {
  const { initial, ...rest } = readShape(experiment);
  const { model, grid, task, equation } = readSetup(rest);
  if (task === 'elliptic') throw new InputError(`${equation.name} has no initial data.`, { key: 'task' });
  const components = componentsOf(model).map(({ name }) => name);
  const { samples, notices } = readTable(decodeText(content), components, grid);
  // A step that was chosen for the old data may not suit the new.
  if (rest.time?.auto) delete rest.time.dt;
  return {
    document: checkExperiment({ ...rest, initial: { samples } }, { dropUnused: true }).document,
    notices,
  };
}
