import { coefficientOf, isScalar, monomial, symbolOn, type Operator } from '../language/operator';
import { multiplyModes, type FourierSpace, type Modes } from '../math/fft/fourier-space';
import { differentiateBounded, integrateBounded } from '../math/stencils';
import { addScaled, zeros, type Values } from '../math/values';
import { fourierSpaceOf, integrate, type Grid } from './grid';
import { withRamp } from './periods';

/** Derivatives and integrals of nodal values, for measuring: spectral on a periodic grid, of sixth order otherwise. */
export class Calculus {
  private readonly spaces: FourierSpace[] = [];
  private readonly symbols = [new Map<string, Modes>(), new Map<string, Modes>()];
  private readonly spectra = new WeakMap<Values, Modes>();

  constructor(readonly grid: Grid) {}

  spaceFor({ im }: Values): FourierSpace {
    return (this.spaces[Number(!!im)] ??= fourierSpaceOf(this.grid, !!im));
  }

  /** The Fourier coefficients on a periodic grid. They are kept with the values, which must not change after. */
  modesOf(values: Values): Modes {
    if (!this.spectra.has(values)) this.spectra.set(values, this.spaceFor(values).analyse(values));
    return this.spectra.get(values)!;
  }

  /**
   * An antiderivative has zero mean. On a bounded grid H has no meaning, and gives NaN.
   * `jump` is what real values gain over a periodic domain, as `jumpOf` finds it.
   */
  apply(operator: Operator, values: Values, jump = 0): Values {
    if (isScalar(operator) && operator[0]?.coefficient.re === 1 && operator[0].coefficient.im === 0)
      return values;
    if (!this.grid.periodic) return this.applyBounded(operator, values);
    if (jump !== 0) {
      const { re } = this.apply(operator, withRamp(values, -jump, this.grid));
      const level = (coefficientOf(operator, { x: 1 }).re * jump) / this.grid.x.length;
      return withRamp({ re: re.map((value) => value + level) }, coefficientOf(operator).re * jump, this.grid);
    }
    const space = this.spaceFor(values);
    const [symbols, key] = [this.symbols[Number(space.complex)], JSON.stringify(operator)];
    if (!symbols.has(key)) symbols.set(key, symbolOn(operator, space));
    return space.synthesise(multiplyModes(this.modesOf(values), symbols.get(key)!));
  }

  /** In x. A negative order is an antiderivative. */
  derivative(values: Values, order = 1, jump = 0): Values {
    return this.apply(monomial({ x: order }), values, jump);
  }

  integral(values: Float64Array): number {
    return integrate(this.grid, values);
  }

  private applyBounded(operator: Operator, values: Values): Values {
    const { x, y } = this.grid;
    const width = x.nodes.length;
    return operator.reduce((sum, term) => {
      const part = (of: Float64Array): Float64Array => {
        let result = term.x > 0 ? differentiateBounded(of, term.x, x.h, width, 1) : of;
        for (let order = term.x; order < 0; order++) result = integrateBounded(result, x.h, width);
        return y && term.y > 0 ? differentiateBounded(result, term.y, y.h, y.nodes.length, width) : result;
      };
      const applied = values.im ? { re: part(values.re), im: part(values.im) } : { re: part(values.re) };
      return addScaled(sum, applied, term.hilbert ? NaN : term.coefficient.re);
    }, zeros(values.re.length));
  }
}
