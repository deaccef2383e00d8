import { compileNodal } from '../../language/evaluate';
import { mul, num, symbol, type Expr } from '../../language/expr';
import { formatNumber, InputError } from '../../language/input-error';
import type { FieldEquation, Input, LinearTerm, PdeModel, Term } from '../../language/model';
import { addOperators, coefficientOf, compose, scaleOperator } from '../../language/operator';
import { cAbs, complex, type Complex } from '../../math/complex';
import { heights, indexOfMaxAbs, maxAbs, type Values } from '../../math/values';
import { pointsOf } from '../../problem/grid';
import type { Problem } from '../../problem/problem';
import { withoutAbsorber } from '../waves/integrable';

/** As a share of the range of a field: a smaller slope at an end is flat, and a smaller level is zero. */
const FLAT = 1e-3;
/** The differences that give a slope step this far, in units of the nudge, and are of fourth order. */
const STENCIL = [
  [1, 2 / 3],
  [-1, -2 / 3],
  [2, -1 / 12],
  [-2, 1 / 12],
];

/** The equation for small waves on a constant state, in two equal forms. */
export interface Linearised {
  /** Everything is in the linear operators. */
  merged: PdeModel;
  /** What was a term is one still, so that a scheme treats it as it treats the real one. */
  split: PdeModel;
}

/** The value at a flat left end, or else the mean. A complex field turns unless it is zero, so it has no other. */
export function backgroundLevel({ re, im }: Values): number {
  if (im) return 0;
  const range = maxAbs(re.map((value) => value - re[0]));
  const isFlat = Math.abs(re[1] - re[0]) <= FLAT * range;
  const level = isFlat ? re[0] : re.reduce((sum, value) => sum + value) / re.length;
  return Math.abs(level) <= FLAT * range ? 0 : level;
}

/** The node at which the first field is furthest from its background. */
export function peakNode({ model, initial }: Problem): number {
  const values = initial.state[model.fields[0].name];
  const level = backgroundLevel(values);
  return indexOfMaxAbs(heights(values).map((value) => value - level));
}

/** By term: its derivative in one input, with the first field at `level` and x, y at the peak. */
function slopeFinder(problem: Problem, model: PdeModel, level: number): (term: Term, by: Input) => Complex {
  const [{ x, y }, peak] = [pointsOf(problem.grid), peakNode(problem)];
  const place = { x: x[peak], y: y?.[peak] ?? 0, t: problem.time.start };
  const restOf = ({ field, timeOrder, operator }: Input): number =>
    timeOrder
      ? 0
      : coefficientOf(operator).re *
        (field === model.fields[0].name ? level : backgroundLevel(problem.initial.state[field]));

  return (term, by) => {
    const nudge = 2 ** -12 * Math.max(1, Math.abs(restOf(by)));
    const inputs = model.inputs.map((input) => [
      input.name,
      { re: Float64Array.from(STENCIL, ([step]) => restOf(input) + (input === by ? step * nudge : 0)) },
    ]);
    const [{ re, im }] = compileNodal([term.value])({ ...Object.fromEntries(inputs), ...place }, 4);
    const [real, imaginary] = [re, im ?? new Float64Array(4)].map((part) => {
      const slope = STENCIL.reduce((sum, [, weight], j) => sum + weight * part[j], 0);
      return Math.abs(slope) <= 1e-9 * maxAbs(part) + 1e-12 * nudge ? 0 : slope / nudge;
    });
    if (Number.isFinite(real + imaginary)) return complex(real, imaginary);
    throw new InputError(
      `The term "${term.text}" has no slope at the level ${formatNumber(level)}. Choose another level.`,
      { key: 'stability.level' },
    );
  };
}

function withLinearTerms(equation: FieldEquation, added: LinearTerm[]): FieldEquation {
  const all = [...equation.couplings, ...added];
  const sumOf = (field: string, timeOrder: number): LinearTerm['operator'] =>
    addOperators(
      ...all
        .filter((term) => term.field === field && term.timeOrder === timeOrder)
        .map((term) => term.operator),
    );
  const others = [...new Set(all.map(({ field }) => field))].filter((field) => field !== equation.name);
  return {
    ...equation,
    linear: addOperators(equation.linear, sumOf(equation.name, 0)),
    damping: addOperators(equation.damping, sumOf(equation.name, 1)),
    couplings: others
      .flatMap((field) =>
        [0, 1].map((timeOrder) => ({ field, timeOrder, operator: sumOf(field, timeOrder) })),
      )
      .filter(({ operator }) => operator.length > 0),
    terms: [],
  };
}

/** Freezes the coefficients, and drops forcing and the absorbing layer. */
export function linearise(problem: Problem, level: number): Linearised {
  const model = withoutAbsorber(problem.model as PdeModel);
  const slopeOf = slopeFinder(problem, model, level);
  const parts = model.fields.map(({ terms }) =>
    terms
      .flatMap((term) => model.inputs.map((input) => ({ term, input, slope: slopeOf(term, input) })))
      .filter(({ slope }) => cAbs(slope) > 0),
  );
  const times = (factor: Expr, { name }: Input): Expr => mul(factor, symbol(name));
  const merged = model.fields.map((field, index) =>
    withLinearTerms(
      field,
      parts[index].map(({ term, input, slope }) => ({
        ...input,
        operator: scaleOperator(compose(term.operator, input.operator), slope),
      })),
    ),
  );
  const split = model.fields.map((field, index) => ({
    ...field,
    terms: parts[index].flatMap(({ term, input, slope: { re, im } }) => [
      ...(re ? [{ ...term, value: times(num(re), input) }] : []),
      ...(im ? [{ ...term, value: times(mul(num(im), symbol('i')), input) }] : []),
    ]),
  }));
  return { merged: { ...model, fields: merged }, split: { ...model, fields: split } };
}
