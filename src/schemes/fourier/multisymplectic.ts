import type { ComplexVector } from '../../kernels/wasm/arena';
import { formatNumber, InputError } from '../../language/input-error';
import type { PdeModel } from '../../language/model';
import { maxModulus } from '../../math/values';
import { blowUpLimit } from '../../problem/bounds';
import { PAPERS } from '../../problem/papers';
import type { Problem } from '../../problem/problem';
import { defineScheme, type Status, type Stepper } from '../../problem/scheme';
import { number } from '../../problem/settings';
import { inverseOf } from './mode-inverse';
import { combination, identity, product } from './mode-matrix';
import { PERIODIC_PDE } from './periodic-pde';
import { SpectralSystem, type Spectra } from './spectral-system';

/** A failed iteration counts as a blow-up once the first field has grown by this factor. */
const COLLAPSE_GROWTH = 10;

/** Stores a - b, and returns its Euclidean norm. */
function subtract(out: Float64Array, a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let j = 0; j < out.length; j++) {
    out[j] = a[j] - b[j];
    sum += out[j] * out[j];
  }
  return Math.sqrt(sum);
}

/** Prepares the largest change of a field at the nodes, relative to max(1, max|field|); or a bound above `tolerance`. */
function relativeChange(
  system: SpectralSystem,
  now: Spectra,
  before: Spectra,
  tolerance: number,
): () => number {
  const { space, form } = system;
  const fields = form.components.flatMap(({ timeOrder }, index) => (timeOrder === 0 ? index : []));
  const [change, nodal] = [system.state(), space.nodalVector()];
  const largest = (spectra: ComplexVector[]): number => {
    let square = 0;
    for (const index of fields) {
      space.inverse(spectra[index], nodal);
      const re = nodal.re.array;
      const im = nodal.im?.array;
      for (let j = 0; j < re.length; j++) square = Math.max(square, re[j] * re[j] + (im ? im[j] * im[j] : 0));
    }
    return Math.sqrt(square);
  };
  return () => {
    // The coefficients bound the change from below and the fields from above, which spares most transforms.
    let least = 0;
    let scale = 1;
    for (const index of fields) {
      const re = subtract(change[index].re.array, now[index].re.array, before[index].re.array);
      const im = subtract(change[index].im.array, now[index].im.array, before[index].im.array);
      least = Math.max(least, re, im);
      scale = Math.max(scale, 2 * space.arena.sumOfParts(now[index]));
    }
    if (!(least <= tolerance * scale)) return least / scale;
    const absolute = largest(change);
    return absolute <= tolerance ? absolute : absolute / Math.max(1, largest(now));
  };
}

function midpointStepper(problem: Problem, tolerance: number, maxIterations: number): Stepper {
  const { model, grid, initial } = problem;
  const { dt } = problem.time;
  const system = new SpectralSystem(model as PdeModel, grid, { flatNyquist: true });
  const { linear, weights, components } = system.form;
  const one = identity(components.length, system.space.modes);
  const solve = inverseOf(combination([1, one], [-dt / 2, linear]), system.space.modes);
  if (!solve) {
    const cause = `A linear mode grows at the rate 2/dt = ${formatNumber(2 / dt)}, where the midpoint rule has no solution.`;
    throw new InputError(`${cause} Change the step.`, { key: 'time.dt' });
  }
  const [state, guess, middle, next] = [initial.state, undefined, undefined, undefined].map((values) =>
    system.state(values),
  );
  const terms = system.terms();
  const ownRates = linear.map((entries, row) =>
    components[row + 1]?.timeOrder === 1 ? entries : entries.map(() => undefined),
  );
  const predict = system.combine(guess, [combination([1, one], [dt / 2, ownRates]), state]);
  const evaluate = system.evaluate(terms, guess);
  const sweep = system.combine(
    middle,
    [solve, state],
    [combination([dt / 2, product(solve, weights)]), terms],
  );
  const extrapolate = system.combine(next, [combination([2, one]), middle], [combination([-1, one]), state]);
  const measureChange = relativeChange(system, middle, guess, tolerance);
  const limit = blowUpLimit(problem);

  const failure = (): Status => {
    const { name } = model.fields[0];
    const [first, last] = [initial.state, system.nodalState(state)].map((of) => maxModulus(of[name]));
    return first > 0 && last > COLLAPSE_GROWTH * first ? 'blow-up' : 'not-converged';
  };
  return {
    step(t) {
      predict();
      for (let iteration = 0; iteration < maxIterations; iteration++) {
        evaluate(t + dt / 2);
        sweep();
        const change = terms.length === 0 ? 0 : measureChange();
        if (!Number.isFinite(change)) break;
        if (change <= tolerance) {
          extrapolate();
          if (!system.isBounded(next, limit)) return 'blow-up';
          system.copy(state, next);
          return 'running';
        }
        system.copy(guess, middle);
      }
      return failure();
    },
    read: () => ({ state: system.nodalState(state) }),
  };
}

export const multisymplecticSpectral = defineScheme({
  ...PERIODIC_PDE,
  id: 'multisymplectic-spectral',
  name: 'Multisymplectic Fourier',
  summary:
    'Fourier collocation with the implicit midpoint rule. It is symplectic and keeps quadratic invariants, so the energy does not drift in a long run. Each step solves the linear part mode by mode and iterates on the rest.',
  formula: [
    String.raw`\hat m = \hat u^n + \tfrac{\Delta t}{2}\left(L\hat m + N(\hat m)\right)`,
    String.raw`\hat u^{n+1} = 2\hat m - \hat u^n`,
  ],
  source: PAPERS['klein-gordon-zakharov'],
  order: () => ({ space: 'spectral', time: 2 }),
  options: () => ({
    tolerance: number(1e-13, {
      above: 0,
      advanced: true,
      help: 'The iteration stops once the midpoint values change by less than this.',
    }),
    maxIterations: number(50, {
      min: 1,
      max: 10_000,
      integer: true,
      advanced: true,
      help: 'A step that needs more sweeps ends the run.',
    }),
  }),
  create: (problem, { tolerance, maxIterations }) => midpointStepper(problem, tolerance, maxIterations),
});
