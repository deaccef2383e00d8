import Papa from 'papaparse';
import type { Values } from '../../math/values';
import { meshOf } from '../../problem/grid';
import type { Frame, RunInfo } from '../frame';
import { partName } from './table-columns';

export type Cell = number | string | undefined;

/** What the writers need of a frame. */
export type Moment = Pick<Frame, 't' | 'state' | 'x' | 'exact' | 'overlays'>;

/** A spreadsheet runs a cell that starts like a formula, and some split cells at semicolons and tabs too. */
const FORMULA_START = /(^|[;\t\r\n])(?=[\s"]*[=+@-])/g;

function cellText(cell: Cell): string {
  // JavaScript prints the shortest text that reads back as the same number.
  if (typeof cell !== 'string') return String(cell ?? '');
  return Papa.unparse([[cell.replace(FORMULA_START, "$1'")]]);
}

const line = (cells: Cell[]): string => `${cells.map(cellText).join(',')}\n`;

/** Any table. Numbers keep every digit, and text stays text in a spreadsheet. */
export const tableCsv = (header: string[], rows: Cell[][]): string => [header, ...rows].map(line).join('');

/** What a frame's `t` counts. */
export const timeName = ({ document }: RunInfo): string => (document.time ? 't' : 'iteration');

function columnsOf(info: RunInfo, { x, state, exact = {}, overlays }: Moment): Map<string, Float64Array> {
  const exacts = Object.entries(exact).map(([name, values]): [string, Values] => [`${name}_exact`, values]);
  const columns = new Map<string, Float64Array>(Object.entries(meshOf(x ?? info.x, info.y)));
  for (const [name, { re, im }] of [...Object.entries({ ...state, ...overlays }), ...exacts]) {
    if (im) columns.set(partName(name, 're'), re).set(partName(name, 'im'), im);
    else columns.set(name, re);
  }
  return columns;
}

const rowsOf = (columns: Float64Array[], lead: number[] = []): string =>
  Array.from(columns[0], (_, j) => line([...lead, ...columns.map((column) => column[j])])).join('');

/** One row for each node: its place, the state, further curves and the exact solution. */
export function profileCsv(info: RunInfo, frame: Moment): string {
  const columns = columnsOf(info, frame);
  return line([...columns.keys()]) + rowsOf([...columns.values()]);
}

/** One row for each time and node. It comes in pieces, because the whole can exceed the longest string. */
export function* historyCsv(info: RunInfo, frames: Moment[]): Generator<string> {
  for (const [index, { t, x, state }] of frames.entries()) {
    const columns = columnsOf(info, { t, x, state });
    if (index === 0) yield line([timeName(info), ...columns.keys()]);
    yield rowsOf([...columns.values()], [t]);
  }
}

/** One row for each time. A cell is empty where its scalar had no value. */
export function diagnosticsCsv(info: RunInfo, frames: Pick<Frame, 't' | 'scalars'>[]): string {
  const names = [...new Set(frames.flatMap(({ scalars }) => Object.keys(scalars)))];
  const rows = frames.map(({ t, scalars }) => [
    t,
    ...names.map((name) => (Object.hasOwn(scalars, name) ? scalars[name] : undefined)),
  ]);
  return tableCsv([timeName(info), ...names], rows);
}
