import { InputError } from '../language/input-error';
import type { Setup } from '../problem/problem';
import type { Motion } from '../problem/profile-hints';
import type { Options } from '../problem/scheme';
import { number, slider, type NumberSetting } from '../problem/settings';
import { motionRefusal } from './existence';
import { waveEquationOf, waveEquationOrReason } from './wave-equation';

export const FAMILY = 'Solitary waves';

export const tolerance = (value: number): NumberSetting =>
  number(value, { above: 0, advanced: true, help: 'The iteration stops below this.' });

export const maxIterations = (value: number, help = 'It gives up after this many.'): NumberSetting =>
  number(value, { integer: true, min: 1, max: 1e7, advanced: true, help });

/** The option that says which wave of the family is wanted: `speed`, or `mu` for a standing wave. */
export function motionOption(setup: Setup): Record<string, NumberSetting> {
  const found = waveEquationOrReason(setup);
  const key = typeof found === 'string' ? 'speed' : found.key;
  const { default: value = 1, range = [-5, 5] } = setup.equation.waves?.keys[key] ?? {};
  const help =
    key === 'mu' ? 'The frequency of the standing wave u(x) exp(i mu t).' : 'The speed of the wave.';
  return { [key]: slider(value, ...range, { help }) };
}

export function motionIn({ grid }: Setup, { speed = 0, mu = 0, kernel }: Options): Motion {
  return {
    speed: Number(speed),
    mu: Number(mu),
    quadratureStep: kernel === 'trapezoid' ? grid.x.h : undefined,
  };
}

/** A lattice's neighbours must be nodes. Returns the number of intervals between two sites. */
export function intervalsPerSite({ grid }: Setup): number {
  const count = Math.round(1 / grid.x.h);
  if (Math.abs(count * grid.x.h - 1) < 1e-9) return count;
  const suitable = Math.max(1, count) * grid.x.length;
  const hint = Number.isInteger(suitable) ? `Take n = ${suitable}.` : 'Take a domain of whole length.';
  throw new InputError(`1/h must be a whole number here. ${hint}`, { key: 'grid.n' });
}

/** Refuses a speed, or mu, at which there is no wave. */
export function checkMotion(setup: Setup, options: Options): void {
  const equation = waveEquationOf(setup);
  const { speed, mu, quadratureStep } = motionIn(setup, options);
  if (quadratureStep) intervalsPerSite(setup);
  const refusal = motionRefusal(equation, { speed, mu }, !!setup.grid.y);
  if (refusal) throw new InputError(refusal, { key: `scheme.options.${equation.key}` });
}
