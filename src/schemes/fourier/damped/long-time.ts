import { rateName } from '../../../language/model';
import { cAbs, cMul, complex, cScale, cSub } from '../../../math/complex';
import { interpolateLinearly } from '../../../math/interpolation';
import { maxAbs, tabulate, zeros, type Values } from '../../../math/values';
import { Calculus } from '../../../problem/calculus';
import { pointsOf } from '../../../problem/grid';
import { warning, type Notice, type Problem } from '../../../problem/problem';
import type { Progress } from '../../../problem/scheme';
import { emergingSoliton, type Soliton } from './emerging-soliton';
import {
  inverse,
  jumpFactor,
  mirrored,
  onCircle,
  s11,
  saddleAngle,
  squaredModulus,
  symmetryFactor,
  turned,
  type Potential,
} from './scattering';
import { resized } from './truncation';

/** What the scattering data of the bad Boussinesq equation say about late times. */
export interface Prediction {
  scalars: Record<string, number>;
  notices: Notice[];
  overlays(elapsed: number): Record<string, Values>;
}

const MAX_NODES = 2 ** 20;
/** Relative to the data's size: what counts as outside their support, and what may be left at the domain's ends. */
const [NEGLIGIBLE, TOLERATED] = [1e-11, 1e-3];
/** The rays x/t at which the envelope is computed. Towards 1 the saddle points run into a singularity. */
const RAYS = tabulate(381, (j) => j / 400);

/** The initial data over their support at two nodes a step, or undefined if they do not decay inside the domain. */
function potentialOf({ grid, model, initial, time }: Problem, step: number): Potential | undefined {
  const n = Math.min(MAX_NODES, 2 * Math.max(8, Math.round(grid.x.length / step)));
  const fine = resized(grid, [n]);
  const calculus = new Calculus(fine);
  const state = initial.sample(pointsOf(fine), time.start);
  const { name } = model.fields[0];
  const [u, rate] = [name, rateName(name)].map((key) => state[key] ?? zeros(n));
  const mean = calculus.integral(rate.re) / n;
  const v = calculus.derivative(rate, -1).re.map((value, j, all) => value - all[0] + mean * j);
  const sizes = v.map((value, j) => Math.hypot(value, u.re[j]));
  const largest = maxAbs(sizes);
  if (Math.max(sizes[0], sizes[n - 1]) > TOLERATED * largest) return undefined;
  const matters = (size: number): boolean => size > NEGLIGIBLE * largest;
  const first = Math.max(0, sizes.findIndex(matters));
  const end = first + (Math.max(0, sizes.findLastIndex(matters) - first) & ~1) + 1;
  const [values, ux, antiderivative] = [u.re, calculus.derivative(u).re, v].map((all) =>
    all.slice(first, end),
  );
  return { start: fine.x.nodes[first], h: fine.x.h, u: values, ux, v: antiderivative };
}

/** √t times the amplitude of the left-moving wave train on the ray x = ζ t. */
function trainAmplitude(data: Potential, zeta: number): number {
  const k = onCircle(-saddleAngle(zeta));
  const twice = turned(k, 2);
  const diagonal = s11(data, twice);
  const ratio = squaredModulus(diagonal) / squaredModulus(s11(data, turned(k, 1)));
  const nu = Math.max(0, -Math.log(jumpFactor(data, twice, diagonal) * ratio) / (2 * Math.PI)) || 0;
  const curvature = cSub(cSub(complex(4), cScale(k, 3 * zeta)), cScale(cMul(k, cMul(k, k)), zeta));
  return (
    4 *
    Math.abs(k.im * twice.im) *
    Math.sqrt((6 * nu * Math.abs(symmetryFactor(inverse(k)))) / cAbs(curvature))
  );
}

function solitonScalars({ k0, amplitude, speed, shift }: Soliton, suffix: string): Record<string, number> {
  const values = { k0, solitonAmplitude: amplitude, solitonSpeed: speed, solitonShift: shift };
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name + suffix, value]));
}

export function predict(problem: Problem, step: number, progress: Progress): Prediction {
  const data = potentialOf(problem, step);
  if (!data) {
    const text = 'The long-time overlays need data that decay inside the domain, with a rate of zero mean.';
    return { scalars: {}, notices: [warning(text)], overlays: () => ({}) };
  }
  const image = mirrored(data);
  const amplitudes = RAYS.map((zeta, j) => {
    if (j % 20 === 0) progress(j / RAYS.length, 'scattering data');
    return trainAmplitude(data, zeta) + trainAmplitude(image, -zeta);
  });
  const [right, left] = [data, image].map(emergingSoliton);
  const solitons = {
    u_sol: right,
    u_sol_left: left && { ...left, speed: -left.speed, shift: -left.shift },
  };
  const { nodes } = problem.grid.x;
  return {
    scalars: {
      ...(solitons.u_sol && solitonScalars(solitons.u_sol, '')),
      ...(solitons.u_sol_left && solitonScalars(solitons.u_sol_left, 'Left')),
    },
    notices: [],
    overlays(t) {
      const envelopeAt = (x: number): number =>
        x > 0 && x / t <= RAYS.at(-1)! ? interpolateLinearly(RAYS, amplitudes, x / t) / Math.sqrt(t) : 0;
      const overlays: Record<string, Values> = { envelope: { re: nodes.map(envelopeAt) } };
      for (const [name, soliton] of Object.entries(solitons)) {
        if (!soliton || !Number.isFinite(soliton.shift)) continue;
        const { amplitude, kappa, speed, shift } = soliton;
        overlays[name] = {
          re: nodes.map((x) => amplitude / Math.cosh(kappa * (x - speed * t - shift)) ** 2),
        };
      }
      return overlays;
    },
  };
}
