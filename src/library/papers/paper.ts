import type { Result } from '../../experiment/result';
import type { Experiment } from '../../experiment/schema';
import type { PaperId } from '../../problem/papers';

/** How the published values compare with what the method gives. */
export const VERDICTS = {
  reproduces: 'Reproduces',
  conditional: 'Reproduces under a condition',
  partly: 'Reproduces in part',
  differs: 'Does not reproduce',
  qualitative: 'Agrees with the figures',
  added: 'No published values',
} as const;
export type Verdict = keyof typeof VERDICTS;

/** What a row measures: a number read off the end of its run, or formed from several samples. */
export interface Quantity<Sample = number> {
  label: string;
  read(result: Result, experiment: Experiment): Sample;
  /** The experiments to sample, such as the row's own at other times or on finer grids. By default its own. */
  samples?(experiment: Experiment): Experiment[];
  /** Needed where there is more than one sample. */
  combine?(samples: Sample[], experiments: Experiment[]): number;
  /** It is read off the last good state of a run that fails, as the time of a blow-up is. */
  needsFailure?: boolean;
}

/** A number that follows from the experiment without a run, as a bound on its preconditioner does. */
export interface Calculation {
  label: string;
  calculate(experiment: Experiment): number;
}

/** One number of a table. Stored values are text, which keeps their digits: "1.20e-3", "≈140", "<1e-12", "blow-up". */
export interface Row {
  /** What sets its run apart from the table's others. */
  label: string;
  experiment: Experiment;
  quantity: Quantity<unknown> | Calculation;
  published?: string;
  /** From an independent implementation of the same method. */
  reference?: string;
  /** Its digits are set by rounding errors, so no two implementations share them. */
  isRoundOff: boolean;
  /** Ours is known to lie more than 5 % from the reference. The table's note says what we obtain. */
  missesReference: boolean;
}

export interface Variant<R = Row> {
  /** Absent in a table of one variant. */
  name?: string;
  rows: R[];
}

export interface Table<R = Row> {
  /** As the paper numbers it. */
  source: string;
  title: string;
  setup: string;
  verdict: Verdict;
  /** What we obtain, and under which condition. */
  note?: string;
  /** The one nearest to the published values comes first. */
  variants: Variant<R>[];
}

export interface Paper {
  id: PaperId;
  /** The equation and the method in a few words. */
  topic: string;
  method: string;
  /** The ids of the schemes whose formulas the page shows. */
  schemes: string[];
  verdict: Verdict;
  /** The verdict in a sentence. */
  finding: string;
  /** Whether this experiment takes more than a few seconds. */
  isSlow?(experiment: Experiment): boolean;
  tables: Table[];
}

export const samplesOf = ({ experiment, quantity }: Row): Experiment[] =>
  'calculate' in quantity ? [] : (quantity.samples?.(experiment) ?? [experiment]);

export const isSlow = ({ isSlow }: Paper, row: Row): boolean => !!isSlow && samplesOf(row).some(isSlow);

export const rowsOfTable = <R>({ variants }: Table<R>): R[] => variants.flatMap(({ rows }) => rows);

export const rowsOfPaper = <R>({ tables }: { tables: Table<R>[] }): R[] => tables.flatMap(rowsOfTable);
