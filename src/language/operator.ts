import { cAbs, cAdd, cMul, complex, type Complex } from '../math/complex';
import type { FourierSpace, Modes } from '../math/fft/fourier-space';

/** coefficient × ∂x^x ∂y^y H^hilbert. A negative `x` is an antiderivative, as in Ostrovsky's equation. */
export interface Monomial {
  x: number;
  y: number;
  hilbert: number;
  coefficient: Complex;
}

/** A linear operator in space with constant coefficients: like monomials merged, no zeros, lowest order first. */
export type Operator = readonly Monomial[];

export type Shape = Partial<Omit<Monomial, 'coefficient'>>;

export function monomial(
  { x = 0, y = 0, hilbert = 0 }: Shape = {},
  coefficient: Complex = complex(1),
): Operator {
  return cAbs(coefficient) === 0 ? [] : [{ x, y, hilbert, coefficient }];
}

export const IDENTITY = monomial();

const compare = (a: Monomial, b: Monomial): number => a.x - b.x || a.y - b.y || a.hilbert - b.hilbert;

export function addOperators(...operators: Operator[]): Operator {
  const merged: Monomial[] = [];
  for (const term of operators.flat().sort(compare)) {
    const last = merged.at(-1);
    if (last && compare(last, term) === 0) last.coefficient = cAdd(last.coefficient, term.coefficient);
    else merged.push({ ...term });
  }
  return merged.filter((term) => cAbs(term.coefficient) !== 0);
}

export function compose(first: Operator, second: Operator): Operator {
  return addOperators(
    ...first.flatMap((a) =>
      second.map((b) =>
        monomial(
          { x: a.x + b.x, y: a.y + b.y, hilbert: a.hilbert + b.hilbert },
          cMul(a.coefficient, b.coefficient),
        ),
      ),
    ),
  );
}

export const scaleOperator = (operator: Operator, factor: Complex): Operator =>
  compose(operator, monomial({}, factor));

export function coefficientOf(operator: Operator, { x = 0, y = 0, hilbert = 0 }: Shape = {}): Complex {
  return (
    operator.find((term) => term.x === x && term.y === y && term.hilbert === hilbert)?.coefficient ??
    complex(0)
  );
}

/** Whether the operator only multiplies by a number. */
export const isScalar = (operator: Operator): boolean =>
  operator.every(({ x, y, hilbert }) => !x && !y && !hilbert);

function integerPower(base: number, exponent: number): number {
  let result = 1;
  for (let n = Math.abs(exponent); n > 0; n--) result *= base;
  return exponent >= 0 ? result : base === 0 ? 0 : 1 / result;
}

const POWERS_OF_I = [complex(1), complex(0, 1), complex(-1), complex(0, -1)];

/**
 * What the operator multiplies exp(i (kx x + ky y)) by; H has the symbol -i sign kx, and an antiderivative is 0 at kx = 0.
 * At a Nyquist wavenumber k and -k are one mode, so the parts that are odd in it are left out.
 */
export function symbolAt(
  operator: Operator,
  kx: number,
  ky = 0,
  nyquistX = false,
  nyquistY = false,
): Complex {
  const sum = complex(0);
  for (const { x, y, hilbert, coefficient } of operator) {
    if ((nyquistX && (x + hilbert) % 2 !== 0) || (nyquistY && y % 2 !== 0)) continue;
    const size = integerPower(kx, x) * integerPower(ky, y) * integerPower(Math.sign(kx), hilbert);
    const turn = POWERS_OF_I[(x + y - hilbert) & 3];
    sum.re += size * (coefficient.re * turn.re - coefficient.im * turn.im);
    sum.im += size * (coefficient.re * turn.im + coefficient.im * turn.re);
  }
  return sum;
}

/** The symbol at every mode of a space. With `flatNyquist` the Nyquist wavenumber counts as 0 in even derivatives too. */
export function symbolOn(operator: Operator, space: FourierSpace, flatNyquist = false): Modes {
  const [re, im] = [new Float64Array(space.modes), new Float64Array(space.modes)];
  for (let mode = 0; mode < space.modes; mode++) {
    const nyquistX = 2 * space.jx[mode] === space.x.n;
    const nyquistY = 2 * space.jy[mode] === space.y?.n;
    const kx = flatNyquist && nyquistX ? 0 : space.kx[mode];
    const ky = flatNyquist && nyquistY ? 0 : space.ky[mode];
    ({ re: re[mode], im: im[mode] } = symbolAt(operator, kx, ky, nyquistX, nyquistY));
  }
  return { re, im };
}
