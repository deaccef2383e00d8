import { add, mul, num, type Expr } from '../../language/expr';
import { PAPERS } from '../../problem/papers';
import { warning, type Notice, type Problem } from '../../problem/problem';
import { defineScheme } from '../../problem/scheme';
import { choice, number } from '../../problem/settings';
import { findScalarForm, scalarFormOf, scalarRefusal, type Part, type ScalarForm } from '../scalar-form';
import { clampNotices, dispersion, explicitSpace, fluxDifference, type Auxiliary } from './explicit-space';
import { FAMILY, needsNodes } from './family';
import { LINE_BOUNDARIES, valueAt } from './line';
import { March } from './march';
import { degreeOf } from './polynomial';
import { discreteSpeed, leapfrogNotices, stepLimit } from './stability';
import { at, evenStencil, nodesOf, oddStencil, scaled } from './sweep';
import { euler, leapfrog, refinedEuler } from './time-steppers';

const U = nodesOf('u');
const TREATED: Part[] = ['dispersion', 'source', 'advection', 'varyingSpeed'];
const REASONS = { diffusion: 'leapfrog is unstable for diffusion' };

function stableStep(problem: Problem): number | undefined {
  const { mu, gamma } = scalarFormOf(problem.model);
  const { h } = problem.grid.x;
  return stepLimit(
    problem,
    1,
    (speed, angle) =>
      (discreteSpeed(speed, angle, mu, h) * Math.sin(angle)) / h + (gamma * h) / (2 * Math.tan(angle / 2)),
  );
}

/** -a u_x - mu u_xxx + g. The near neighbours of the first two terms share one difference. */
function advectiveRate({ mu, source }: ScalarForm, speed: Expr, h: number): Expr {
  const near = add(scaled(-1 / (2 * h), speed), num(mu / h ** 3));
  return add(mul(near, oddStencil(U, 1)), oddStencil(U, 0, -mu / (2 * h ** 3)), source);
}

function meanSpeed({ speed }: ScalarForm): Expr {
  if (degreeOf(speed) <= 1) return valueAt(speed, scaled(1 / 3, evenStencil(U, 1, 1)));
  return scaled(
    1 / 3,
    evenStencil((offset) => valueAt(speed, U(offset)), 1, 1),
  );
}

export function zabuskyKruskalRate({ model, grid }: Problem): Expr {
  const form = scalarFormOf(model);
  return advectiveRate(form, meanSpeed(form), grid.x.h);
}

export const zabuskyKruskal = defineScheme({
  id: 'zabusky-kruskal',
  name: 'Zabusky-Kruskal',
  family: FAMILY,
  task: 'evolve',
  summary:
    'The leapfrog scheme with which solitons were discovered. Averaging the speed over three nodes makes it conserve a discrete momentum for KdV. It damps nothing, and dispersion ties the step to the cube of the spacing.',
  formula: [
    String.raw`u_j^{n+1} = u_j^{n-1} - \frac{\Delta t}{h}\,\bar a_j\,(u_{j+1} - u_{j-1}) - \frac{\mu\Delta t}{h^3}(u_{j+2} - 2u_{j+1} + 2u_{j-1} - u_{j-2})`,
    String.raw`\bar a_j = \tfrac13\left(a(u_{j-1}) + a(u_j) + a(u_{j+1})\right)`,
  ],
  source: PAPERS['kdv-finite-differences'],
  order: () => ({ space: 2, time: 2 }),
  refusal: ({ model }) => scalarRefusal(model, TREATED, REASONS),
  boundaries: () => LINE_BOUNDARIES,
  ...needsNodes,
  stableStep,
  notices: (problem) => [...clampNotices(problem), ...leapfrogNotices(problem)],
  create(problem) {
    const space = explicitSpace(problem, zabuskyKruskalRate(problem));
    const { dt } = problem.time;
    return new March(problem, space, leapfrog(space, dt, euler(space, dt)));
  },
});

