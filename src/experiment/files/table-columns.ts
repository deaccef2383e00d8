import type { Table } from './split-table';
import { faultAt, quoted } from './table-numbers';

/** The column names of a complex field, as exports write them. */
export const partName = (name: string, part: 're' | 'im'): string => `${name}_${part}`;

/** Which column holds what. */
export interface Layout {
  /** By meaning: `t`, `x`, `y`, and the parts of components. */
  columns: Map<string, number>;
  /** The header calls a column x, so that rows in any order can be trusted. */
  isNamed: boolean;
  /** What to call each column of numbers in a message. */
  labels: Map<number, string>;
}

/** The names that a header may use, each with its meaning. Later ones give way to earlier ones. */
function vocabulary(components: string[]): [name: string, meaning: string][] {
  const [re, im] = [partName(components[0], 're'), partName(components[0], 'im')];
  const parts = components.flatMap((name) => [partName(name, 're'), partName(name, 'im')]);
  return [
    ...components.map((name): [string, string] => [name, partName(name, 're')]),
    ...['t', 'x', 'y', ...parts].map((name): [string, string] => [name, name]),
    ...Object.entries({ iteration: 't', time: 't', re, real: re, im, imag: im }),
  ];
}

const ROW_NUMBERS = /^(|#|i|j|k|n|no\.?|id|index|row)$/i;

/** Reads the header, or else takes one column as the first field and two as x and that field. */
export function layoutOf(table: Table, components: string[], axes: string[]): Layout {
  const { headings, doubtful, rows, width } = table;
  const words = vocabulary(components);
  const meaningOf = (cell: string): string | undefined =>
    (words.find(([name]) => name === cell) ??
      words.find(([name]) => name.toLowerCase() === cell.toLowerCase()))?.[1];
  const header = headings.find(({ cells }) => cells.some(meaningOf));
  const damaged = doubtful.find(({ line }) => line > (header?.line ?? 0));
  if (damaged)
    throw faultAt(
      damaged,
      `${quoted(damaged.cells.join(' '))} is not a full row of numbers. Mend it, or start it with # if it is a title.`,
    );
  const names = (header ?? headings.find(({ cells }) => cells.length === width))?.cells ?? [];
  const overlong = rows.find(({ cells }) => cells.length > Math.max(width, names.length));
  if (overlong)
    throw faultAt(
      overlong,
      `this row has ${overlong.cells.length} cells, and most have ${width}. Decimal commas need semicolons or tabs between the cells.`,
    );

  const columns = new Map<string, number>();
  names.forEach((cell, column) => {
    const meaning = meaningOf(cell);
    if (meaning && columns.has(meaning)) throw faultAt(header!, `two columns are called ${quoted(cell)}.`);
    if (meaning) columns.set(meaning, column);
  });
  const isNamed = columns.has('x');
  // On a line, people also call the values y; and t is a time only beside x.
  if (!axes.includes('y') && table.columns.length <= 2) columns.delete('y');
  if (!isNamed) columns.delete('t');
  const free = table.columns.filter(
    (column) => ![...columns.values()].includes(column) && !(header && ROW_NUMBERS.test(names[column] ?? '')),
  );
  const hasField = [...columns.keys()].some((meaning) => !['t', 'x', 'y'].includes(meaning));
  if (!isNamed && free.length === (hasField ? 1 : 2)) columns.set('x', free.shift()!);
  if (!hasField && free.length === 1) columns.set(partName(components[0], 're'), free.shift()!);
  else if (!hasField || (!columns.has('x') && free.length > 0))
    throw faultAt(
      header ?? rows[0],
      `it is not clear which column holds the values. Name the columns in a header: ${[...axes, ...components].join(', ')}.`,
    );
  const labelOf = (column: number): string =>
    names[column] ? `column ${quoted(names[column])}` : `column ${column + 1}`;
  const all = new Set([...table.columns, ...columns.values()]);
  return { columns, isNamed, labels: new Map([...all].map((column) => [column, labelOf(column)])) };
}
