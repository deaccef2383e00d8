/** The page imports this file, so it must not import the runner. */
import type { Lap } from './race';
import type { Study } from './study';
import type { SweepRow } from './sweep-plan';

/** What the laboratory prints and exports. Undefined is an empty cell. */
export interface Table {
  columns: string[];
  rows: (string | number | undefined)[][];
}

/** The keys of all the records, in the order in which they first appear. */
export const keysOf = (records: object[]): string[] => [...new Set(records.flatMap(Object.keys))];

export function studyTable(studies: Omit<Study, 'progress'>[]): Table {
  return {
    columns: ['scheme', 'dt', 'n', 'error', 'order', 'expected', 'seconds', 'status', 'against'],
    rows: studies.flatMap(({ scheme, rows, expected, reference }) =>
      rows.map(({ dt, n, error, order, seconds, status }) => [
        scheme,
        dt ?? undefined,
        n,
        error ?? undefined,
        order ?? undefined,
        expected,
        seconds,
        status,
        reference,
      ]),
    ),
  };
}

export function sweepTable(rows: SweepRow[]): Table {
  const [keys, names] = [
    keysOf(rows.map(({ values }) => values)),
    keysOf(rows.map(({ scalars }) => scalars)),
  ];
  return {
    columns: [...keys, 'status', ...names, 'messages'],
    rows: rows.map(({ values, status, scalars, messages }) => [
      ...keys.map((key) => values[key]),
      status,
      ...names.map((name) => (Object.hasOwn(scalars, name) ? scalars[name] : undefined)),
      messages.join(' '),
    ]),
  };
}

/** A row for each entrant and lap. */
export function raceTable(laps: Lap[]): Table {
  const names = keysOf(laps[0]?.standings.map(({ drifts }) => drifts) ?? []);
  return {
    columns: [
      'entrant',
      'n',
      'dt',
      't',
      'status',
      'error',
      ...names.map((name) => `${name} drift`),
      'seconds',
      'against',
    ],
    rows: laps.flatMap(({ standings, reference }, lap) =>
      standings
        .filter((_, index) => (laps[lap - 1]?.standings[index].status ?? 'running') === 'running')
        .map(({ label, n, dt, t, status, error, drifts, seconds }) => [
          ...[label, n, dt, t, status, error],
          ...names.map((name) => drifts[name]),
          seconds,
          reference.label,
        ]),
    ),
  };
}
