import { compileReal } from '../../../language/evaluate';
import { namesIn } from '../../../language/expr';
import { formatNumber, InputError } from '../../../language/input-error';
import { isPde, type PdeModel, type Term } from '../../../language/model';
import { addOperators, isScalar, monomial, type Operator } from '../../../language/operator';
import { isComplex } from '../../../language/program';
import { complex } from '../../../math/complex';
import type { Modes } from '../../../math/fft/fourier-space';
import { addScaled, maxModulus, tabulate } from '../../../math/values';
import { ABSORBER_TERM } from '../../../problem/absorber';
import { integrate } from '../../../problem/grid';
import { PAPERS } from '../../../problem/papers';
import { warning, type Notice, type Problem, type State } from '../../../problem/problem';
import { defineScheme } from '../../../problem/scheme';
import { flag, number, slider } from '../../../problem/settings';
import { classicalRungeKutta } from '../fourier-rk4';
import { combination, product, type ModeMatrix } from '../mode-matrix';
import { NOT_A_PDE, PERIODIC_PDE } from '../periodic-pde';
import { spectralStepper } from '../spectral-stepper';
import { rungeKuttaLimit, type Adjustment } from '../stability';
import { bandOf, display, modeCount, truncated, type Band } from './truncation';

const MAX_MODES = 2 ** 16;
/** A warning is due when the band misses more than this share of the initial data's height. */
const NOTABLE_LOSS = 0.05;

/** It rises from 0 at z = 0 to 1 at z = 1. */
function smoothStep(z: number): number {
  const clamped = Math.min(1, Math.max(0, z));
  return (clamped * (clamped - 2)) ** 4;
}

/** Drops the modes outside the band, and damps the fields, but not their rates, near its edges. */
function dampedBand(band: Band, damping: number, dampingWidth: number): Adjustment {
  return ({ components, linear, weights }, space) => {
    const numbers = [space.jx, space.jy];
    const sumOverAxes = (share: (j: number, half: number) => number): Float64Array =>
      tabulate(space.modes, (mode) =>
        band.reduce((sum, half, axis) => sum + share(numbers[axis][mode], half), 0),
      );
    const kept = sumOverAxes((j, half) => Number(j < -half || j >= half)).map((count) => Number(count === 0));
    const edges = sumOverAxes((j, half) => {
      const width = Math.max(1, Math.floor(dampingWidth * half));
      return 1 - smoothStep((j + half) / width) + smoothStep((j - half + 1 + width) / width);
    });
    const diagonal = (re: Float64Array, withRates: boolean): ModeMatrix => {
      const entry: Modes = { re, im: new Float64Array(space.modes) };
      return components.map(({ timeOrder }, row) =>
        components.map((_, column) => (row === column && (withRates || timeOrder === 0) ? entry : undefined)),
      );
    };
    const mask = diagonal(kept, true);
    return {
      linear: product(mask, combination([1, linear], [-damping, diagonal(edges, false)])),
      weights: product(mask, weights),
    };
  };
}

