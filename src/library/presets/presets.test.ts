import { readdirSync, statSync } from 'node:fs';
import { renderToString } from 'katex';
import { describe, expect, test } from 'vitest';
import { PRESETS, THEMES } from '.';
import { EQUATIONS } from '../../equations';
import { checkExperiment } from '../../experiment/gate';
import { planSweep } from '../../experiment/lab';
import { variantOf } from '../../experiment/lab/variants';
import { fragmentOf, readLink } from '../../experiment/link';
import { PAPERS } from '../../problem/papers';
import { SCHEMES } from '../../schemes';
import { firstAndLast } from '../../testing/documents';
import { documentOf, equationOf, PHENOMENA, TYPED } from './preset';
import RELEASED_IDS from './released-ids.json';
import { matches } from './search';

const ids = PRESETS.map(({ id }) => id);
const lacking = (wanted, present) => wanted.filter((entry) => !present.includes(entry));

describe('the gallery', () => {
  test('opens with a dozen presets, and holds each preset once', () => {
    expect(THEMES[0].presets).toHaveLength(12);
    expect(new Set(ids).size).toBe(ids.length);
    expect(new Set(PRESETS.map(({ title }) => title)).size).toBe(ids.length);
    expect(ids.filter((id) => !/^[a-z0-9]+(-[a-z0-9]+)*$/.test(id))).toEqual([]);
  });

  test('keeps every id that a release has had', () => {
    expect(RELEASED_IDS.length).toBeGreaterThanOrEqual(80);
    expect(lacking(RELEASED_IDS, ids)).toEqual([]);
  });

  test.each([
    ['equation', [TYPED, ...EQUATIONS.map(({ id }) => id)], PRESETS.map(equationOf)],
    ['scheme', SCHEMES.map(({ id }) => id), PRESETS.map(({ scheme }) => scheme.id)],
    ['paper', Object.keys(PAPERS), PRESETS.map(({ source }) => source)],
    ['phenomenon', PHENOMENA, PRESETS.flatMap(({ phenomena }) => phenomena)],
  ])('covers every %s', (_, wanted, present) => expect(lacking(wanted, present)).toEqual([]));

  test('has a thumbnail for each preset and no other, in under 1 MB', () => {
    const files = readdirSync('public/thumbnails');
    expect(files.toSorted()).toEqual(ids.map((id) => `${id}.svg`).sort());
    expect(files.reduce((sum, file) => sum + statSync(`public/thumbnails/${file}`).size, 0)).toBeLessThan(
      1e6,
    );
  });

  test('opens races, studies and sweeps where they are shown', () => {
    for (const { id, compare, study, sweep, view } of PRESETS)
      expect(view?.page, id).toBe((study && 'compare/study') ?? (compare && 'compare') ?? (sweep && 'sweep'));
  });

  test('typesets the mathematics of its notes', () => {
    for (const { id, notes } of PRESETS) {
      const pieces = notes.split('$');
      expect(pieces.length % 2, id).toBe(1);
      for (const tex of pieces.filter((_, index) => index % 2))
        expect(() => renderToString(tex), id).not.toThrow();
    }
  });
});

describe('search', () => {
  const names = { equations: { nls: 'Nonlinear Schrödinger' }, schemes: {} };
  const found = (query) => PRESETS.filter((preset) => matches(preset, query, names)).map(({ id }) => id);

  test('needs every word, in any order, case and accent', () => {
    expect(found({ words: '  ROGUE schrodinger ' })).toEqual(['peregrine-wave']);
    expect(found({ words: 'rogue burgers' })).toEqual([]);
    expect(found({ words: '' })).toEqual(ids);
  });

  test('finds authors, and takes signs as text', () => {
    expect(found({ words: 'Skyrme' })).toContain('kink-antikink');
    expect(found({ words: 'Zabusky–Kruskal' })).toContain('zabusky-kruskal-recurrence');
    expect(found({ words: 'zz(.*' })).toEqual([]);
  });

  test('combines filters, and counts the entrants of a race as its methods', () => {
    expect(found({ equation: 'nls', phenomenon: 'blow-up' })).toEqual(['collapse-2d']);
    expect(found({ scheme: 'lax-friedrichs' })).toEqual(['lax-smearing', 'step-race']);
  });
});

test.each(PRESETS)('$id starts from its link without a fault', async (preset) => {
  const document = readLink(`#${fragmentOf(documentOf(preset))}`);
  const { first, last } = await firstAndLast(document, 2);
  expect(['running', 'done']).toContain(last.status);
  expect(last.step).toBeGreaterThan(first.step);
  expect(Object.values(last.state).every(({ re }) => re.every(Number.isFinite))).toBe(true);
  for (const entrant of preset.compare?.entrants ?? []) checkExperiment(variantOf(document, entrant));
  if (preset.sweep) expect(planSweep(document).count).toBe(preset.sweep.vary[0].count);
});
