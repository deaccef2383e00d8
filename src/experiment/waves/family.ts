import { compileReal } from '../../language/evaluate';
import { formatNumber, InputError } from '../../language/input-error';
import { gaussLegendre } from '../../math/quadrature';
import { dot, indexOfMaxAbs, maxAbs } from '../../math/values';
import { Calculus } from '../../problem/calculus';
import { integralsOf, readDensities } from '../../problem/densities';
import { pointsOf } from '../../problem/grid';
import type { WaveEquation } from '../../problem/profile-hints';
import { followBranch, type BranchPoint } from '../../profiles/branch';
import { centred } from '../../profiles/centre';
import { motionAt } from '../../profiles/eigenproblem';
import { rangeAround } from '../../profiles/existence';
import { ProfileProblem } from '../../profiles/profile-problem';
import { stateOf } from '../../profiles/profile-stepper';
import { Spectra } from '../../profiles/spectra';
import { contextOf, type WaveContext } from './context';
import type { FoundWave } from './found-wave';

export interface Member extends FoundWave {
  /** The field at the crest. */
  amplitude: number;
  /** The integral of the square of the field above the level that the wave stands on. */
  power: number;
  energy?: number;
  /** The largest residual of the profile's equation. */
  residual: number;
}

const STEPS = 32;
const RULE = gaussLegendre(12);

/** For a wave with the action S = ½<Lw, w> - ∫F(w), the energy is S - c dS/dc, with c the speed or mu. */
function energyFromAction(problem: ProfileProblem, { value, profile }: BranchPoint): number {
  const { equation, spectra, force } = problem;
  const spectrum = spectra.forward(profile, spectra.spectrum(), problem.free);
  const stiffness = (share: number): number => {
    const { symbol } = new ProfileProblem(equation, motionAt(equation, share * value), spectra);
    return spectra.inner(spectrum, spectrum, symbol) / 2;
  };
  const at = compileReal(force, ['u', 'x', 'y']);
  const { x, y } = pointsOf(spectra.grid);
  const work = profile.map(
    (u, j) =>
      u * RULE.nodes.reduce((sum, node, k) => sum + RULE.weights[k] * at(u * node, x[j], y?.[j] ?? 0), 0),
  );
  const growth = (stiffness(1.001) - stiffness(0.999)) / 0.002;
  return stiffness(1) - growth - spectra.grid.cell * work.reduce((sum, part) => sum + part);
}

function residualOf({ spectra, force, symbol, weight }: ProfileProblem, profile: Float64Array): number {
  const left = spectra.forward(profile, spectra.spectrum(), symbol);
  const right = spectra.forward(spectra.formula(force)(profile), spectra.spectrum(), weight);
  const gap = spectra.inverse(
    left.map((value, j) => value - right[j]),
    spectra.values(),
  );
  return maxAbs(gap);
}

function measurer({ setup, equation }: WaveContext, spectra: Spectra): (point: BranchPoint) => Member {
  const calculus = new Calculus(setup.grid);
  const densities = readDensities(setup)(calculus);
  const names = integralsOf(setup).map(({ name }) => name);
  const own = names.indexOf(names.includes('energy') ? 'energy' : 'hamiltonian');
  return (point) => {
    const problem = new ProfileProblem(equation, motionAt(equation, point.value), spectra);
    const { level = 0, scale = 1, frequency, weight } = problem.balance;
    const excess = point.profile.map((height) => scale * height);
    const field = excess.map((height) => level + height);
    const state = stateOf(setup.model, calculus, field, problem.motion.speed, frequency);
    const density = own < 0 ? undefined : densities({ state }, 0)[own];
    return {
      value: point.value,
      field,
      amplitude: field[indexOfMaxAbs(excess)],
      power: setup.grid.cell * dot(excess, excess),
      energy: density ? calculus.integral(density.re) : weight ? undefined : energyFromAction(problem, point),
      residual: residualOf(problem, point.profile),
    };
  };
}

/** How far to follow the family each way: nearly to an end of the valid range, and twice as far away from one. */
function endsOf(equation: WaveEquation, value: number, isPlane: boolean): [number, number] {
  const { low, high, edge } = rangeAround(equation, motionAt(equation, value), isPlane);
  const reach = 2 * Math.abs(value - edge);
  return [value - Math.min(reach, 0.9 * (value - low)), value + Math.min(reach, 0.9 * (high - value))];
}

/** The wave itself, then its neighbours by continuation: downwards, then upwards. It returns why the family ends early. */
export function* familyOf(input: unknown, wave: FoundWave): Generator<Member, string[], void> {
  const context = contextOf(input, wave);
  const { setup, equation, balance, excess } = context;
  if (!setup.grid.periodic)
    throw new InputError('A family is followed on a periodic grid. Find the wave by another method first.');
  const spectra = new Spectra(setup.grid);
  const measure = measurer(context, spectra);
  const profile = excess.map((height) => height / (balance.scale ?? 1));
  const start = { value: wave.value, profile: equation.potential ? profile : centred(spectra, profile) };
  yield measure(start);
  const ends = endsOf(equation, wave.value, !!setup.grid.y);
  const notes: string[] = [];
  for (const end of ends) {
    const steps = Math.max(4, Math.round((STEPS * Math.abs(end - wave.value)) / (ends[1] - ends[0])));
    const branch = followBranch(setup, spectra, start, end, steps);
    let last = wave.value;
    let next = branch.next();
    for (; !next.done; next = branch.next()) {
      last = next.value.value;
      yield measure(next.value);
    }
    const side = end < wave.value ? 'Below' : 'Above';
    if (next.value) notes.push(`${side} ${equation.key} ${formatNumber(last)} ${next.value}.`);
  }
  return notes;
}
