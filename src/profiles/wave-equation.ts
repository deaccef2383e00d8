import { differentiate } from '../language/differentiate';
import { compileReal, evaluateNodal } from '../language/evaluate';
import { add, call, mentions, mul, num, substitute, symbol, type Expr } from '../language/expr';
import { InputError } from '../language/input-error';
import { isPde, type FieldEquation, type Model, type PdeModel, type Term } from '../language/model';
import {
  addOperators,
  compose,
  isScalar,
  monomial,
  scaleOperator,
  symbolAt,
  type Monomial,
  type Operator,
} from '../language/operator';
import { cAbs, cDiv, cMul, complex, cScale, cSub, type Complex } from '../math/complex';
import { indexOfMaxAbs } from '../math/values';
import { ABSORBER_TERM } from '../problem/absorber';
import type { Setup } from '../problem/problem';
import type { Balance, Motion, Multiplier, WaveEquation } from '../problem/profile-hints';
import { summandsOf } from './powers';

/** Stands in for kx = 0, so that a ratio of symbols takes its limit there. */
const NEARLY_ZERO = 1e-20;

const refuse = (reason: string): never => {
  throw new InputError(reason);
};

function onlyTerm({ fields, inputs }: PdeModel): Term {
  if (fields.length > 1) refuse(`It finds waves of one field, and this system has ${fields.length}.`);
  const { name } = fields[0];
  // A wave is the same with or without an absorbing layer far from it.
  const terms = fields[0].terms.filter(({ text }) => text !== ABSORBER_TERM);
  const names = inputs.map((input) => input.name);
  const derivatives = names.filter((input) => input !== name);
  for (const { value, text } of terms) {
    if (!mentions(value, names)) refuse(`The forcing "${text}" leaves no wave unchanged.`);
    if (mentions(value, ['t'])) refuse(`The term "${text}" changes with time.`);
    if (mentions(value, derivatives))
      refuse(`The term "${text}" is not a function of ${name} alone, or a derivative of one.`);
  }
  if (terms.length === 0) refuse('Without a nonlinear term there is no solitary wave.');
  if (terms.length > 1)
    refuse(`The terms "${terms[0].text}" and "${terms[1].text}" stand under different derivatives.`);
  return terms[0];
}

/** The term as a unit complex number times a real force, for real values of the field. */
function realForce({ value, operator, text }: Term, field: FieldEquation): { force: Expr; phase: Complex } {
  const inU = substitute(value, new Map([[field.name, symbol('u')]]));
  const { coefficient } = operator[0];
  if (!field.complex) return { force: mul(num(coefficient.re), inU), phase: complex(1) };
  const [trials, places] = [Float64Array.of(0.31, 0.77, 1.43), Float64Array.of(0.93, -0.41, 0.17)];
  const valuesAt = (turn: Complex): Complex[] => {
    const u = { re: trials.map((size) => size * turn.re), im: trials.map((size) => size * turn.im) };
    const { re, im } = evaluateNodal(inU, { u, x: { re: places }, y: 0.2 }, trials.length);
    return [...re].map((part, j) => cDiv(cMul(coefficient, complex(part, im?.[j])), turn));
  };
  const [plain, turned] = [valuesAt(complex(1)), valuesAt(complex(0.6, 0.8))];
  const largest = plain[indexOfMaxAbs(plain.map(cAbs))];
  const phase = cAbs(largest) > 0 ? cScale(largest, 1 / cAbs(largest)) : complex(0, 1);
  const roundOff = 1e-10 * cAbs(largest);
  if (plain.some((entry, j) => cAbs(cSub(entry, turned[j])) > roundOff))
    refuse(`The term "${text}" depends on the phase of ${field.name}.`);
  if (plain.some((entry) => Math.abs(cDiv(entry, phase).im) > roundOff))
    refuse(`The term "${text}" feeds or drains a wave.`);
  const { re, im } = cDiv(coefficient, phase);
  const factor = add(num(re), mul(num(im), symbol('i')));
  return { force: add(...summandsOf(inU).map((term) => call('re', mul(factor, term)))), phase };
}

/** The part of the force that is linear in u, which belongs in the symbol. */
function slopeAtZero(force: Expr, text: string): number {
  if (compileReal(force, ['u'])(0)) refuse(`The term "${text}" does not vanish with the field.`);
  const slope = compileReal(differentiate(force, 'u'), ['u']);
  return Number.isFinite(slope(0)) ? slope(0) : 0;
}

function ratio(top: Operator, bottom: Operator, kx: number, ky: number): Complex {
  return cDiv(symbolAt(top, kx || NEARLY_ZERO, ky), symbolAt(bottom, kx || NEARLY_ZERO, ky));
}

/** The terms with time derivatives, moved to the left, where ∂t is i frequency - speed ∂x. */
function timeParts(field: FieldEquation, speed: number, frequency: number): Operator[] {
  const rate = addOperators(monomial({}, complex(0, frequency)), monomial({ x: 1 }, complex(-speed)));
  return [
    compose(field.inertia, field.timeOrder === 2 ? compose(rate, rate) : rate),
    scaleOperator(compose(field.damping, rate), complex(-1)),
  ];
}