function takesComplexValues({ value }: Term, { inputs }: PdeModel): boolean {
  try {
    isComplex(
      value,
      inputs.map(({ name }) => name),
    );
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Whether the model is u_tt = u_xx + (u²)_xx + u_xxxx, however it was written. An absorbing layer may be added. */
function isBadBoussinesq({ fields, dimensions }: PdeModel): boolean {
  const [{ name, complex: isComplexField, timeOrder, inertia, linear, damping, terms }] = fields;
  const isSumOf = (operator: Operator, orders: number[], coefficient = 1): boolean =>
    addOperators(operator, ...orders.map((x) => monomial({ x }, complex(-coefficient)))).length === 0;
  const [term, ...others] = terms.filter(({ text }) => text !== ABSORBER_TERM);
  if (fields.length > 1 || dimensions > 1 || isComplexField || timeOrder !== 2 || damping.length > 0)
    return false;
  if (!isScalar(inertia) || !isSumOf(linear, [2, 4]) || !term || others.length > 0) return false;
  const weight = term.operator[0].coefficient.re;
  if (!isSumOf(term.operator, [2], weight) || [...namesIn(term.value)].some((other) => other !== name))
    return false;
  const flux = compileReal(term.value, [name]);
  return [-0.7, 0.3, 2].every((u) => Math.abs(weight * flux(u) - u * u) < 1e-12);
}

function truncationNotices({ model, initial }: Problem, shown: State): Notice[] {
  return model.fields.flatMap(({ name }) => {
    const loss =
      maxModulus(addScaled(shown[name], initial.state[name], -1)) / maxModulus(initial.state[name]);
    const text = `The modes below the cutoff miss the initial ${name} by ${formatNumber(100 * loss, 2)} % of its height. Take wider data, or a higher cutoff.`;
    return loss > NOTABLE_LOSS && Number.isFinite(loss) ? [warning(text)] : [];
  });
}

export const fourierDamped = defineScheme({
  ...PERIODIC_PDE,
  id: 'fourier-damped',
  name: 'Truncated, damped Fourier',
  summary:
    'For equations whose short waves grow without bound. Only the wavenumbers below a cutoff are kept, and those near it are damped. The domain therefore fixes the resolution, and the grid only says where the result is shown.',
  formula: [
    String.raw`u = \sum_{j=-N}^{N-1} U_j e^{\mathrm{i}k_j x}, \qquad |k_j| \le k_{\mathrm{cutoff}}`,
    String.raw`U_j' = \mathrm{i}k_j V_j - d_j U_j, \qquad V_j' = \mathrm{i}k_j\left((1 - k_j^2)\,U_j + (U * U)_j\right)`,
  ],
  source: PAPERS['boussinesq-bad'],
  order: () => ({ space: 'spectral', time: 4 }),
  options: () => ({
    cutoff: slider(1, 0.5, 2, { above: 0, help: 'The largest wavenumber that is kept.' }),
    damping: slider(10, 0, 20, { min: 0, help: 'The rate at which the outermost modes are damped.' }),
    dampingWidth: slider(0.125, 0, 0.5, {
      min: 0,
      max: 1,
      advanced: true,
      help: 'The share of the modes that is damped.',
    }),
    asymptotics: flag(false, {
      help: 'For the bad Boussinesq equation: draws the envelope and the soliton that its scattering data predict.',
    }),
    scatteringStep: number(0.4, {
      min: 0.02,
      max: 1,
      advanced: true,
      when: { asymptotics: [true] },
      help: 'The step in x of the scattering problem. The faintest parts of the envelope need 0.1 or less.',
    }),
  }),
  refusal({ model }) {
    if (!isPde(model)) return NOT_A_PDE;
    const term = model.fields
      .flatMap(({ terms }) => terms)
      .find((other) => !takesComplexValues(other, model));
    return term && `Its series are complex, and "${term.text}" takes real values only.`;
  },
  adapt({ grid, model }) {
    // The default cutoff belongs to the bad Boussinesq equation. Any other keeps half of what its grid holds.
    if (!isPde(model) || isBadBoussinesq(model)) return {};
    return { options: { cutoff: Number((Math.PI / 2 / Math.max(grid.x.h, grid.y?.h ?? 0)).toPrecision(2)) } };
  },
  check({ grid, model }, { cutoff, asymptotics }) {
    const count = modeCount(bandOf(grid, cutoff));
    const place = { key: 'scheme.options.cutoff' };
    if (count === 0)
      throw new InputError(
        'No wave of this domain lies below the cutoff. Raise it, or lengthen the domain.',
        place,
      );
    if (!(count <= MAX_MODES)) {
      const cause = `This keeps ${formatNumber(count)} modes, and the scheme takes ${MAX_MODES}.`;
      throw new InputError(`${cause} Lower the cutoff, or shorten the domain.`, place);
    }
    if (asymptotics && !isBadBoussinesq(model as PdeModel)) {
      throw new InputError('The long-time overlays are known only for u_tt = u_xx + (u^2)_xx + u_xxxx.', {
        key: 'scheme.options.asymptotics',
      });
    }
  },
  stableStep(problem, { cutoff, damping, dampingWidth }) {
    const band = bandOf(problem.grid, cutoff);
    return rungeKuttaLimit(truncated(problem, band), dampedBand(band, damping, dampingWidth));
  },
  async create(problem, { cutoff, damping, dampingWidth, asymptotics, scatteringStep }, progress) {
    const { grid, time, equation } = problem;
    const band = bandOf(grid, cutoff);
    const padded = truncated(problem, band);
    const stepper = spectralStepper(
      padded,
      {},
      classicalRungeKutta(time.dt, dampedBand(band, damping, dampingWidth)),
    );
    const show = display(problem, padded.grid);
    const prediction = asymptotics
      ? (await import('./long-time')).predict(problem, scatteringStep, progress)
      : undefined;
    const notices = [
      ...truncationNotices(problem, show(padded.initial.state)),
      ...(prediction?.notices ?? []),
    ];
    // Summing the shown values would alias on a coarse grid.
    const plainIntegrals = equation.integrals.filter(
      ({ density, finish }) => !finish && Object.hasOwn(padded.initial.state, density),
    );
    let steps = 0;
    return {
      step(t) {
        const status = stepper.step(t);
        if (status === 'running') steps++;
        return status;
      },
      async read() {
        const { state } = await stepper.read();
        const integrals = plainIntegrals.map(
          ({ name, density }) => [name, integrate(padded.grid, state[density].re)] as const,
        );
        return {
          state: show(state),
          scalars: { modes: modeCount(band), ...Object.fromEntries(integrals), ...prediction?.scalars },
          overlays: prediction?.overlays(steps * time.dt),
          notices,
        };
      },
    };
  },
});
