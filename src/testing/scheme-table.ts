import { EQUATIONS } from '../equations';
import { readSetup } from '../experiment/gate';
import { readOptions } from '../experiment/read-scheme';
import { SCHEMES } from '../schemes';

/** Parameters that bring in the terms that the defaults leave out. */
const FURTHER_TERMS = {
  kdv: [{ c: 1, eps: 2 }],
  'gardner-ostrovsky': [{ c: 0.5, alpha1: -1, gamma: 0.3 }],
  rosenau: [{ alpha: 1, gamma: 1 }],
  'boussinesq-paradigm': [{ a3: 2, a5: -4 }],
  'kuramoto-sivashinsky': [{ mu: 1 }],
};

/** Smooth, lopsided, of zero mean and negligible at the ends, so that every equation and boundary can take it. */
const PULSE = '0.5(1 + x - x^2/2) exp(-x^2/4)';

function pulseRun(equation, dimensions) {
  const base = { version: 1, equation, boundary: 'periodic', time: { end: 0.25, dt: 0.0025 } };
  const grid = dimensions === 1 ? { x: [-16, 16], n: 64 } : { x: [-10, 10], n: 32, y: [-8, 8], ny: 24 };
  const shape = dimensions === 1 ? PULSE : `${PULSE} exp(-y^2/4)`;
  const { fields } = readSetup({ ...base, grid }).model;
  const initial = fields.map(({ name, complex }) => [name, complex ? `${shape} exp(i x/2)` : shape]);
  return { ...base, grid, initial: Object.fromEntries(initial) };
}

/** A problem that is no line of text keeps the grid and the data of its starter. */
function starterRun({ id, starters: { evolve } }) {
  const { params, scheme, ...rest } = evolve;
  return { version: 1, equation: { id, params }, ...rest, time: { end: 2, dt: evolve.time.dt } };
}

/** A short experiment, without a scheme, for each equation that evolves. `finest` times its grid suits a scheme of low order. */
export const TABLE_ROWS = EQUATIONS.filter(({ starters }) => starters.evolve).flatMap((equation) => {
  const { id, text, dimensions = [1], isLattice } = equation;
  if (!text || isLattice)
    return [{ label: `\`${id}\``, id, finest: isLattice ? 1 : 4, document: starterRun(equation) }];
  return dimensions.flatMap((count, index) =>
    [{}, ...((index === 0 && FURTHER_TERMS[id]) || [])].map((params) => {
      const notes = [
        ...(index > 0 ? ['in 2D'] : []),
        ...Object.keys(params)
          .filter((key) => !equation.params[key].default)
          .map((key) => `${key} ≠ 0`),
      ];
      const label = [`\`${id}\``, ...notes].join(', ');
      return { label, id, finest: count === 1 ? 8 : 4, document: pulseRun({ id, params }, count) };
    }),
  );
});

const SETUPS = new Map(TABLE_ROWS.map(({ document }) => [document, readSetup(document)]));
const [FIRST_SETUP] = SETUPS.values();

/** The cutoff, not the grid, is the resolution of this scheme. */
const OPTIONS = { 'fourier-damped': { cutoff: 8 } };

/** Each scheme that marches in time, and each basis of one that has several. */
export const TABLE_COLUMNS = SCHEMES.filter(({ task }) => task === 'evolve').flatMap((scheme) => {
  const bases = scheme.options?.(FIRST_SETUP).basis?.choices;
  if (!bases) return [{ label: `\`${scheme.id}\``, scheme, given: OPTIONS[scheme.id] ?? {} }];
  return bases.map(({ value: basis }) => ({ label: `\`${scheme.id}\`, ${basis}`, scheme, given: { basis } }));
});

/** The experiment of a pair, on a boundary that the scheme takes, and the scheme's reason if it refuses. */
export function pairOf({ document }, { scheme, given }) {
  const setup = SETUPS.get(document);
  const options = readOptions(scheme, setup, given);
  const sets = scheme.boundaries(setup, options);
  const needsEnds = document.boundary === 'periodic' && !sets.includes('periodic') && sets.includes('zero');
  return {
    document: {
      ...document,
      ...(needsEnds && { boundary: 'zero' }),
      scheme: { id: scheme.id, options: given },
    },
    refusal: scheme.refusal(setup, options),
    order: scheme.order(options),
    boundaries: sets.map((set) => set.label?.toLowerCase() ?? set),
  };
}

const markdown = ([head, ...rows]) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

const MARKS = { agrees: 'yes', warned: 'warns', refused: '' };

function familySection(family, outcomeOf) {
  const columns = TABLE_COLUMNS.filter(({ scheme }) => scheme.family === family);
  const isTaken = (row, column) => outcomeOf(row, column) !== 'refused';
  const facts = columns.map((column) => {
    const { order, boundaries } = pairOf(
      TABLE_ROWS.find((row) => isTaken(row, column)),
      column,
    );
    return [column.label, order.space, order.time, boundaries.join(', ')];
  });
  const cells = TABLE_ROWS.filter((row) => columns.some((column) => isTaken(row, column))).map((row) => [
    row.label,
    ...columns.map((column) => MARKS[outcomeOf(row, column)]),
  ]);
  return [
    `## ${family}`,
    markdown([['Equation', ...columns.map(({ label, given }) => given.basis ?? label)], ...cells]),
    markdown([['Scheme', 'Order in space', 'Order in time', 'Boundaries, for its first equation'], ...facts]),
  ];
}

/** The page of the manual. `outcomeOf` gives `agrees`, `warned` or `refused` for a row and a column. */
export function tablePage(outcomeOf) {
  const families = new Set(TABLE_COLUMNS.map(({ scheme }) => scheme.family));
  return [
    '# Which scheme solves which equation',
    'Generated by `npx vitest run src/schemes/table.test.ts --update`, which runs every pair of a catalogue equation and a time-stepping scheme, with default options (but `cutoff` 8 for `fourier-damped`).',
    [
      '- **yes**: a short run agrees with a converged solution, to 1 % of how far that solution moves.',
      '- **warns**: it runs under a warning that it does not converge to a solution of the equation.',
      '- An empty cell, or a missing row: the scheme refuses the equation, and says which term is in the way.',
    ].join('\n'),
    'Schemes look at the terms of an equation and not at its name. A typed equation, or a parameter set to 0, can therefore open further cells.',
    ...[...families].flatMap((family) => familySection(family, outcomeOf)),
  ].join('\n\n');
}
