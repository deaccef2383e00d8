import { componentsOf, isPde, type FieldEquation, type PdeModel } from '../language/model';
import { symbolAt, type Operator } from '../language/operator';
import { cAbs, cAdd, cDiv, cMul, complex, cScale, cSqrt, type Complex } from '../math/complex';
import { warning } from '../problem/problem';
import type { Analysis } from './probe';

type Wavevector = [kx: number, ky: number];
type Matrix = Complex[][];

/** Far beyond any grid, so that the highest derivatives decide. */
const [HIGH, HIGHER] = [1e7, 1e9];
const SQUARINGS = 20;
/** In a coupled system, slower growth than this share of the largest frequency cannot be told from rounding. */
const DISCERNIBLE = 1e-3;

const rateOf = ({ inertia }: FieldEquation, operator: Operator, k: Wavevector): Complex =>
  cDiv(symbolAt(operator, ...k), symbolAt(inertia, ...k));

function growthAlone(field: FieldEquation, k: Wavevector): number {
  const linear = rateOf(field, field.linear, k);
  if (field.timeOrder === 1) return linear.re;
  // The roots of λ² = damping λ + linear, the smaller one from their product to avoid cancellation.
  const half = cScale(rateOf(field, field.damping, k), 0.5);
  const root = cSqrt(cAdd(cMul(half, half), linear));
  const larger = cAdd(half, cScale(root, half.re * root.re + half.im * root.im < 0 ? -1 : 1));
  return cAbs(larger) === 0 ? 0 : Math.max(larger.re, -cDiv(linear, larger).re);
}

/** The matrix A of v_t = A v for one wave, where v holds the components. It leaves the terms out. */
export function linearPart(model: PdeModel, k: Wavevector): Matrix {
  const components = componentsOf(model);
  return components.map(({ field: { name }, timeOrder }) => {
    const field = model.fields.find((other) => other.name === name)!;
    const own = [field.linear, field.damping].map((operator, order) => ({
      field: name,
      timeOrder: order,
      operator,
    }));
    return components.map((of) => {
      if (timeOrder < field.timeOrder - 1) return complex(Number(of.field === field && of.timeOrder === 1));
      const term = [...own, ...field.couplings].find(
        (other) => other.field === of.field.name && other.timeOrder === of.timeOrder,
      );
      return rateOf(field, term?.operator ?? [], k);
    });
  });
}

/** By Gelfand's formula: the norm of a high power, which is formed by squaring. */
function spectralRadius(matrix: Matrix): number {
  let logarithm = 0;
  for (let squaring = 0; squaring < SQUARINGS; squaring++) {
    const norm = Math.max(...matrix.flat().map(cAbs));
    if (norm === 0) return 0;
    logarithm += Math.log(norm) / 2 ** squaring;
    const unit = matrix.map((row) => row.map((entry) => cScale(entry, 1 / norm)));
    matrix = unit.map((row) =>
      row.map((_, j) => row.map((entry, m) => cMul(entry, unit[m][j])).reduce(cAdd)),
    );
  }
  return Math.exp(logarithm);
}

/** Shifted far to the right, the eigenvalue with the largest real part becomes the one of the largest modulus. */
function growthCoupled(model: PdeModel, k: Wavevector): number {
  const matrix = linearPart(model, k);
  const radius = spectralRadius(matrix);
  const shift = 10 * radius;
  const shifted = matrix.map((row, j) => row.with(j, cAdd(row[j], complex(shift))));
  const growth = spectralRadius(shifted) - Math.hypot(shift, radius);
  return growth > DISCERNIBLE * shift ? growth : 0;
}

/** Whether the linear part with constant coefficients lets ever shorter waves grow ever faster. */
export function isIllPosed(model: PdeModel): boolean {
  const isCoupled = model.fields.filter(({ couplings }) => couplings.length > 0).length > 1;
  const growth = (k: Wavevector): number =>
    isCoupled ? growthCoupled(model, k) : Math.max(...model.fields.map((field) => growthAlone(field, k)));
  const across = model.dimensions === 2 ? [-1, 0, 1] : [0];
  const directions = [-1, 0, 1].flatMap((x) => across.filter((y) => x || y).map((y) => [x, y]));
  return directions.some(([x, y]) => {
    const [high, higher] = [HIGH, HIGHER].map((k) => growth([k * x, k * y]));
    return higher > Math.max(1, 3 * high);
  });
}

export const illPosedness: Analysis = ({ problem: { model, task } }) => {
  if (task !== 'evolve' || !isPde(model) || !isIllPosed(model)) return undefined;
  const text =
    'This problem is ill-posed: the shorter a wave, the faster it grows, without bound. Keeping more modes makes the result worse.';
  return { notices: [warning(text)] };
};
