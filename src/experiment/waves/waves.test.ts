import { describe, expect, test } from 'vitest';
import { EQUATIONS } from '../../equations';
import { maxAbs } from '../../math/values';
import { readSetup } from '../gate';
import { finish } from '../lab/timed-run';
import { runToEnd } from '../result';
import { asProfile, searchRefusal } from './as-profile';
import { asEvolution, asSearch } from './convert';
import { equationChoices, starterOf, withDimensions, withScheme, withText } from './edits';
import { familyOf } from './family';
import { waveIn } from './found-wave';
import { launch } from './launch';
import { race } from './race';

const KDV = 'u_t + 6u u_x + u_xxx = 0';
const NLS = 'i u_t + u_xx + |u|^2 u = 0';
const typed = (text) => ({ version: 1, equation: { text }, grid: { x: [-8, 8], n: 64 } });

async function find(document) {
  const { frame } = await runToEnd(document);
  expect(frame.status).toBe('done');
  expect(frame.notices).toEqual([]);
  return waveIn(frame);
}

async function found(text) {
  const document = await asProfile(typed(text));
  return [document, await find(document)];
}

const until = async (document, end, dt = 0.002) => (await runToEnd({ ...document, time: { end, dt } })).frame;

describe('a search for any equation', () => {
  const starters = EQUATIONS.flatMap(({ id, starters: { evolve, profile = evolve } }) => {
    if (!profile) return [];
    const { params, ...rest } = profile;
    const document = { version: 1, equation: { id, params }, ...rest };
    return searchRefusal(readSetup(document)) ? [] : [[id, document]];
  });

  test.each(starters)('%s', async (_, document) => {
    expect(maxAbs((await find(await asProfile(document))).field)).toBeGreaterThan(0.01);
  });

  test("it keeps the speed of the experiment's wave", async () => {
    const { scheme } = await asProfile({ ...typed(KDV), initial: { waves: [{ speed: 2.5 }] } });
    expect(scheme.options.speed).toBe(2.5);
  });

  test('it says why an equation has no waves', async () => {
    await expect(asProfile(typed('u_t + u u_x = u_xx'))).rejects.toThrow('feeds or drains');
  });
});

describe('families', () => {
  test("KdV's follows the closed forms", async () => {
    const members = [...familyOf(...(await found(KDV)))];
    expect(Math.min(...members.map(({ value }) => value))).toBeCloseTo(0.1);
    expect(Math.max(...members.map(({ value }) => value))).toBeCloseTo(3);
    for (const { value, amplitude, power, energy, residual } of members.filter(
      (member) => member.value > 0.5,
    )) {
      expect(amplitude).toBeCloseTo(value / 2, 5);
      expect(power).toBeCloseTo((2 / 3) * value ** 1.5, 5);
      expect(energy).toBeCloseTo(-(value ** 2.5) / 5, 5);
      expect(residual).toBeLessThan(1e-8);
    }
  });

  test('the energy of a wave of second order in time grows like that of a particle', async () => {
    for (const { value, energy } of familyOf(...(await found('u_tt = u_xx - u + u^3'))))
      if (value < 0.9) expect(energy).toBeCloseTo(4 / 3 / Math.sqrt(1 - value ** 2), 5);
  });

  test('one that outgrows its domain says so', async () => {
    const document = { ...(await asProfile(typed(KDV))), grid: { x: [-8, 8], n: 128 } };
    const family = familyOf(document, await find(document));
    let next = family.next();
    while (!next.done) next = family.next();
    expect(next.value).toEqual([expect.stringMatching(/^Below speed .* wider than the domain/)]);
  });
});

test('in a race every method reaches the same wave, the plain one last', async () => {
  const document = {
    ...(await asProfile(typed(NLS))),
    grid: { x: [-15, 15], n: 96 },
    initial: { u: '1.4exp(-x^2/3)' },
  };
  const lanes = await finish(race(document, await find(document)));
  expect(lanes.map(({ outcome }) => outcome)).toEqual(Array(5).fill('same wave'));
  expect(lanes[0].label).toBe('Petviashvili');
  for (const { residuals } of lanes) expect(residuals.at(-1)).toBeLessThan(1e-6 * residuals[0]);
  expect(lanes.toSorted((a, b) => b.steps.at(-1) - a.steps.at(-1))[0].label).toBe('Imaginary time');
});

test('a race tells when a method ends at another state', async () => {
  const [document, wave] = await found('i u_t + u_xx + |u|^6 u = 0');
  const lanes = await finish(race({ ...document, initial: { u: 'sech(x)^2' } }, wave));
  expect(lanes.find(({ label }) => label === 'Accelerated, power').outcome).not.toBe('same wave');
  expect(lanes.find(({ label }) => label === 'Accelerated, amplitude').outcome).toBe('same wave');
});

