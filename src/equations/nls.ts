import type { Equation } from '../problem/equation';
import { PAPERS } from '../problem/papers';
import { compileReal } from '../language/evaluate';
import { formatNumber } from '../language/input-error';
import { constantOf } from '../language/program';
import { gaussLegendre } from '../math/quadrature';
import { heights } from '../math/values';
import type { Params } from '../problem/problem';
import { formula, slider } from '../problem/settings';
import { GROUPS, periodicRun, wavesAt } from './shared';

const RULE = gaussLegendre(12);
const compiled = new WeakMap<Params, (s: number) => number>();

function nonlinearityOf(params: Params): (s: number) => number {
  if (!compiled.has(params)) compiled.set(params, compileReal(params.formulas.get('nonlinearity')!, ['s']));
  return compiled.get(params)!;
}

/** g, if the nonlinearity is g s. */
function cubicStrength(params: Params): number | undefined {
  const nonlinearity = nonlinearityOf(params);
  return [0.25, 2, 8].every((s) => nonlinearity(s) === s * nonlinearity(1)) ? nonlinearity(1) : undefined;
}

export const nls: Equation = {
  id: 'nls',
  name: 'Nonlinear Schrödinger',
  group: GROUPS.envelope,
  summary:
    'The envelope of a wave packet in a fibre, a condensate or deep water. Height and speed of its solitons are independent.',
  source: PAPERS['imaginary-time'],
  text: 'i u_t + laplacian(u) + potential u + nonlinearity u = 0',
  tex: [String.raw`\mathrm{i}\,u_t + \nabla^2 u + V u + F(|u|^2)\,u = 0`],
  params: {
    potential: formula('0', ['x', 'y', 't'], { help: 'V. A positive one attracts.' }),
    nonlinearity: formula('s', ['s'], { help: 'F(s), with s = |u|².' }),
  },
  abbreviations: { s: '|u|^2' },
  dimensions: [1, 2],
  integrals: [
    { name: 'power', label: 'power', density: '|u|^2' },
    { name: 'energy', label: 'energy', density: '|u_x|^2 + |u_y|^2 - potential |u|^2 - nonlinearEnergy' },
  ],
  auxiliary: {
    nonlinearEnergy({ u }, _, { params }) {
      const nonlinearity = nonlinearityOf(params);
      const strength = cubicStrength(params);
      const primitive = (s: number): number =>
        s *
        (strength === undefined
          ? RULE.nodes.reduce((sum, node, j) => sum + RULE.weights[j] * nonlinearity(s * node), 0)
          : (strength * s) / 2);
      return { re: heights(u).map((modulus) => primitive(modulus * modulus)) };
    },
  },
  waves: {
    keys: {
      speed: slider(0, -4, 4),
      mu: slider(1, 0.1, 4, { help: 'Frequency, which sets the height' }),
      phase: slider(0, -3.14, 3.14),
    },
    heightKey: 'mu',
    refusal(_, { speed, mu }, { params }) {
      const potential = constantOf(params.formulas.get('potential')!);
      if (!potential)
        return speed === 0 ? undefined : 'A potential pins its waves, so their speed must be 0.';
      if (mu <= potential.re) return `Bright solitons exist for mu above ${formatNumber(potential.re)}.`;
      return (cubicStrength(params) ?? 1) > 0
        ? undefined
        : 'Bright solitons need a focusing, positive nonlinearity.';
    },
    closedForm(_, __, { params }) {
      const strength = cubicStrength(params);
      const potential = constantOf(params.formulas.get('potential')!);
      if (!strength || potential?.re !== 0 || potential.im !== 0) return undefined;
      return { u: `sqrt(2mu/${strength}) sech(sqrt(mu) z) exp(i (phase + speed z/2 + (mu + speed^2/4) t))` };
    },
  },
  starters: {
    evolve: periodicRun(25, 512, wavesAt([2, -10], [-2, 10]), 10, 0.002),
    profile: {
      grid: { x: [-15, 15], n: 256 },
      boundary: 'periodic',
      initial: { u: 'exp(-x^2)' },
      scheme: { id: 'accelerated-imaginary-time', options: { power: 4, step: 1.5 } },
    },
  },
};
