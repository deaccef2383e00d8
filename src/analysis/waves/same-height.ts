import { compileReal } from '../../language/evaluate';
import { substitute } from '../../language/expr';
import { parseFormula } from '../../language/parser';
import { mod } from '../../math/values';
import type { Problem } from '../../problem/problem';
import { asExprs } from '../../problem/scope';
import type { Crest, Curve } from './extremum';

/** Speeds to start the search from, of which some lie where waves exist. */
const TRIAL_SPEEDS = [1, -1, 4, -4, 64, -64, 4096, -4096];

/** The relative L² distance of a curve from the equation's exact wave with the same crest, if that has a formula. */
export function distanceFromWave(problem: Problem): ((curve: Curve, crest: Crest) => number) | undefined {
  const { equation, params, initial, model, grid } = problem;
  const family = equation.waves!;
  const defaults = Object.entries(family.keys).map(([key, setting]) => [key, setting.default]);
  const values = initial.waves[0]?.values ?? { ...Object.fromEntries(defaults), at: 0 };
  const text = family.closedForm?.(params.numbers, values, problem)?.[model.fields[0].name];
  if (!text) return undefined;
  const known = asExprs({ ...params.numbers, ...values, period: grid.x.length, t: 0 });
  const formula = parseFormula(text, { names: [...known.keys(), 'z'] });
  known.delete('speed');
  const wave = compileReal(substitute(formula, known), ['speed', 'z']);
  const first = [values.speed, ...TRIAL_SPEEDS].find((speed) => Number.isFinite(wave(speed, 0))) ?? NaN;

  const speedFor = (height: number): number => {
    let [before, speed] = [first * 1.001, first];
    for (let turn = 0; turn < 30; turn++) {
      const miss = wave(speed, 0) - height;
      if (Math.abs(miss) <= 1e-13 * Math.abs(height)) return speed;
      const next = speed - (miss * (speed - before)) / (wave(speed, 0) - wave(before, 0));
      if (next === speed) return speed;
      [before, speed] = [speed, next];
    }
    return NaN;
  };
  return ({ values: u, start, h, period }, crest) => {
    const speed = speedFor(crest.height);
    let [difference, size] = [0, 0];
    for (let j = 0; j < u.length; j++) {
      const z = start + j * h - crest.x;
      const exact = wave(speed, period ? mod(z + period / 2, period) - period / 2 : z);
      difference += (u[j] - exact) ** 2;
      size += exact * exact;
    }
    return Math.sqrt(difference / size);
  };
}