describe('edits of a search', () => {
  test('the catalogue says which equations have no wave to find', () => {
    const refusals = Object.fromEntries(equationChoices().map(({ id, refusal }) => [id, refusal]));
    expect(refusals.kdv).toBeUndefined();
    expect(refusals.burgers).toContain('drains');
    expect(refusals['sine-gordon']).toContain('fronts');
  });

  test('the finite-element dual method takes over a search, and its wave can be launched', async () => {
    const search = await starterOf('lattice-burgers');
    const { document } = await withScheme(
      { ...search, initial: { u: '-1.6exp(-x^2/2)' } },
      { id: 'dual-dde' },
    );
    const wave = await find(document);
    const { scalars } = await until(await launch(document, wave, { kind: 'alone' }), 4, 0.01);
    expect(scalars.amplitude).toBeCloseTo(Math.min(...wave.field), 1);
    expect(scalars.position).toBeCloseTo(-2, 1);
  });

  test('a small change of the text keeps the guess', async () => {
    const given = { ...(await asProfile(typed(KDV))), initial: { u: 'exp(-x^2)' } };
    const { document, also } = await withText(given, 'u_t + 5u u_x + u_xxx = 0');
    expect([document.initial, also]).toEqual([{ u: 'exp(-x^2)' }, []]);
  });

  test('an equation without a wave at this speed gets another', async () => {
    const { document, also } = await withText(await asProfile(typed(KDV)), 'u_t + 2u_x + u u_x + u_xxx = 0');
    expect((await find(document)).value).toBeGreaterThan(2);
    expect(also).toHaveLength(1);
  });

  test('an equation without waves is a fault of the text', async () => {
    await expect(withText(await asProfile(typed(KDV)), 'u_t + u u_x = u_xx')).rejects.toThrow(
      /^equation.text: .*drains/,
    );
  });

  test.each(['accelerated-imaginary-time', 'newton-cg'])(
    '%s takes over and finds the same wave',
    async (id) => {
      const given = await asProfile({ ...typed(KDV), initial: { waves: [{ speed: 2.5 }] } });
      const { document } = await withScheme(given, { id });
      expect((await find(document)).value).toBeCloseTo(2.5, 3);
    },
  );

  test('the plane has its own wave', async () => {
    const { document } = await withDimensions(await starterOf('nls'), 2);
    expect((await runToEnd(document)).frame.scalars.power).toBeCloseTo(11.7, 1);
  });
});

describe('between the views', () => {
  test('an equation without waves gives way to one with them', async () => {
    const { document, also } = await asSearch(typed('u_t + u u_x = u_xx'));
    await find(document);
    expect(also[0]).toContain('drains');
  });

  test('a search becomes the run of its wave, or of its guess if it fails', async () => {
    const search = await asProfile(typed(KDV));
    expect((await asEvolution(search)).document.initial).toEqual({ waves: [{ speed: 1, at: 0 }] });
    const failing = { ...search, scheme: { id: 'petviashvili', options: { maxIterations: 1 } } };
    expect((await asEvolution(failing)).document.initial).toEqual(search.initial);
  });
});

describe('launching', () => {
  test.each([KDV, NLS, 'u_tt = u_xx - u_xxxx - (u^2)_xx', 'i u_t + u_xx + 6sech(x)^2 u - |u|^2 u = 0'])(
    'the wave of %s keeps its shape',
    async (text) => {
      const [document, wave] = await found(text);
      const { scalars } = await until(await launch(document, wave, { kind: 'alone' }), 2);
      expect(scalars.shapeError).toBeLessThan(1e-6);
      expect(Math.abs(scalars.amplitude)).toBeCloseTo(maxAbs(wave.field), 5);
    },
  );

  test('a perturbation multiplies it', async () => {
    const experiment = await launch(...(await found(KDV)), { kind: 'perturbed', factor: '1.2' });
    expect((await until(experiment, 0)).scalars.amplitude).toBeCloseTo(0.6, 6);
  });

  test.each([KDV, NLS, 'u_tt = u_xx - u_xxxx - (u^2)_xx'])('two waves of %s meet half-way', async (text) => {
    const { initial, time } = await launch(...(await found(text)), { kind: 'collision' });
    const [first, second] = initial.waves.map(({ at, speed }) => at + (speed * time.end) / 2);
    expect(initial.waves[0].at).not.toBe(initial.waves[1].at);
    expect(first).toBeCloseTo(second, 0);
  });

  test('a branch that needs its guess takes it along', async () => {
    const document = {
      ...(await asProfile(typed('u_t + 6u^2 u_x + u_xxx = 0'))),
      initial: { u: '-sech(x)^2' },
    };
    const experiment = await launch(document, await find(document), { kind: 'alone' });
    expect(experiment.initial.waves[0].guess).toBe('-sech(x)^2');
    expect((await until(experiment, 0)).scalars.amplitude).toBeCloseTo(-1, 6);
  });

  test('a branch found from a drawing is stored as values', async () => {
    const samples = { u: { range: [-6, 6], re: [0, 0, -1, 0, 0] } };
    const document = { ...(await asProfile(typed('u_t + 6u^2 u_x + u_xxx = 0'))), initial: { samples } };
    const experiment = await launch(document, await find(document), { kind: 'alone' });
    expect(experiment.initial.waves).toBeUndefined();
    const { scalars } = await until(experiment, 2);
    expect(scalars.amplitude).toBeCloseTo(-1, 5);
    expect(scalars.position).toBeCloseTo(2, 4);
  });
});
