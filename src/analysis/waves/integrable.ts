import { compileReal, evaluateNodal } from '../../language/evaluate';
import { add, mentions, mul, num, symbol } from '../../language/expr';
import { isPde, type Model, type PdeModel } from '../../language/model';
import { coefficientOf, isScalar } from '../../language/operator';
import { ABSORBER_TERM } from '../../problem/absorber';
import { findScalarForm } from '../../schemes/scalar-form';
import type { KdvTheory, NlsTheory, Theory } from './theory';

/** Values of u at which a formula must agree with a polynomial to be taken for it. */
const TRIALS = [-37, -2.3, -0.11, 0.013, 0.7, 3.1, 53];
const agree = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-9 * (Math.abs(a) + Math.abs(b));

/** The equation away from an absorbing layer. */
export const withoutAbsorber = (model: PdeModel): PdeModel => ({
  ...model,
  fields: model.fields.map((field) => ({
    ...field,
    terms: field.terms.filter(({ text }) => text !== ABSORBER_TERM),
  })),
});

function kdvTheory(model: PdeModel, level: number): KdvTheory | undefined {
  const form = findScalarForm(model);
  if (!form?.mu || [...form.parts.keys()].some((part) => part !== 'dispersion' && part !== 'advection'))
    return undefined;
  const speed = compileReal(form.speed, ['u']);
  const [behind, c, ahead] = [speed(-1), speed(0), speed(1)];
  const alpha = agree(ahead, behind) ? 0 : (ahead - behind) / 2;
  const alpha1 = agree(ahead - c, c - behind) ? 0 : (ahead + behind) / 2 - c;
  if ((!alpha && !alpha1) || !TRIALS.every((u) => agree(speed(u) - c, alpha * u + alpha1 * u * u)))
    return undefined;
  return { kind: 'kdv', c: speed(level), alpha: alpha + 2 * alpha1 * level, alpha1, mu: form.mu };
}

function nlsTheory({ fields: [field], inputs }: PdeModel): NlsTheory | undefined {
  const { name, inertia, linear, terms, timeOrder } = field;
  const others = ['x', 't', ...inputs.map((input) => input.name).filter((other) => other !== name)];
  const isSchrodinger =
    timeOrder === 1 &&
    isScalar(inertia) &&
    linear.every(
      ({ x, hilbert, coefficient }) => !hilbert && x >= 0 && x <= 2 && !coefficient[x === 1 ? 'im' : 're'],
    ) &&
    terms.every(({ operator, value }) => isScalar(operator) && !mentions(value, others));
  if (!isSchrodinger) return undefined;
  const weighted = terms.map(({ operator: [{ coefficient }], value }) =>
    mul(add(num(coefficient.re), mul(num(coefficient.im), symbol('i'))), value),
  );
  const u = { re: Float64Array.from(TRIALS), im: Float64Array.from(TRIALS).reverse() };
  const { re, im } = evaluateNodal(add(...weighted), { [name]: u }, TRIALS.length);
  if (!im) return undefined;
  const power = (j: number): number => u.re[j] ** 2 + u.im[j] ** 2;
  const [a, g] = [coefficientOf(linear, { x: 2 }).im, im[0] / (power(0) * u.re[0])];
  const isCubic = TRIALS.every(
    (_, j) => agree(re[j], -g * power(j) * u.im[j]) && agree(im[j], g * power(j) * u.re[j]),
  );
  return isCubic && a * g > 0 ? { kind: 'nls', c: 0 - coefficientOf(linear, { x: 1 }).re, a, g } : undefined;
}

/** Recognises KdV, mKdV, Gardner's equation and the focusing cubic NLS, however they were written. */
export function theoryOf(model: Model, level = 0): Theory | undefined {
  if (!isPde(model) || model.dimensions !== 1 || model.fields.length > 1) return undefined;
  const inner = withoutAbsorber(model);
  if (!inner.fields[0].complex) return kdvTheory(inner, level);
  return level === 0 ? nlsTheory(inner) : undefined;
}
