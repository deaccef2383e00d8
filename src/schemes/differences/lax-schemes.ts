import { compileReal } from '../../language/evaluate';
import { add, mul, num, pow, symbol, type Expr } from '../../language/expr';
import { formatNumber } from '../../language/input-error';
import { print } from '../../language/print';
import { PAPERS } from '../../problem/papers';
import { info, warning, type Notice, type Problem } from '../../problem/problem';
import { defineScheme, type Stepper } from '../../problem/scheme';
import { flag } from '../../problem/settings';
import { scalarFormOf, scalarRefusal, type ScalarForm } from '../scalar-form';
import { cannotTreat } from '../term-names';
import { clampNotices, dispersion, explicitSpace, fluxDifference } from './explicit-space';
import { FAMILY, needsNodes } from './family';
import { LINE_BOUNDARIES, valueAt } from './line';
import { March } from './march';
import { degreeOf } from './polynomial';
import { discreteSpeed, speedRange } from './stability';
import { evenStencil, nodesOf, scaled } from './sweep';
import { euler } from './time-steppers';

const U = nodesOf('u');

/** Both schemes are Euler's method for the central differences, with a correction that depends on the step. */
function correctedEuler(problem: Problem, correction: Expr): Stepper {
  const { flux, mu } = scalarFormOf(problem.model);
  const { h } = problem.grid.x;
  const space = explicitSpace(problem, add(fluxDifference(flux, h), dispersion(mu, h), correction));
  return new March(problem, space, euler(space, problem.time.dt));
}

/** No wave may cross more than one cell in a step. The fastest are the longest or the shortest. */
function courantLimit(problem: Problem): number | undefined {
  const { mu } = scalarFormOf(problem.model);
  const { h } = problem.grid.x;
  const speeds = speedRange(problem).flatMap((speed) => [speed, discreteSpeed(speed, Math.PI, mu, h)]);
  const fastest = Math.max(...speeds.map(Math.abs));
  return fastest > 0 ? h / fastest : undefined;
}

function viscosityNotice({ model, grid, time }: Problem): Notice {
  const viscosity = `The averaging adds a viscosity h²/(2 dt) = ${formatNumber(grid.x.h ** 2 / (2 * time.dt), 3)}`;
  if (scalarFormOf(model).mu === 0) return info(`${viscosity}, so a smaller step smears more.`);
  return warning(
    `${viscosity}. With dispersion the scheme does not converge: stability ties dt to h³, so a finer grid smears more.`,
  );
}

export const laxFriedrichs = defineScheme({
  id: 'lax-friedrichs',
  name: 'Lax-Friedrichs',
  family: FAMILY,
  task: 'evolve',
  summary:
    "Euler's method, made stable by starting from the mean of the two neighbours. The mean acts as a viscosity h²/(2 dt), which captures shocks and smears everything else.",
  formula: [
    String.raw`u_j^{n+1} = \tfrac12(u_{j+1} + u_{j-1}) - \Delta t\left(D_1 f(u)_j + \mu D_3 u_j\right)`,
  ],
  source: PAPERS['kdv-finite-differences'],
  options: () => ({
    averaging: flag(true, {
      help: "Starts from the mean of the neighbours. Without it the scheme is Euler's, which is unstable for every step.",
    }),
  }),
  order: ({ averaging }) => ({ space: averaging ? 1 : 2, time: 1 }),
  refusal: ({ model }) =>
    scalarRefusal(model, ['dispersion', 'source'], {
      diffusion: 'with diffusion the shortest wave grows for every step',
    }),
  boundaries: () => LINE_BOUNDARIES,
  ...needsNodes,
  stableStep: (problem, { averaging }) => (averaging ? courantLimit(problem) : 0),
  notices: (problem, { averaging }) => [
    ...clampNotices(problem),
    ...(averaging ? [viscosityNotice(problem)] : []),
  ],
  create(problem, { averaging }) {
    const { source } = scalarFormOf(problem.model);
    if (!averaging) return correctedEuler(problem, source);
    const { dt } = problem.time;
    // At the node itself, a damping term would make the shortest wave grow.
    const meanSource = valueAt(source, evenStencil(U, 0, 0.5));
    return correctedEuler(problem, add(evenStencil(U, -1 / dt, 0.5 / dt), meanSource));
  },
});

