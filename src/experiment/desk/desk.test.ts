import { describe as group, expect, test } from 'vitest';
import { EQUATIONS } from '../../equations';
import { addScaled, maxModulus } from '../../math/values';
import { Run } from '../run';
import { describe } from './describe';
import { asText, starterOf, withDimensions, withText } from './switch-equation';
import { withBoundary, withScheme } from './switch-scheme';
import { withAnotherWave, withCrest, withFormulas } from './waves';

async function frameAfter(document, steps) {
  const run = await Run.start(describe(document).document, { analyses: [] });
  await run.advance(steps);
  return run.frame();
}

function gapBetween(a, b) {
  return Math.max(
    ...Object.keys(a.state).map((name) => maxModulus(addScaled(a.state[name], b.state[name], -1))),
  );
}

const evolving = EQUATIONS.filter(({ starters }) => starters.evolve).map(({ id }) => id);
const written = EQUATIONS.filter(({ id, text }) => text && evolving.includes(id)).map(({ id }) => id);

test.each(written)('%s, edited as text, takes the same steps', async (id) => {
  const starter = starterOf(id);
  const { document } = await asText(starter);
  expect(document.equation.id).toBeUndefined();
  expect(gapBetween(await frameAfter(starter, 3), await frameAfter(document, 3))).toBeLessThan(1e-4);
});

group.each(evolving)('from the starter of %s', (id) => {
  test('every scheme that the picker offers starts, on every boundary that it offers', async () => {
    const starter = starterOf(id);
    for (const choice of describe(starter).schemes.filter(({ refusal }) => !refusal)) {
      const { document } = await withScheme(starter, { id: choice.id });
      expect((await frameAfter(document, 1)).status, choice.id).toBe('running');
      for (const set of describe(document).scheme.boundaries) {
        expect(describe((await withBoundary(document, set)).document).scheme.id).toBe(choice.id);
      }
    }
  });
});

test('a change of scheme says what else it changed', async () => {
  const { document, also } = await withScheme(starterOf('kdv'), { id: 'zabusky-kruskal' });
  expect(also.join(' ')).toMatch(/step is now/);
  const { info } = await Run.start(document);
  expect(info.dt).toBeLessThan(info.stableStep);
});

test('a new name becomes a parameter, and goes when it is no longer used', async () => {
  const first = (await withText(starterOf('burgers'), 'u_t + a u u_x = nu u_xx')).document;
  expect(first.equation.params).toMatchObject({ a: 1 });
  const second = (await withText(first, 'v_t + b v v_x = 0')).document;
  expect(second.equation.params).toEqual({ b: 1 });
  expect(Object.keys(second.initial)).toEqual(['v']);
});

test('an equation in y makes the grid a plane, and a line can be had back', async () => {
  const { document } = await withText(starterOf('kdv'), 'u_t = u_xx + u_yy');
  expect(document.grid.y).toEqual([-30, 30]);
  const line = (await withDimensions(starterOf('nls'), 2).then((plane) => withDimensions(plane.document, 1)))
    .document;
  expect((await frameAfter(line, 1)).state.u.re.length).toBe(line.grid.n);
});

test.each(['kdv', 'mkdv', 'bbm', 'nls', 'rosenau'])('a crest of %s is dragged to a height', async (id) => {
  const starter = (await withAnotherWave(starterOf(id), true)).document;
  const [{ height }] = (await Run.start(starter)).info.handles;
  const { document } = await withCrest(starter, 0, 3, 0.8 * height);
  const [moved] = (await Run.start(document)).info.handles;
  expect(moved.x).toBe(3);
  expect(moved.height / height).toBeCloseTo(0.8, 2);
});

test('solitons written as a formula are the same data', async () => {
  const { document } = await withFormulas(starterOf('kdv'));
  expect(document.initial.waves).toBeUndefined();
  expect(gapBetween(await frameAfter(starterOf('kdv'), 0), await frameAfter(document, 0))).toBeLessThan(1e-8);
});
