import { addScaled, maxModulus, type Values } from '../math/values';
import type { Problem } from '../problem/problem';
import type { Options, Scheme } from '../problem/scheme';

const TRIAL_STEPS = 8;
/** Enough steps for a smooth animation, and not so many that rough data stall it. */
const [FEWEST_STEPS, MOST_STEPS] = [500, 200_000];

/** The largest number at most `value` that is 1, 2 or 5 times a power of ten. */
export function roundStepDown(value: number): number {
  const exponent = Math.floor(Math.log10(value) + 1e-9);
  const lead = [5, 2].find((digit) => value / 10 ** exponent >= digit - 1e-9) ?? 1;
  return Number(`${lead}e${exponent}`);
}

async function trial(
  problem: Problem,
  scheme: Scheme,
  options: Options,
  dt: number,
  steps: number,
): Promise<Values | undefined> {
  const { start } = problem.time;
  const document = { ...problem.document, backend: 'cpu' as const };
  const stepper = await scheme.create(
    { ...problem, document, time: { start, end: start + steps * dt, dt, steps } },
    options,
    () => {},
  );
  for (let step = 0; step < steps; step++)
    if (stepper.step(start + step * dt) !== 'running') return undefined;
  return (await stepper.read()).state[problem.model.fields[0].name];
}

/**
 * Chooses a step by comparing a few steps of the scheme itself with twice as many of half the size.
 * The difference, extrapolated linearly to the end of the run, should be small for the scheme's order.
 */
export async function chooseStep(problem: Problem, scheme: Scheme, options: Options): Promise<number> {
  const span = problem.time.end - problem.time.start || 1;
  const order = scheme.order?.(options).time ?? 1;
  const tolerance = order >= 4 ? 1e-5 : order >= 2 ? 1e-3 : 1e-2;
  let dt = roundStepDown(
    Math.min(span / FEWEST_STEPS, 0.8 * (scheme.stableStep?.(problem, options) || Infinity)),
  );
  while (dt > span / MOST_STEPS) {
    const coarse = await trial(problem, scheme, options, dt, TRIAL_STEPS);
    const fine = coarse && (await trial(problem, scheme, options, dt / 2, 2 * TRIAL_STEPS));
    const difference =
      coarse && fine ? maxModulus(addScaled(coarse, fine, -1)) / (maxModulus(fine) || 1) : Infinity;
    const error = (difference * span) / (TRIAL_STEPS * dt);
    if (error <= tolerance) break;
    dt = roundStepDown(
      Math.max(span / MOST_STEPS, dt * Math.min(0.6, Math.max(0.2, (tolerance / error) ** (1 / order)))),
    );
  }
  return dt;
}