function checkConservative(field: FieldEquation, divisor: Operator, frequency: number): void {
  const { name } = field;
  const nameOf = ({ x, y, hilbert }: Monomial): string => {
    const plain = x < 0 ? `the integral of ${name}` : `${name}_${'x'.repeat(x)}${'y'.repeat(y)}`;
    return hilbert ? `H(${plain.replace(/_$/, '')})` : plain.replace(/_$/, '');
  };
  const [inertia, damping] = timeParts(field, 0.7, frequency);
  const parts: [string, Operator][] = [
    [`${name}_${'t'.repeat(field.timeOrder)}`, inertia],
    [`${name}_t`, damping],
    ...field.linear.map((term): [string, Operator] => [nameOf(term), [term]]),
  ];
  for (const [label, operator] of parts) {
    const value = ratio(operator, divisor, 0.83, 0.59);
    if (Math.abs(value.im) > 1e-12 * cAbs(value))
      refuse(`The term in ${label} is out of phase with the nonlinear one, so it feeds or drains a wave.`);
  }
}

/** The wavenumber at which the symbol is level, by Newton's method from 0. */
function levelPoint(multiplier: Multiplier): number {
  let k = 0;
  for (let count = 0; count < 30; count++) {
    const [before, here, after] = [-0.25, 0, 0.25].map((step) => multiplier(k + step, 0));
    if (after === before) break;
    k -= (0.125 * (after - before)) / (after - 2 * here + before);
  }
  return k;
}

function derive(model: PdeModel): WaveEquation {
  const term = onlyTerm(model);
  const [field] = model.fields;
  const { force, phase } = realForce(term, field);
  const rotates = field.complex && isScalar(term.operator);
  const potential = mentions(force, ['x', 'y']) ? term.text : undefined;
  if (potential && !rotates) refuse(`The term "${potential}" changes along the wave's path.`);
  const slope = potential ? 0 : slopeAtZero(force, term.text);

  // Dividing by the derivatives around the nonlinear term integrates the equation from the far field.
  const monic = scaleOperator(term.operator, cDiv(phase, term.operator[0].coefficient));
  const divisor = monic.some(({ y }) => y > 0) ? monic : monic.slice(0, 1);
  checkConservative(field, divisor, rotates ? 0.9 : 0);
  if (ratio(monic, divisor, 0.83, 0.59).im !== 0) refuse(`The term "${term.text}" feeds or drains a wave.`);
  const weight: Multiplier | undefined =
    divisor.length < monic.length ? (kx, ky) => ratio(monic, divisor, kx, ky).re : undefined;
  const own = addOperators(scaleOperator(field.linear, complex(-1)), scaleOperator(monic, complex(-slope)));
  const symbolOf = (speed: number, frequency: number): Multiplier => {
    const left = addOperators(own, ...timeParts(field, speed, frequency));
    return (kx, ky) => ratio(left, divisor, kx, ky).re;
  };

  const rotating = ({ speed, mu }: Motion): Balance => {
    const unshifted = symbolOf(speed, mu);
    const carrier = levelPoint(unshifted);
    // In first order the frequency is set so that the wave is as tall as at rest.
    const perFrequency = symbolOf(speed, mu + 1)(carrier, 0) - unshifted(carrier, 0);
    const atRest = symbolOf(0, mu);
    const excess = unshifted(carrier, 0) - atRest(levelPoint(atRest), 0);
    const frequency = field.timeOrder === 1 ? mu - excess / perFrequency : mu;
    const moving = symbolOf(speed, frequency);
    return { symbol: (kx, ky) => moving(kx + carrier, ky), carrier, frequency };
  };
  return {
    key: rotates ? 'mu' : 'speed',
    force: add(force, mul(num(-slope), symbol('u'))),
    potential,
    zeroMean: field.zeroMean,
    at: rotates ? rotating : ({ speed }) => ({ symbol: symbolOf(speed, 0), weight }),
  };
}

const derived = new WeakMap<Model, WaveEquation | string>();

/** The problem that the model's solitary waves solve, or else why it has none that an iteration can find. */
export function waveEquationOrReason({
  model,
  equation,
  params,
}: Pick<Setup, 'model' | 'equation' | 'params'>): WaveEquation | string {
  if (!derived.has(model)) {
    try {
      const other = 'It needs an equation whose waves travel.';
      derived.set(model, isPde(model) ? derive(model) : (equation.profile?.equation?.(params) ?? other));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      derived.set(model, error.fault.cause);
    }
  }
  return derived.get(model)!;
}

export function waveEquationOf(setup: Pick<Setup, 'model' | 'equation' | 'params'>): WaveEquation {
  const found = waveEquationOrReason(setup);
  return typeof found === 'string' ? refuse(`No wave of this equation can be computed. ${found}`) : found;
}

/** Why an iteration cannot treat the equation: it has no waves to find, or the iteration's own objection. */
export function objectionTo(
  setup: Setup,
  objection: (equation: WaveEquation) => string | undefined,
): string | undefined {
  const found = waveEquationOrReason(setup);
  return typeof found === 'string' ? found : objection(found);
}
