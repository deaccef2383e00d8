import type { ComplexVector } from '../../kernels/wasm/arena';
import { elementary } from '../../kernels/wasm/elementary';
import { call, mul, num } from '../../language/expr';
import { compilePointwise } from '../../language/pointwise';
import type { FourierSpace, NodalVector } from '../../math/fft/fourier-space';
import { pointsOf } from '../../problem/grid';
import type { Problem } from '../../problem/problem';
import { inSequence } from './spectral-system';
import type { SplitForm } from './split-form';

/** Advances the pointwise part, with its formulas taken at the time `t`. */
export type Flow = (t: number) => void;

/**
 * Prepares flows of `from` into `to` over each of the spans of time. They are exact for steady rates,
 * and otherwise follow the exponential midpoint rule.
 */
export function pointwiseFlows(
  { model, grid }: Problem,
  { rates, hasSteadyRates, dependsOnPhases }: SplitForm,
  space: FourierSpace,
  [to, from]: NodalVector[][],
  spans: number[],
): Flow[] {
  const { arena, points } = space;
  const { multiply } = arena.kernels;
  const turn = arena.complexVector(space.complex ? points : 0);
  const fixed = new Map(Object.entries(pointsOf(grid)));

  /** out = from exp(span rate), or only a vector of the same modulus. */
  const exponential = (out: NodalVector[], ratesAt: NodalVector[], span: number, turns: boolean): Flow => {
    const formulas = rates.flatMap(({ frequency, growth = num(0) }) => [
      mul(num(turns ? span : 0), frequency),
      call('exp', mul(num(span), growth)),
    ]);
    const varying = new Map(
      model.fields.map(({ name, complex }, at) => [name, complex ? ratesAt[at] : { re: ratesAt[at].re }]),
    );
    const pointwise = compilePointwise(arena, points, formulas, { varying, fixed });
    const operations = out.flatMap((target, index) => {
      const [angle, gain] = [pointwise.outputs[2 * index].re, pointwise.outputs[2 * index + 1].re];
      const amplify =
        ({ re, im }: NodalVector): Flow =>
        () => {
          multiply(target.re.address, points, re.address, gain.address);
          if (im) multiply(target.im!.address, points, im.address, gain.address);
        };
      if (!turns) return [amplify(from[index])];
      return [
        elementary(arena, 'cos', turn.re, angle),
        elementary(arena, 'sin', turn.im, angle),
        arena.sumOfProducts(target as ComplexVector, [{ factor: turn, of: from[index] as ComplexVector }]),
        ...(rates[index].growth ? [amplify(target)] : []),
      ];
    });
    return inSequence([pointwise.run, ...operations]);
  };

  if (hasSteadyRates) return spans.map((span) => exponential(to, from, span, space.complex));
  const middle = from.map(() => space.nodalVector());
  return spans.map((span) =>
    inSequence([
      exponential(middle, from, span / 2, space.complex && dependsOnPhases),
      exponential(to, middle, span, space.complex),
    ]),
  );
}
