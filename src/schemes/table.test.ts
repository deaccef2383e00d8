import { format, resolveConfig } from 'prettier';
import { describe, expect, test } from 'vitest';
import { illPosedness } from '../analysis/ill-posed';
import { checkExperiment } from '../experiment/gate';
import { Run } from '../experiment/run';
import { addScaled, maxModulus, tabulate } from '../math/values';
import { pairOf, TABLE_COLUMNS, TABLE_ROWS, tablePage } from '../testing/scheme-table';

const PAGE = 'docs/schemes/table.md';
const NOT_CONVERGENT = /does not converge|ill-posed/;

/** Runs on a grid `factor` times finer, and gives every field at the start and the end on the document's own nodes. */
async function solve(document, factor, dt) {
  const { n, ny } = document.grid;
  const grid = { ...document.grid, n: factor * n, ...(ny && { ny: factor * ny }) };
  const start = (step) =>
    Run.start({ ...document, grid, time: { ...document.time, dt: step } }, { analyses: [illPosedness] });
  let run = await start(dt);
  if (dt > 0.8 * run.info.stableStep) run = await start(0.8 * run.info.stableStep);
  const place = (j) => factor * ((j % n) + Math.floor(j / n) * grid.n);
  const coarse = (values) => values && tabulate(n * (ny ?? 1), (j) => values[place(j)]);
  const fieldsOf = ({ state }) =>
    run.info.fields.map(({ name }) => ({ re: coarse(state[name].re), im: coarse(state[name].im) }));
  const first = fieldsOf(await run.frame());
  await run.advance();
  const frame = await run.frame();
  const warnings = [...run.info.notices, ...frame.notices].filter(({ level }) => level === 'warning');
  return { first, last: fieldsOf(frame), status: run.status, warnings: warnings.map(({ text }) => text) };
}

const distances = (a, b) => a.map((values, field) => maxModulus(addScaled(values, b[field], -1)));

/** The largest error of any field, as a share of how far that field moves. */
function errorOf({ last }, reference) {
  const moved = distances(reference.first, reference.last);
  return Math.max(...distances(last, reference.last).map((distance, field) => distance / moved[field]));
}

/** The first scheme that takes the equation, refined until a further refinement changes next to nothing. */
async function converged(row) {
  const { document, order } = TABLE_COLUMNS.map((column) => pairOf(row, column)).find(
    ({ refusal }) => !refusal,
  );
  const [{ dt }, isSpectral] = [document.time, order.space === 'spectral'];
  const [coarse, fine] = isSpectral && row.finest > 1 ? [2, 3] : [Math.ceil(row.finest / 2), row.finest];
  const shrink = order.time < 4 ? 16 : 2;
  const reference = await solve(document, fine, dt / (2 * shrink));
  expect(errorOf(await solve(document, coarse, dt / shrink), reference)).toBeLessThan(1e-3);
  return reference;
}

function expectedOf(row, column) {
  if (pairOf(row, column).refusal) return 'refused';
  const isKnown = row.id === 'boussinesq-bad' || column.scheme.id === 'lax-friedrichs';
  return isKnown ? 'warned' : 'agrees';
}

describe.each(TABLE_ROWS.map((row) => [row.label, row]))('%s', (_, row) => {
  let reference;
  test.each(TABLE_COLUMNS.map((column) => [column.label, expectedOf(row, column), column]))(
    '%s: %s',
    async (_, expected, column) => {
      const { document, refusal, order } = pairOf(row, column);
      if (expected === 'refused') {
        expect(refusal).toMatch(/^[A-Z].{15,}\.$/);
        return expect(() => checkExperiment(document)).toThrow(refusal);
      }
      const { dt } = document.time;
      if (expected === 'warned')
        return expect(String((await solve(document, 1, dt)).warnings)).toMatch(NOT_CONVERGENT);
      const factor = order.space === 'spectral' ? Math.min(2, row.finest) : row.finest;
      const result = await solve(document, factor, order.time < 2 ? dt / 4 : dt);
      expect([result.status, ...result.warnings]).toEqual(['done']);
      expect(errorOf(result, await (reference ??= converged(row)))).toBeLessThan(0.01);
    },
  );
});

test.each(TABLE_COLUMNS.map((column) => [column.label, column]))(
  '%s lands on an end off the step grid',
  async (_, column) => {
    const { document } = pairOf(
      TABLE_ROWS.find((row) => expectedOf(row, column) !== 'refused'),
      column,
    );
    const end = 0.00105;
    const finish = async (dt) => {
      const run = await Run.start({ ...document, time: { end, dt } }, { analyses: [] });
      await run.advance();
      const { status, t, step, state } = await run.frame();
      return { status, t, step, state };
    };
    const uneven = await finish(0.0001);
    expect(uneven).toMatchObject({ status: 'done', t: end, step: 11 });
    expect(uneven).toEqual(await finish(end / 11));
  },
);

test(`${PAGE} is current`, async () => {
  const page = await format(tablePage(expectedOf), { ...(await resolveConfig(PAGE)), filepath: PAGE });
  await expect(page).toMatchFileSnapshot(`../../${PAGE}`);
});
