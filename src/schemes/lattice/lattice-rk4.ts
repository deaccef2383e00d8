import { differentiate } from '../../language/differentiate';
import { compileReal } from '../../language/evaluate';
import { formatNumber, InputError } from '../../language/input-error';
import { componentsOf } from '../../language/model';
import { maxAbs } from '../../math/values';
import { isLattice, type LatticeModel } from '../../problem/lattice-model';
import { PAPERS } from '../../problem/papers';
import { warning, type Problem } from '../../problem/problem';
import { defineScheme, type Stepper } from '../../problem/scheme';

/** Classical Runge-Kutta is stable on the imaginary axis up to here. */
const STABILITY_LIMIT = 2 * Math.SQRT2;
const STAGE_WEIGHTS = [1 / 6, 1 / 3, 1 / 3, 1 / 6];
const STAGE_REACHES = [1 / 2, 1 / 2, 1, 0];

/** The right side for a state that holds the sites' values, and after them their rates if it has any. */
function ratesOf(model: LatticeModel, sites: number): (state: Float64Array, out: Float64Array) => void {
  const force = compileReal(model.force, ['u']);
  const [left, centre, right] = model.stencil;
  const offset = model.fields[0].timeOrder === 2 ? sites : 0;
  return (state, out) => {
    for (let j = 0; j < offset; j++) out[j] = state[offset + j];
    let before = force(state[sites - 1]);
    let here = force(state[0]);
    for (let j = 0; j < sites; j++) {
      const after = force(state[j + 1 < sites ? j + 1 : 0]);
      out[offset + j] = left * before + centre * here + right * after;
      before = here;
      here = after;
    }
  };
}

function stepperOf({ model, grid, initial, time: { dt } }: Problem): Stepper {
  const sites = grid.points;
  const names = componentsOf(model).map(({ name }) => name);
  const rates = ratesOf(model as LatticeModel, sites);
  const [state, next, stage, slope] = [0, 1, 2, 3].map(() => new Float64Array(names.length * sites));
  names.forEach((name, index) => state.set(initial.state[name].re, index * sites));
  const limit = 1e6 * Math.max(1, maxAbs(state));
  return {
    step() {
      next.set(state);
      for (let index = 0; index < 4; index++) {
        rates(index === 0 ? state : stage, slope);
        const weight = dt * STAGE_WEIGHTS[index];
        const reach = dt * STAGE_REACHES[index];
        for (let j = 0; j < state.length; j++) {
          next[j] += weight * slope[j];
          stage[j] = state[j] + reach * slope[j];
        }
      }
      if (!(maxAbs(next) <= limit)) return 'blow-up';
      state.set(next);
      return 'running';
    },
    read: () => ({
      state: Object.fromEntries(
        names.map((name, index) => [name, { re: state.slice(index * sites, (index + 1) * sites) }]),
      ),
    }),
  };
}

export const latticeRk4 = defineScheme({
  id: 'lattice-rk4',
  name: 'Runge-Kutta on a lattice',
  family: 'Lattices',
  task: 'evolve',
  summary:
    'A lattice is already discrete in space, so only time is approximated, by the classical method of four stages. The nodes are the sites.',
  formula: [String.raw`u^{n+1} = u^n + \tfrac{\Delta t}{6}(k_1 + 2k_2 + 2k_3 + k_4)`],
  source: PAPERS['lattice-burgers'],
  order: () => ({ space: 'spectral', time: 4 }),
  refusal: ({ model }) => (isLattice(model) ? undefined : 'It needs a lattice.'),
  boundaries: () => ['periodic'],
  check({ grid: { x } }) {
    if (Math.abs(x.h - 1) > 1e-9)
      throw new InputError(
        `The nodes are the sites, so n must equal the length of the domain, ${formatNumber(x.length, 8)}.`,
        { key: 'grid.n' },
      );
  },
  adapt({ grid: { x } }) {
    const [start, n] = [Math.round(x.start), Math.max(2, Math.round(x.length))];
    return { grid: { x: [start, start + n], n } };
  },
  stableStep({ model, initial }) {
    const { force, stencil, fields } = model as LatticeModel;
    const slope = compileReal(differentiate(force, 'u'), ['u']);
    const stiffness = maxAbs(initial.state.u.re.map((u) => slope(u)));
    const reach = stencil.reduce((sum, weight) => sum + Math.abs(weight), 0);
    return stiffness > 0 ? STABILITY_LIMIT / (reach * stiffness) ** (1 / fields[0].timeOrder) : undefined;
  },
  notices({ initial: { state } }) {
    const rates = state.u_t?.re ?? new Float64Array(0);
    const isStretched = Math.abs(rates.reduce((sum, rate) => sum + rate, 0)) > 1e-6 * maxAbs(rates);
    const text = 'The sum of u_t is not 0, so the ring is being stretched and its energy is not conserved.';
    return isStretched ? [warning(text)] : [];
  },
  create: stepperOf,
});
