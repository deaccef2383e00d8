import type { Expr } from '../../language/expr';
import { formatNumber, InputError } from '../../language/input-error';
import { componentsOf, type Component, type FieldEquation, type PdeModel } from '../../language/model';
import { symbolOn, type Operator } from '../../language/operator';
import { multiplyModes, type FourierSpace, type Modes } from '../../math/fft/fourier-space';
import { constantModes, divideModes, type ModeMatrix } from './mode-matrix';

export interface SpectralChoices {
  /** Drop the terms' modes with |j| >= n/3. */
  dealias?: boolean;
  /** Take k = 0 at the Nyquist mode in even derivatives too. */
  flatNyquist?: boolean;
}

/**
 * A model as v' = linear v + weights FFT(terms), where v holds the Fourier coefficients of its components.
 * The weights include the inertia and the 1/points of the transform.
 */
export interface SpectralForm {
  components: Component[];
  linear: ModeMatrix;
  /** A row per component and a column per term. */
  weights: ModeMatrix;
  terms: Expr[];
}

export const isComplexModel = ({ fields }: PdeModel): boolean => fields.some((field) => field.complex);

function inverseInertia(
  { inertia, zeroMean, name }: FieldEquation,
  space: FourierSpace,
  flatNyquist: boolean,
): Modes {
  const symbol = symbolOn(inertia, space, flatNyquist);
  const singular = symbol.re.findIndex((re, mode) => Math.abs(re) + Math.abs(symbol.im[mode]) < 1e-12);
  if (singular >= 0) {
    const cause = `The time derivative of ${name} drops out at the wavenumber ${formatNumber(space.kx[singular])}, which this grid has.`;
    throw new InputError(`${cause} Change the length of the domain, or the sign of the mixed derivative.`, {
      key: 'grid.x',
    });
  }
  const one = constantModes(space.modes, 1);
  if (zeroMean) one.re = space.jx.map((j) => Number(j !== 0));
  return divideModes(one, symbol);
}

export function spectralForm(
  model: PdeModel,
  space: FourierSpace,
  { dealias = false, flatNyquist = false }: SpectralChoices = {},
): SpectralForm {
  const components = componentsOf(model);
  const indexOf = (field: string, timeOrder: number): number =>
    components.findIndex((entry) => entry.field.name === field && entry.timeOrder === timeOrder);
  const terms = model.fields.flatMap((field) => field.terms);
  const linear: ModeMatrix = components.map(() => components.map(() => undefined));
  const weights: ModeMatrix = components.map(() => terms.map(() => undefined));
  const isKept = (mode: number): boolean =>
    3 * Math.abs(space.jx[mode]) < space.x.n && 3 * Math.abs(space.jy[mode]) < (space.y?.n ?? 1);
  const filter = {
    re: space.jx.map((_, mode) => Number(!dealias || isKept(mode)) / space.points),
    im: new Float64Array(space.modes),
  };

  for (const field of model.fields) {
    const row = indexOf(field.name, field.timeOrder - 1);
    const inverse = inverseInertia(field, space, flatNyquist);
    const symbolOf = (operator: Operator): Modes =>
      multiplyModes(symbolOn(operator, space, flatNyquist), inverse);
    const own = [field.linear, field.damping].map((operator, timeOrder) => ({
      field: field.name,
      timeOrder,
      operator,
    }));
    for (const term of [...own, ...field.couplings].filter(({ operator }) => operator.length > 0)) {
      linear[row][indexOf(term.field, term.timeOrder)] = symbolOf(term.operator);
    }
    if (field.timeOrder === 2) linear[row - 1][row] = constantModes(space.modes, 1);
    for (const term of field.terms)
      weights[row][terms.indexOf(term)] = multiplyModes(symbolOf(term.operator), filter);
  }
  return { components, linear, weights, terms: terms.map(({ value }) => value) };
}
