import type { ComplexVector } from '../../kernels/wasm/arena';
import type { FieldEquation, PdeModel } from '../../language/model';
import { IDENTITY, type Operator } from '../../language/operator';
import { cScale, type Complex } from '../../math/complex';
import type { FourierSpace, NodalVector } from '../../math/fft/fourier-space';
import { fourierSpaceOf } from '../../problem/grid';
import type { Problem } from '../../problem/problem';
import { polynomialBasis } from './bases';
import { CellQuadrature } from './cell-quadrature';
import { galerkinSymbol, loadsOf, type Load, type Nonlocal } from './galerkin-form';
import { initialAt } from './initial-slopes';
import { SplineSpace } from './spline-space';

/** The periodic Galerkin equations M d' = L d + b(d, t). M and L are circulant, and b holds the loads. */
export class GalerkinSystem {
  readonly space: SplineSpace;
  readonly quadrature: CellQuadrature;
  readonly fourier: FourierSpace;
  readonly field: FieldEquation;
  readonly loads: Load[];
  /** The symbols of M and L, mode by mode. */
  readonly mass: Complex[];
  readonly linear: Complex[];
  private readonly nodal: NodalVector;

  constructor(
    readonly problem: Problem,
    readonly order: number,
    private readonly nonlocal: Nonlocal,
  ) {
    const { grid, model } = problem;
    this.space = new SplineSpace(grid, polynomialBasis(order, grid.x.h));
    this.quadrature = new CellQuadrature(grid.x, order);
    this.fourier = fourierSpaceOf(grid, false);
    this.nodal = this.fourier.nodalVector();
    [this.field] = (model as PdeModel).fields;
    this.loads = loadsOf(model);
    this.mass = this.symbolOf(this.field.inertia);
    this.linear = this.symbolOf(this.field.linear);
  }

  /** A factor for each mode, divided by n to undo the scaling of the transforms. */
  multiplier(factorOf: (mode: number) => Complex): ComplexVector {
    const { arena, points } = this.fourier;
    const factors = this.mass.map((_, mode) => cScale(factorOf(mode), 1 / points));
    return arena.complexFrom(
      factors.map(({ re }) => re),
      factors.map(({ im }) => im),
    );
  }

  /** Transforms one period of an array. */
  forward(values: Float64Array, spectrum: ComplexVector): void {
    const period = this.nodal.re.array;
    for (let j = 0; j < period.length; j++) period[j] = values[j];
    this.fourier.forward(this.nodal, spectrum);
  }

  /** The result is overwritten by the next transform. */
  inverse(spectrum: ComplexVector): Float64Array {
    this.fourier.inverse(spectrum, this.nodal);
    return this.nodal.re.array;
  }

  /** The spline that is nearest to the initial data in L2. */
  project(): Float64Array {
    const { space, quadrature, fourier } = this;
    const coefficients = new Float64Array(space.size);
    quadrature.integrate(initialAt(this.problem, quadrature.places), 0, coefficients);
    space.fold(coefficients);
    const re = Float64Array.from(this.symbolOf(IDENTITY), (overlap) => 1 / overlap.re);
    const inverse = { re, im: new Float64Array(re.length) };
    coefficients.set(fourier.multiply({ re: coefficients.subarray(0, space.unknowns) }, inverse).re);
    space.wrap(coefficients);
    return coefficients;
  }

  private symbolOf(operator: Operator): Complex[] {
    const symbol = galerkinSymbol(operator, this.order, this.problem.grid.x.h, this.nonlocal);
    return Array.from(this.fourier.kx, (k) => symbol(k));
  }
}
