import type { Experiment } from '../../../experiment/schema';
import type { SettingValue } from '../../../problem/document';
import { experimentOf } from '../documents';

/** The test problems that the lumped Galerkin and the subdomain paper share. Waves start 10 apart, and a lone one at 20. */
export function mkdvSolitons(
  scheme: string,
  options: Record<string, SettingValue>,
  speeds: number[],
): Experiment {
  const waves = speeds.map((speed, index) => ({ speed, at: speeds.length === 1 ? 20 : 15 + 10 * index }));
  return experimentOf('mkdv', {
    params: { eps: 3, mu: 1 },
    x: [0, 80],
    n: 800,
    boundary: 'zero',
    initial: { waves },
    scheme,
    options,
    dt: 0.01,
  });
}

/** The lone wave, which has moved for the given time. */
export const loneSoliton = (speed: number, time = 't'): string =>
  `sqrt(${2 * speed}) sech(sqrt(${speed}) (x - 20 - ${speed}*${time}))`;
