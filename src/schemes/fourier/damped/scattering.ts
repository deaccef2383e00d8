import { cAdd, cDiv, cMul, complex, cScale, cSub, type Complex } from '../../../math/complex';

/** The potential of the bad Boussinesq equation's spectral problem, at an odd number of even nodes. */
export interface Potential {
  start: number;
  h: number;
  u: Float64Array;
  ux: Float64Array;
  /** The antiderivative of u_t that vanishes on the left. */
  v: Float64Array;
}

export const ONE = complex(1);
export const onCircle = (angle: number): Complex => complex(Math.cos(angle), Math.sin(angle));
export const inverse = (k: Complex): Complex => cDiv(ONE, k);

/** w^m k, where w = exp(2πi/3). */
export const turned = (k: Complex, m: number): Complex => cMul(onCircle((2 * Math.PI * m) / 3), k);

/** The eigenvalue l_m(k) of the problem without a potential. */
export const eigenvalue = (k: Complex, m: number): Complex =>
  cMul(complex(0, 1 / (2 * Math.sqrt(3))), cAdd(turned(k, m), inverse(turned(k, m))));

/** The data u(-x) and -v(-x), whose waves run the other way. */
export function mirrored({ start, h, u, ux, v }: Potential): Potential {
  const opposite = (values: Float64Array): Float64Array => values.toReversed().map((value) => -value);
  return { start: -start - h * (u.length - 1), h, u: u.toReversed(), ux: opposite(ux), v: opposite(v) };
}

/**
 * Column 1, 2 or 3 of the Jost matrix that is the identity at the node `from`, at the node `to`.
 * Runge-Kutta takes two intervals a step, so the nodes must lie an even number apart.
 */
function jostColumn(
  { h, u, ux, v }: Potential,
  k: Complex,
  column: number,
  from: number,
  to: number,
): Complex[] {
  const l = [1, 2, 3].map((m) => eigenvalue(k, m));
  const shifts = l.map((value) => cSub(value, l[column - 1]));
  const weights = l.map((value) => inverse(cAdd(cScale(cMul(value, value), 3), complex(1 / 4))));
  // Real and imaginary parts alternate.
  const [y, stage, slope, sum] = [0, 1, 2, 3].map(() => new Float64Array(6));
  const findSlope = (node: number): void => {
    let re = 0;
    let im = 0;
    for (let m = 0; m < 3; m++) {
      const factorRe = -ux[node] / 4 - (u[node] / 2) * l[m].re;
      const factorIm = -v[node] / (4 * Math.sqrt(3)) - (u[node] / 2) * l[m].im;
      re += factorRe * stage[2 * m] - factorIm * stage[2 * m + 1];
      im += factorRe * stage[2 * m + 1] + factorIm * stage[2 * m];
    }
    for (let m = 0; m < 3; m++) {
      const shift = shifts[m];
      const weight = weights[m];
      slope[2 * m] = shift.re * stage[2 * m] - shift.im * stage[2 * m + 1] + weight.re * re - weight.im * im;
      slope[2 * m + 1] =
        shift.re * stage[2 * m + 1] + shift.im * stage[2 * m] + weight.re * im + weight.im * re;
    }
  };
  const way = Math.sign(to - from);
  const step = 2 * way * h;
  y[2 * column - 2] = 1;
  for (let node = from; way * (to - node) > 0; node += 2 * way) {
    stage.set(y);
    sum.fill(0);
    for (let index = 0; index < 4; index++) {
      findSlope(node + way * ((index + 1) >> 1));
      for (let j = 0; j < 6; j++) {
        sum[j] += (index % 3 === 0 ? 1 : 2) * slope[j];
        stage[j] = y[j] + (index < 2 ? step / 2 : step) * slope[j];
      }
    }
    for (let j = 0; j < 6; j++) y[j] += (step / 6) * sum[j];
  }
  return [0, 2, 4].map((at) => complex(y[at], y[at + 1]));
}

/** A column of X, the Jost matrix that is the identity at the right end. */
export const fromRight = (data: Potential, k: Complex, column: number, node = 0): Complex[] =>
  jostColumn(data, k, column, data.u.length - 1, node);

/** A column of Y, the Jost matrix that is the identity at the left end. */
export const fromLeft = (data: Potential, k: Complex, column: number, node = data.u.length - 1): Complex[] =>
  jostColumn(data, k, column, 0, node);

export const s11 = (data: Potential, k: Complex): Complex => fromRight(data, k, 1)[0];

export const squaredModulus = ({ re, im }: Complex): number => re * re + im * im;

/** r(k) = (w² - k²)/(1 - w²k²), which is real on the unit circle. */
export function symmetryFactor(k: Complex): number {
  const square = cMul(k, k);
  return cDiv(cSub(turned(ONE, 2), square), cSub(ONE, turned(square, 2))).re;
}

/** g = 1 + r |s12/s11|², on the unit circle. */
export function jumpFactor(data: Potential, k: Complex, diagonal = s11(data, k)): number {
  return 1 + (symmetryFactor(k) * squaredModulus(fromRight(data, k, 2)[0])) / squaredModulus(diagonal);
}

/** The argument of the saddle point k1 on the ray x = ζ t. The other saddle point, k2, is its conjugate. */
export const saddleAngle = (zeta: number): number => Math.acos((zeta - Math.sqrt(8 + zeta * zeta)) / 4);
