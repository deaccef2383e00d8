import { InputError } from '../../language/input-error';

/** The cells of one line of a table, without empty ones at its end. */
export interface Row {
  line: number;
  cells: string[];
}

export const faultAt = ({ line }: Pick<Row, 'line'>, cause: string): InputError =>
  new InputError(`Line ${line}: ${cause}`);

export const quoted = (text: string): string => `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;

/** Fortran writes exponents with D or Q, and drops the letter before three digits. Mathematica writes *^. */
const NUMBER = /^([+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+))(?:(?:[edq]|\*\^)([+-]?\d+)|(?<=[.,]\d+)([+-]\d{3}))?$/i;

/** The number in a cell, with either decimal mark; NaN if there is none. */
export function numberIn(cell = ''): number {
  const match = NUMBER.exec(cell.replace(/[−–]/g, '-'));
  return match ? Number(`${match[1].replace(',', '.')}e${match[2] ?? match[3] ?? 0}`) : NaN;
}

export const isNumber = (cell?: string): boolean => !Number.isNaN(numberIn(cell));

/** What programs and spreadsheets write in place of a number. */
export const NO_VALUE =
  /^([+-]?(nan|inf|infinity)|n\/?a|null|none|#n\/?[av]|#[\p{L}/0]+[!?]|[*#]{3,}$|-$|\?$)(?![\p{L}\d])/iu;

const MAY_BE_THOUSANDS = /^[+−–-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** Either mark may also group thousands, so a table must keep to one and leave no doubt about it. */
function checkDecimalMark(rows: Row[], columns: number[], usualMark: string): void {
  const first = new Map<string, Row & { cell: string }>();
  let isCertain = false;
  for (const row of rows) {
    for (const column of columns) {
      const cell = row.cells[column];
      const mark = cell.includes(',') ? ',' : cell.includes('.') ? '.' : undefined;
      if (!mark) continue;
      if (!first.has(mark)) first.set(mark, { ...row, cell });
      isCertain ||= mark === usualMark || !MAY_BE_THOUSANDS.test(cell);
    }
  }
  const [one, other] = first.values();
  if (other)
    throw faultAt(
      other,
      `${quoted(other.cell)} has another decimal mark than ${quoted(one.cell)} on line ${one.line}. Use one mark throughout, and none for thousands.`,
    );
  if (one && !isCertain)
    throw faultAt(
      one,
      `${quoted(one.cell)} may mean ${numberIn(one.cell)} or ${one.cell.replace(/[.,]/, '')}. Write another decimal place, or leave out the mark for thousands.`,
    );
}

/** The numbers in these columns. Every row must have them. */
export function readNumbers(rows: Row[], columns: number[], usualMark: string): Float64Array[] {
  const numbers = columns.map(() => new Float64Array(rows.length));
  rows.forEach((row, j) =>
    columns.forEach((column, k) => {
      const cell = row.cells[column];
      if (Number.isFinite((numbers[k][j] = numberIn(cell)))) return;
      if (!cell) throw faultAt(row, `column ${column + 1} has no value.`);
      const hint = /^[+-]?\d{1,3}([.,'\s]\d{3})+([.,]\d+)?$/.test(cell)
        ? ' Leave out the marks for thousands.'
        : '';
      throw faultAt(row, `${quoted(cell)} in column ${column + 1} is not a finite number.${hint}`);
    }),
  );
  checkDecimalMark(rows, columns, usualMark);
  return numbers;
}
