import type { Experiment } from '../../experiment/schema';
import { until } from './documents';
import type { Quantity, Row } from './paper';

/** A column measures a quantity, and may change the experiment of each line, as a column for one time does. */
export type Column = Row['quantity'] & { vary?(experiment: Experiment): Experiment };

/**
 * One cell per column, between bars. A cell is "published / reference", with "-" for a value that is missing and a
 * final "*" at round-off level, or "!" where ours misses the reference. An empty cell makes no row.
 */
type Cells = string;

export type Line = [label: string, experiment: Experiment, cells: Cells];

function rowsOfLine(columns: Column[], [label, experiment, cells]: Line): Row[] {
  const texts = cells.split('|').map((cell) => cell.trim());
  if (texts.length !== columns.length)
    throw new Error(`"${label}" has ${texts.length} cells for ${columns.length} columns.`);
  return columns.flatMap(({ vary, ...quantity }, index) => {
    if (!texts[index]) return [];
    const [published, reference] = texts[index]
      .replace(/\s*[*!]$/, '')
      .split(' / ')
      .map((value) => (value === '-' ? undefined : value));
    return {
      label,
      experiment: vary?.(experiment) ?? experiment,
      quantity,
      published,
      reference,
      isRoundOff: texts[index].endsWith('*'),
      missesReference: texts[index].endsWith('!'),
    };
  });
}

export const rowsOf = (columns: Column[], lines: Line[]): Row[] =>
  lines.flatMap((line) => rowsOfLine(columns, line));

/** A line for each value of one setting. */
export const linesOver = (
  name: string,
  experimentFor: (value: number) => Experiment,
  lines: [value: number, cells: Cells][],
): Line[] => lines.map(([value, cells]) => [`${name} = ${value}`, experimentFor(value), cells]);

/** A line for each time of one run. */
export const linesInTime = (
  experiment: Experiment,
  lines: [t: number, cells: Cells][],
  prefix = '',
): Line[] => linesOver(prefix ? `${prefix}, t` : 't', (t) => until(experiment, t), lines);

/** A column for each time. */
export const atTimes = (quantity: Quantity, times: number[]): Column[] =>
  times.map((t) => ({
    ...quantity,
    label: `${quantity.label} at t = ${t}`,
    vary: (experiment) => until(experiment, t),
  }));
