import { call, mul, num } from '../../language/expr';
import { compilePointwise } from '../../language/pointwise';
import type { FourierSpace, NodalVector } from '../../math/fft/fourier-space';
import { pointsOf } from '../../problem/grid';
import type { Problem } from '../../problem/problem';
import { rotate } from './rotate';
import type { SplitForm } from './split-form';

/** Advances the pointwise part by a number of quarter steps, with its formulas taken at the time `t`. */
export type Flow = (quarters: number, t: number) => void;

/** Prepares `to` = the pointwise flow of `from`: exact for steady rates, and else by the exponential midpoint rule. */
export function pointwiseFlow(
  { model, grid, time }: Problem,
  { rates, hasSteadyRates }: SplitForm,
  space: FourierSpace,
  to: NodalVector[],
  from: NodalVector[],
): Flow {
  const { arena, points } = space;
  const quarter = time.dt / 4;
  const formulas = rates.flatMap(({ frequency, growth = num(0) }) => [
    frequency,
    call('exp', mul(num(quarter), growth)),
  ]);

  const exponential = (out: NodalVector[], ratesAt: NodalVector[]): Flow => {
    const pointwise = compilePointwise(arena, points, formulas, {
      varying: new Map(
        model.fields.map(({ name, complex }, index) => [
          name,
          complex ? ratesAt[index] : { re: ratesAt[index].re },
        ]),
      ),
      fixed: new Map(Object.entries(pointsOf(grid))),
    });
    return (quarters, t) => {
      pointwise.run(t);
      for (let index = 0; index < out.length; index++) {
        const { re, im } = out[index];
        if (im) rotate(out[index], from[index], pointwise.outputs[2 * index].re.array, quarters * quarter);
        else re.array.set(from[index].re.array);
        if (!rates[index].growth) continue;
        const gain = pointwise.outputs[2 * index + 1].re.array;
        amplify(re.array, gain, quarters);
        if (im) amplify(im.array, gain, quarters);
      }
    };
  };
  if (hasSteadyRates) return exponential(to, from);
  const middle = from.map(() => space.nodalVector());
  const [predict, correct] = [exponential(middle, from), exponential(to, middle)];
  return (quarters, t) => {
    predict(quarters / 2, t);
    correct(quarters, t);
  };
}

/** Multiplies by gain^power, for a power of 1, 2 or 4. */
function amplify(values: Float64Array, gain: Float64Array, power: number): void {
  for (let j = 0; j < values.length; j++) {
    const factor = power > 1 ? gain[j] * gain[j] : gain[j];
    values[j] *= power > 2 ? factor * factor : factor;
  }
}