/** c and eps of the speed c + eps u. */
function linearSpeed({ speed }: ScalarForm): [number, number] {
  const speedAt = compileReal(speed, ['u']);
  return [speedAt(0), speedAt(1) - speedAt(0)];
}

/** The terms of u_tt/2 that the scheme keeps. */
function halfAcceleration(form: ScalarForm, h: number, stabilised: boolean): Expr {
  const [c, eps] = linearSpeed(form);
  const m = form.mu / h ** 2;
  const fourth = evenStencil(U, 6, -4, 1);
  const terms = [
    scaled(c ** 2 / 2, evenStencil(U, -2, 1)),
    scaled(
      (c * eps) / 2,
      evenStencil((offset) => pow(U(offset), num(2)), -2, 1),
    ),
    scaled(c * m, fourth),
  ];
  if (stabilised)
    terms.push(scaled(eps * m, mul(U(0), fourth)), scaled(m ** 2 / 2, evenStencil(U, -20, 15, -6, 1)));
  return scaled(1 / h ** 2, add(...terms));
}

/** The missing term (eps u)² u_xx/2 lets the shortest wave grow by a factor 1 + 2 (eps u dt/h)² a step. */
function missingTermNotices(problem: Problem): Notice[] {
  const [c] = linearSpeed(scalarFormOf(problem.model));
  const { dt, steps } = problem.time;
  const nonlinearSpeed = Math.max(...speedRange(problem).map((speed) => Math.abs(speed - c)));
  if (2 * steps * ((nonlinearSpeed * dt) / problem.grid.x.h) ** 2 < 10) return [];
  return [
    warning(
      'The scheme omits the terms in the square of the nonlinearity, which are not small here. It is then of first order in time, and short waves may grow: take a smaller step.',
    ),
  ];
}

export const laxWendroff = defineScheme({
  id: 'lax-wendroff',
  name: 'Lax-Wendroff',
  family: FAMILY,
  task: 'evolve',
  summary:
    'A Taylor step whose second time derivative is taken from the equation. It damps only the shortest waves, so a front leaves a clean train. Terms in the square of the nonlinearity are left out, so it is of second order in time only for weak waves.',
  formula: [
    String.raw`u^{n+1} = u - \Delta t\left(D_1 f(u) + \mu D_3 u\right) + \frac{\Delta t^2}{h^2}\left(\tfrac{c^2}{2}\delta^2 u + \tfrac{c\varepsilon}{2}\delta^2 u^2 + c m\,\delta^4 u + \varepsilon m\,u\,\delta^4 u + \tfrac{m^2}{2}\delta^6 u\right)`,
    String.raw`f = c u + \tfrac12\varepsilon u^2,\qquad m = \mu/h^2`,
  ],
  source: PAPERS['kdv-finite-differences'],
  options: () => ({
    stabilised: flag(true, { help: 'Keeps the last two terms. Without them dispersion makes it blow up.' }),
  }),
  order: ({ stabilised }) => ({ space: 2, time: stabilised ? 2 : 1 }),
  refusal({ model }) {
    const refusal = scalarRefusal(model, ['dispersion']);
    if (refusal) return refusal;
    const { flux, field } = scalarFormOf(model);
    const [excess] = (flux.kind === 'sum' ? flux.args : [flux]).filter((term) => degreeOf(term) > 2);
    if (!excess) return undefined;
    const factors = excess.kind === 'product' ? excess.args : [excess];
    const shape = mul(...factors.filter((factor) => factor.kind !== 'number'));
    return cannotTreat(`(${print(valueAt(shape, symbol(field)))})_x`, 'its flux is at most quadratic');
  },
  boundaries: () => LINE_BOUNDARIES,
  ...needsNodes,
  stableStep: (problem, { stabilised }) =>
    stabilised || scalarFormOf(problem.model).mu === 0 ? courantLimit(problem) : 0,
  notices: (problem) => [...clampNotices(problem), ...missingTermNotices(problem)],
  create(problem, { stabilised }) {
    const correction = halfAcceleration(scalarFormOf(problem.model), problem.grid.x.h, stabilised);
    return correctedEuler(problem, scaled(problem.time.dt, correction));
  },
});
