import { componentsOf } from '../../language/model';
import { cAbs, cDiv, cMul, complex, cSub, type Complex } from '../../math/complex';
import { maxModulus, zeros, type Values } from '../../math/values';
import { fourierSpaceOf, pointsOf } from '../../problem/grid';
import type { Problem, Source } from '../../problem/problem';
import type { Options, Scheme } from '../../problem/scheme';
import type { WaveBranch } from './dispersion';
import { growthFactors } from './recurrence';

const STEPS = 48;
/** Small enough to grow for some steps before it counts as a blow-up, and well above a solver's tolerance. */
const AMPLITUDE = 1e-3;
/** A factor counts if the second measurement finds it again to this share of its size. */
const REPEATABLE = 1e-3;

/** What one step of a scheme multiplies a wave by. */
export interface Factors {
  /** The factor that stands for the true wave. */
  physical: Complex;
  /** Those of the further solutions that a scheme of several levels has. */
  others: Complex[];
  /** The largest modulus that stands clear of the error of measurement. */
  surely: number;
}

/** All the waves of a branch at once, with phases that `turn` scatters. */
function sumOfWaves({ model, grid }: Problem, { components, waves }: WaveBranch, turn: number): Source {
  return ({ x }) => {
    const state = Object.fromEntries(
      componentsOf(model).map(({ name, field }): [string, Values] => [name, zeros(x.length, field.complex)]),
    );
    waves.forEach(({ k, shape }, index) => {
      for (let j = 0; j < x.length; j++) {
        const angle = k * (x[j] - grid.x.start) + turn * index * index;
        const wave = complex(AMPLITUDE * Math.cos(angle), AMPLITUDE * Math.sin(angle));
        for (let part = 0; part < components.length; part++) {
          const [{ re, im }, value] = [state[components[part].name], cMul(shape[part], wave)];
          re[j] += value.re;
          if (im) im[j] += value.im;
        }
      }
    });
    return state;
  };
}

/** By wave: its growth factors, the physical one first. The list is empty for a wave that the scheme drops. */
async function factorsOf(
  problem: Problem,
  scheme: Scheme,
  options: Options,
  branch: WaveBranch,
  turn: number,
): Promise<Complex[][]> {
  const { grid, time } = problem;
  const sample = sumOfWaves(problem, branch, turn);
  const initial = { state: sample(pointsOf(grid), time.start), sample, waves: [] };
  const stepper = await scheme.create({ ...problem, initial }, options, () => {});
  const fields = branch.components.filter(({ timeOrder }) => timeOrder === 0);
  const { name, field } = fields.reduce((a, b) =>
    maxModulus(initial.state[b.name]) > maxModulus(initial.state[a.name]) ? b : a,
  );
  const space = fourierSpaceOf(grid, field.complex);
  const modes = branch.waves.map(
    ({ k }) => (Math.round((k * grid.x.length) / (2 * Math.PI)) + grid.x.n) % grid.x.n,
  );
  const series = modes.map((): Complex[] => []);
  const sizes: number[] = [];
  for (let step = 0; step <= STEPS; step++) {
    const values = (await stepper.read()).state[name];
    const { re, im } = space.analyse(values);
    modes.forEach((mode, index) => series[index].push(complex(re[mode], im[mode])));
    sizes.push(maxModulus(values) || 1);
    if (step === STEPS || stepper.step(time.start + step * time.dt) !== 'running') break;
  }
  stepper.dispose?.();
  return series.map((values) => {
    if (values.length < 2) return [];
    // The first step of any scheme is close to the physical factor, since it has no earlier level to ring with.
    const first = cDiv(values[1], values[0]);
    // In an unstable band two factors can be equally near. Then the growing one counts.
    const distance = (factor: Complex): number => cAbs(cSub(factor, first)) - REPEATABLE * cAbs(factor);
    return growthFactors(values, sizes).sort((a, b) => distance(a) - distance(b));
  });
}

/**
 * Steps the scheme itself on a linear, periodic problem, and reads each wave's factors off its Fourier coefficient.
 * It does so twice with other phases, so that what round-off made can be told from what the scheme does.
 */
export async function measureScheme(
  problem: Problem,
  scheme: Scheme,
  options: Options,
  branch: WaveBranch,
): Promise<(Factors | undefined)[]> {
  const once = await factorsOf(problem, scheme, options, branch, 1.1);
  const again = await factorsOf(problem, scheme, options, branch, 2.3);
  return once.map((factors, index) => {
    const measured = factors.map((value) => ({
      value,
      doubt: Math.min(...again[index].map((other) => cAbs(cSub(value, other)))),
    }));
    const [physical, ...others] = measured.filter(
      ({ value, doubt }) => doubt <= REPEATABLE * Math.max(1, cAbs(value)),
    );
    if (!physical || physical !== measured[0]) return undefined;
    return {
      physical: physical.value,
      others: others.map(({ value }) => value),
      surely: Math.max(...[physical, ...others].map(({ value, doubt }) => cAbs(value) - 30 * doubt)),
    };
  });
}