/** The antiderivative with zero mean, by the trapezoidal rule. */
function runningSum(h: number, isLagged: boolean): Auxiliary {
  return (V, u, base, line) => {
    const { first, last, count } = line;
    const of = isLagged ? base : u;
    let sum = 0;
    let total = 0;
    for (let j = first; j <= last; j++) {
      total += V[j] = sum + 0.5 * of[j];
      sum += of[j];
    }
    const mean = total / count;
    for (let j = first; j <= last; j++) V[j] = h * (V[j] - mean);
    line.wrap(V);
  };
}

const PRIMITIVE_WARNINGS: Record<string, Notice[]> = {
  centered: [],
  shifted: [
    warning('The shifted antiderivative is of first order, and changes the energy whatever the step.'),
  ],
  lagged: [warning('The lagged antiderivative is of first order in time, and feeds energy into long waves.')],
};

export const leapfrogFd = defineScheme({
  id: 'leapfrog-fd',
  name: 'Leapfrog differences',
  family: FAMILY,
  task: 'evolve',
  summary:
    'Central differences in space and time, with the speed taken at the node itself. The antiderivative that rotation brings in is one running sum, so a step stays as cheap as for KdV.',
  formula: [
    String.raw`u_j^{n+1} = u_j^{n-1} + 2\Delta t\left(\gamma V_j - a(u_j)\,D_1 u_j - \mu D_3 u_j\right)`,
    String.raw`V_j = h\left(u_0 + \dots + u_{j-1} + \tfrac12 u_j\right) - \text{mean}`,
  ],
  source: PAPERS['gardner-ostrovsky'],
  options: () => ({
    nonlinear: choice(
      'advective',
      [
        { value: 'advective', help: 'The speed at the node times the difference of u.' },
        { value: 'conservative', help: 'The difference of the flux, which conserves mass exactly.' },
      ],
      { help: 'How the nonlinear term is differenced.' },
    ),
    primitive: choice(
      'centered',
      [
        { value: 'centered', help: 'The trapezoidal sum up to the node.' },
        { value: 'shifted', teaching: true, help: 'As printed: it sums one node too far, and is unstable.' },
        {
          value: 'lagged',
          teaching: true,
          help: 'From the older level, as in the published tables. Long waves gain energy slowly.',
        },
      ],
      { advanced: true, help: 'How the antiderivative of u is summed.' },
    ),
    startTolerance: number(1e-8, {
      min: 0,
      advanced: true,
      help: 'The first step is split into ever more Euler steps, until two results differ by no more than this.',
    }),
  }),
  order: ({ primitive }) => ({
    space: primitive === 'shifted' ? 1 : 2,
    time: primitive === 'lagged' ? 1 : 2,
  }),
  refusal: ({ model }, { nonlinear }) =>
    scalarRefusal(
      model,
      nonlinear === 'advective' ? [...TREATED, 'rotation'] : ['dispersion', 'source', 'rotation'],
      REASONS,
    ),
  boundaries: ({ model }) => (findScalarForm(model)?.gamma ? ['periodic'] : LINE_BOUNDARIES),
  ...needsNodes,
  stableStep,
  notices: (problem, { primitive }) => [
    ...clampNotices(problem),
    ...leapfrogNotices(problem),
    ...(scalarFormOf(problem.model).gamma ? PRIMITIVE_WARNINGS[primitive] : []),
  ],
  create(problem, { nonlinear, primitive, startTolerance }) {
    const form = scalarFormOf(problem.model);
    const { flux, mu, gamma, source } = form;
    const [{ h }, { dt }] = [problem.grid.x, problem.time];
    const local =
      nonlinear === 'advective'
        ? advectiveRate(form, form.speed, h)
        : add(fluxDifference(flux, h), dispersion(mu, h), source);
    const rate = add(local, scaled(gamma, at('V', primitive === 'shifted' ? 1 : 0)));
    const space = explicitSpace(problem, rate, gamma ? runningSum(h, primitive === 'lagged') : undefined);
    return new March(problem, space, leapfrog(space, dt, refinedEuler(space, dt, startTolerance)));
  },
});
