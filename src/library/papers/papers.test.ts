import { readFileSync } from 'node:fs';
import katex from 'katex';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { findPaper, PAPER_LIST } from '.';
import { checkExperiment } from '../../experiment/gate';
import { measure } from '../../experiment/measure';
import { compute } from '../../experiment/result';
import { Run } from '../../experiment/run';
import { PAPERS } from '../../problem/papers';
import {
  agrees,
  describeDifference,
  describeOutcome,
  isCheckable,
  relativeDifference,
  sharesDigits,
} from './compare';
import { experimentOf, until } from './documents';
import { rowsOfPaper, VERDICTS } from './paper';
import { drift, highest, LAST_TIME, scalar } from './quantities';
import { groupByRun, recompute } from './recompute';
import { atTimes, linesInTime, rowsOf } from './rows';
import { sheetOf } from './sheet';

afterEach(() => vi.restoreAllMocks());

describe('the papers', () => {
  test('are those that the lab cites', () => {
    expect(PAPER_LIST.map(({ id }) => id)).toEqual(Object.keys(PAPERS));
    expect(() => findPaper('gardnr')).toThrow('Did you mean "gardner"?');
  });

  test.each(PAPER_LIST)('$id has rows that pass the gate, on the CPU, each with a stored value', (paper) => {
    const rows = rowsOfPaper(paper);
    for (const experiment of new Set(rows.map((row) => row.experiment)))
      expect(checkExperiment(experiment).document.backend).toBe('cpu');
    for (const { published, reference } of rows) {
      expect(published ?? reference).toBeTruthy();
      expect(reference ?? '0').toMatch(/^(<?-?[\d.]+(e-\d+)?|blow-up|not-converged|bounded)$/);
    }
  });

  test.each(PAPER_LIST)('$id is plain data for the page, with formulas that typeset', (paper) => {
    const sheet = structuredClone(sheetOf(paper));
    expect(rowsOfPaper(sheet).map(({ index }) => index)).toEqual([...rowsOfPaper(paper).keys()]);
    for (const tex of [...sheet.equation, ...sheet.schemes.flatMap(({ formula }) => formula)])
      expect(katex.renderToString(tex)).toContain('katex');
  });

  test('stand in the manual with their verdicts and findings', () => {
    const lines = readFileSync('docs/papers.md', 'utf8').split('\n');
    for (const { id, verdict, finding } of PAPER_LIST) {
      const cells = lines.find((line) => line.startsWith(`| \`${id}\``))?.split('|');
      expect(cells?.slice(-3, -1).map((cell) => cell.trim())).toEqual([VERDICTS[verdict], finding]);
    }
  });

  test.each(['kdv-finite-differences', 'gardner', 'rosenau'])(
    '%s agrees with its reference values',
    async (id) => {
      const rows = rowsOfPaper(findPaper(id)).filter(isCheckable);
      const outcomes = await recompute(rows);
      expect(rows.filter((row, index) => !agrees(outcomes[index], row.reference))).toEqual([]);
    },
  );
});

describe('recomputing', () => {
  const hump = (dt) =>
    experimentOf('kdv', { x: [-10, 10], n: 64, initial: 'exp(-x^2)', scheme: 'zabusky-kruskal', dt });

  test('serves several times and quantities from one run, with the values of separate runs', async () => {
    const rows = rowsOf(
      [highest(), drift(scalar('momentum'))],
      linesInTime(hump(0.001), [
        [0.3, '1 | 1'],
        [0.1, '1 | 1'],
      ]),
    );
    const start = vi.spyOn(Run, 'start');
    const outcomes = await recompute(rows);
    expect(start).toHaveBeenCalledTimes(1);
    const [first, last] = await Promise.all([0, 0.1].map((t) => compute(until(hump(0.001), t))));
    expect(outcomes[2].value).toBeCloseTo(measure({ measure: 'max' }, last, rows[2].experiment), 12);
    expect(outcomes[3].value).toBeCloseTo(Math.abs(last.scalars.momentum / first.scalars.momentum - 1), 12);
    expect(Math.abs(outcomes[0].value - outcomes[2].value)).toBeGreaterThan(0.01);
  });

  test('does not share a run whose step would shrink to fit its end', () => {
    expect(
      groupByRun(rowsOf(atTimes(highest(), [0.3, 0.6, 0.1]), [['', hump(0.003), '1 | 1 | 1']])),
    ).toHaveLength(2);
  });

  test('gives no number for a time that the run did not reach', async () => {
    const rows = rowsOf(
      [highest(), LAST_TIME],
      linesInTime(hump(0.05), [
        [0.05, '1 | 1'],
        [10, '1 | 1'],
      ]),
    );
    const [early, noFailure, late, failure] = await recompute(rows);
    expect(early.value).toBeGreaterThan(0.5);
    expect(noFailure.status).toBe('bounded');
    expect(late).toEqual({ status: 'blow-up', t: failure.value });
  });

  test('keeps a fault to the rows that it concerns', async () => {
    const rows = rowsOf(
      [highest(), scalar('unknown')],
      [
        ['bad', { ...hump(0.001), initial: { u: 'exp(' } }, '1 |'],
        ['good', hump(0.001), '1 | 1'],
      ],
    );
    expect((await recompute(rows)).map(Object.keys)).toEqual([['error'], ['value'], ['error']]);
  });
});

describe('stored values', () => {
  test('are read from cells, which must match the columns', () => {
    const rows = rowsOf([highest('a'), highest('b'), highest('c')], [['', {}, '- / 1.0e-3 * | | -2 / -']]);
    expect(rows).toMatchObject([
      { quantity: { label: 'a' }, published: undefined, reference: '1.0e-3', isRoundOff: true },
      { quantity: { label: 'c' }, published: '-2', reference: undefined, isRoundOff: false },
    ]);
    expect(() => rowsOf([highest()], [['n = 8', {}, '1 | 2']])).toThrow('2 cells for 1 columns');
  });

  test.each([
    [{ value: 1.04 }, '1', true],
    [{ value: 1.06 }, '1', false],
    [{ value: -1 }, '1', false],
    [{ value: -3e-9 }, '<1e-8', true],
    [{ value: -3e-8 }, '<1e-8', false],
    [{ value: 1 }, 'blow-up', false],
    [{ status: 'blow-up', t: 1 }, 'blow-up', true],
    [{ status: 'blow-up', t: 1 }, '1', false],
    [{ error: 'no' }, '1', false],
  ])('%j agrees with %s: %s', (outcome, stored, expected) => {
    expect(agrees(outcome, stored)).toBe(expected);
  });

  test('set the digits and the notation of ours', () => {
    expect(describeOutcome({ value: 0.000123456 }, { published: '1.235e-4' })).toBe('1.235e-4');
    expect(describeOutcome({ value: 0.0867593123 }, { published: '0.09', reference: '0.086759' })).toBe(
      '0.086759',
    );
    expect(describeOutcome({ value: 25948.85 }, { reference: '259' })).toBe('25900');
    expect(describeDifference(relativeDifference({ value: 150 }, '≈140'))).toBe('+7.1 %');
    expect(describeDifference(relativeDifference({ value: 1.61e-2 }, '1.6e-3'))).toBe('× 10');
    expect(describeDifference(relativeDifference({ value: 6e-4 }, '0.83'))).toBe('÷ 1400');
    expect([6.4e-6, 6.6e-6].map((value) => sharesDigits({ value }, '6e-6'))).toEqual([true, false]);
    expect(relativeDifference({ value: 1 }, 'stable')).toBeUndefined();
  });
});
