import { describe, expect, test } from 'vitest';
import { LESSONS } from '.';
import { watch } from '../../testing/lessons';
import {
  centre,
  deepestTrough,
  fewestCrests,
  growth,
  largestError,
  now,
  size,
  steepestSlope,
} from './measures';

const last = ({ frames }) => frames.at(-1);
const heightsOf = (run) =>
  last(run)
    .crests.map(({ height }) => height)
    .sort((a, b) => b - a);
const speedOf = (run) => (last(run).scalars.position - run.frames[0].scalars.position) / last(run).t;
const gridOf = ({ experiment }, n) => ({ grid: { ...experiment.grid, n } });
const firstReading = async (step, value) => step.readings[0].of(await watch(step, value));
const errorOf = async (...run) => now(largestError)(await watch(...run));

/** Where `holds` turns from false to true. */
async function threshold(no, yes, holds, halvings = 8) {
  expect([await holds(no), await holds(yes)]).toEqual([false, true]);
  for (let count = 0; count < halvings; count++) {
    const middle = (no + yes) / 2;
    if (await holds(middle)) yes = middle;
    else no = middle;
  }
  return (no + yes) / 2;
}

/** The longest step with which leapfrog survives 1500 steps. */
const limitOf = (step, n = step.experiment.grid.n) =>
  threshold(
    0.04,
    0.002,
    async (dt) =>
      last(await watch(step, dt, { ...gridOf(step, n), time: { end: 1500 * dt } }, 2)).status === 'done',
    11,
  );

/** The value, if it gives `count` solitons and no ripples. */
async function pure(step, height, count) {
  const run = await watch(step, height);
  expect(last(run).scalars.predictedSolitons).toBe(count);
  expect(heightsOf(run)).toHaveLength(count);
  expect(now(deepestTrough)(run)).toBeLessThan(1e-6);
  return height;
}

/** The value that makes the first reading `target`, by a secant through two others. */
async function valueFor(step, target, [a, b]) {
  const [atA, atB] = [await firstReading(step, a), await firstReading(step, b)];
  return a + ((b - a) * (target - atA)) / (atB - atA);
}

const converges = (step) => async (exponent) => {
  const scheme = { id: 'petviashvili', options: { maxIterations: 2000 } };
  const run = await watch(step, exponent, { scheme, initial: { u: '2exp(-x^2/6)' } }, 2);
  return last(run).status === 'done';
};

/** For each step, by its title, how to compute every number that its texts state. */
const CLAIMS = {
  // The steepest slope grows as 1/(1 - t/T) until the wave breaks at T.
  Steepening: {
    0.217: async (step) => (0.5 * 0.2) / (1 - 1 / growth(steepestSlope)(await watch(step, 0.5))),
  },
  Dispersion: {
    8: async (step) => {
      const left = await firstReading(step, 1.5);
      const sinksAsFar = async (end) =>
        step.readings[0].of(await watch(step, 3, { time: { end, dt: end } })) < left;
      return (await threshold(2, 40, sinksAsFar)) / 2;
    },
  },
  'The balance': {
    2: (step) => valueFor(step, 1, [1.9, 2.1]),
    4: async (step) => speedOf(await watch(step, 2)),
  },
  'Taller is faster': {
    5: ({ experiment }) => experiment.time.end,
    25: (step) => firstReading(step, step.solution),
    2: async (step) => speedOf(await watch(step)) / step.experiment.equation.params.A,
    2.5: (step) => valueFor(step, 25, [1, 2.5]),
  },
  'Bounce or merge': {
    1: ({ experiment }) => experiment.initial.waves[1].speed,
    2.62: (step) =>
      threshold(
        2.58,
        2.66,
        async (speed) =>
          fewestCrests(
            await watch(step, speed, { ...gridOf(step, 1536), time: { end: 9, dt: 0.01 } }, 181),
          ) === 1,
        4,
      ),
  },
  'The phase shift': {
    4: ({ experiment }) => experiment.initial.waves[0].speed,
    2.2: (step) => firstReading(step),
    3: (step) => firstReading(step, step.solution),
    2.48: (step) => valueFor(step, 3, [2.45, 2.48]),
  },
  'Solitons and ripples': {
    2: async (step) => {
      // It also stands for the lowest of three solitons, whose κ is 1.
      expect(heightsOf(await watch(step, 12))[2]).toBeCloseTo(2, 2);
      return pure(step, 2, 1);
    },
    6: (step) => pure(step, 6, 2),
    12: (step) => pure(step, 12, 3),
    18: async (step) => heightsOf(await watch(step, 12))[0],
    8: async (step) => heightsOf(await watch(step, 12))[1],
  },
  'Ripples that are': {
    0.011: async (step) => {
      const [coarse, fine] = [await watch(step), await watch(step, step.solution)].map(now(deepestTrough));
      expect(coarse / fine).toBeCloseTo(1, 1);
      return fine;
    },
  },
  'The edge': { 0.0308: (step) => limitOf(step) },
  'The price of a finer grid': {
    8: async (step) => (await limitOf(step, 300)) / (await limitOf(step)),
    0.0038: (step) => limitOf(step),
  },
  'A way round': {
    0.5: ({ experiment }) => experiment.time.dt,
    130: async ({ experiment }) => experiment.time.dt / (await limitOf(stepOf('The price of a finer grid'))),
  },
  'Second order': {
    4: async (step) => (await errorOf(step, 800)) / (await errorOf(step, 1600)),
    3: async (step) => 10 ** (1 / Math.log2((await errorOf(step, 800)) / (await errorOf(step, 1600)))),
  },
  'Higher order': {
    400: ({ experiment }) => experiment.grid.n,
    16: async (step) => (await errorOf(step, 'gem')) / (await errorOf(step, 'gem', gridOf(step, 800))),
  },
  'Numerical dispersion': {
    1: async (step) => now(centre)(await watch(step, 12, { scheme: { id: 'etdrk4' } })) / 50,
    4: (step) => valueFor(step, 0, [3.8, 4.2]),
    12: ({ experiment }) => experiment.equation.params.nodes,
    0.9: async (step) => (await firstReading(step, 12)) / 50,
  },
  'A solution that ends': {
    4: ({ solution }) => solution,
    3.7: async (step) => {
      const [usual, finer] = [await watch(step, 4), await watch(step, 4, { time: { end: 5, dt: 0.001 } })];
      expect(last(finer).t).toBeCloseTo(last(usual).t, 1);
      return last(usual).t;
    },
  },
  'An equation that cannot be solved': {
    21: async (step) => last(await watch(step)).t,
    1: (step) =>
      threshold(
        1.5,
        0.8,
        async (cutoff) => (await errorOf(step, cutoff, { time: { end: 200, dt: 0.1 } }, 2)) < 1e-3,
        4,
      ),
  },
  'Taming an iteration': {
    2: async (step) => {
      const firstIterate = async (exponent, u) =>
        size((await watch(step, exponent, { initial: { u } }, 101)).frames[1]);
      const gain = (await firstIterate(1, '2exp(-x^2)')) / (await firstIterate(1, 'exp(-x^2)'));
      // Doubling the guess multiplies the next iterate by 2 to the power of this claim less the exponent.
      return 1 + Math.log2(gain);
    },
    1: (step) => threshold(0.5, 2, converges(step), 5),
    3: (step) => threshold(3.5, 2, converges(step), 5),
  },
  'A family of waves': {
    1: (step) => valueFor(step, 0, [1.8, 2.5]),
    4: (step) => firstReading(step, step.solution),
    2.66: async (step) => (await firstReading(step, 1.8)) / 0.8,
    2.5: (step) => valueFor(step, 4, [1.8, 2.5]),
  },
  'Settled is not solved': {
    1.42: async (step) => now(size)(await watch(step, 'shared')),
    3.68: async (step) => now(size)(await watch(step)),
  },
};

