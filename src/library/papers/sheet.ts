import { readEquation } from '../../experiment/read-equation';
import { systemToTex } from '../../language/tex';
import type { Equation } from '../../problem/equation';
import { PAPERS, type Citation } from '../../problem/papers';
import type { Scheme } from '../../problem/scheme';
import { systemOf } from '../../problem/system';
import { SCHEMES } from '../../schemes';
import { isSlow, rowsOfPaper, type Paper, type Row, type Table } from './paper';
import { groupByRun } from './recompute';

/** A paper in a list. */
export interface PaperEntry extends Citation, Pick<Paper, 'id' | 'topic' | 'verdict' | 'finding'> {
  /** Lines of TeX. */
  equation: string[];
}

export interface SheetRow extends Omit<Row, 'quantity'> {
  /** Its place among the paper's rows. */
  index: number;
  /** Rows with one number share a run. */
  run: number;
  quantity: string;
  isSlow: boolean;
}

/** A paper as plain data, for the page and the command line. It holds no result. */
export interface Sheet extends PaperEntry, Pick<Paper, 'method'> {
  schemes: Pick<Scheme, 'name' | 'formula'>[];
  tables: Table<SheetRow>[];
}

/** The catalogue's equations that its tables solve. */
export function equationsOf(paper: Paper): Equation[] {
  const ids = new Set(rowsOfPaper(paper).map(({ experiment }) => experiment.equation.id));
  return [...ids].map((id) => readEquation({ id }));
}

export function entryOf(paper: Paper): PaperEntry {
  const { id, topic, verdict, finding } = paper;
  const equation = equationsOf(paper).flatMap((each) => each.tex ?? systemToTex(systemOf(each)));
  return { id, ...PAPERS[id], topic, verdict, finding, equation };
}

export function sheetOf(paper: Paper): Sheet {
  const rows = rowsOfPaper(paper);
  const runs = groupByRun(rows);
  const sheetRow = (row: Row): SheetRow => ({
    ...row,
    index: rows.indexOf(row),
    run: runs.findIndex((run) => run.includes(row)),
    quantity: row.quantity.label,
    isSlow: isSlow(paper, row),
  });
  return {
    ...entryOf(paper),
    method: paper.method,
    schemes: paper.schemes
      .map((id) => SCHEMES.find((scheme) => scheme.id === id)!)
      .map(({ name, formula }) => ({ name, formula })),
    tables: paper.tables.map((table) => ({
      ...table,
      variants: table.variants.map(({ name, rows }) => ({ name, rows: rows.map(sheetRow) })),
    })),
  };
}