const STEPS = LESSONS.flatMap(({ steps }) => steps);
const stepOf = (title) => STEPS.find((step) => step.title === title);

/** Leaves out exponents, and the halves in the formula of the Rosenau wave. */
const numeralsOf = ({ text, question, hint, moral }) =>
  new Set(
    [text, question, hint, moral]
      .join(' ')
      .replace(/\^\d(\/2)?/g, '')
      .match(/\d+(\.\d+)?/g),
  );

describe.each(STEPS)('$title', (step) => {
  const claims = CLAIMS[step.title] ?? {};

  test('states just the numbers that are checked', () => {
    expect([...numeralsOf(step)].sort()).toEqual(Object.keys(claims).sort());
  });

  test.each(Object.keys(claims))('is right about %s', async (stated) => {
    const decimals = stated.split('.')[1]?.length ?? 0;
    expect(await claims[stated](step)).toBeCloseTo(Number(stated), decimals);
  });
});

describe('what the lessons say without a numeral', () => {
  test('a wide hump gives the solitons predicted, and none twice its height', async () => {
    const step = stepOf('Wider humps hold more');
    const { scalars } = last(await watch(step, step.solution));
    const heights = heightsOf(await watch(step, step.solution));
    for (const index of [0, 1, 2])
      expect(heights[index]).toBeCloseTo(scalars[`predictedAmplitude${index + 1}`], 1);
    expect(heightsOf(await watch(step, step.control.range[1]))[0]).toBeLessThan(2);
  });

  test('solitons leave a collision with their heights, whether they merge or not', async () => {
    for (const speed of [1.9, 3.6]) {
      const heights = heightsOf(await watch(stepOf('Bounce or merge'), speed));
      expect(heights).toEqual([expect.closeTo(speed / 2, 2), expect.closeTo(0.5, 2)]);
    }
  });

  test('the second-order wave falls behind, and a short packet runs backwards', async () => {
    expect(speedOf(await watch(stepOf('Second order')))).toBeLessThan(1.49);
    expect(await firstReading(stepOf('Numerical dispersion'), 3)).toBeLessThan(-10);
  });

  test('some data of positive energy blow up too', async () => {
    const run = await watch(stepOf('A solution that ends'), 3);
    expect(run.frames[0].scalars.energy).toBeGreaterThan(0);
    expect(last(run).status).toBe('blow-up');
  });

  test('Crank-Nicolson takes the long step too', async () => {
    expect(await errorOf(stepOf('A way round'), 'spline-collocation')).toBeLessThan(0.01);
  });

  test('Lax keeps the mass to round-off, and a higher cutoff fails sooner', async () => {
    expect(await firstReading(stepOf('What is conserved'))).toBeCloseTo(1, 12);
    const step = stepOf('An equation that cannot be solved');
    expect(last(await watch(step, 2)).t).toBeLessThan(last(await watch(step)).t);
  });
});
