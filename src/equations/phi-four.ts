import type { Equation } from '../problem/equation';
import type { Setup } from '../problem/problem';
import { slider } from '../problem/settings';
import { frontWave, GROUPS, periodicRun, slowerThanLight, wavesAt } from './shared';

const placesOf = ({ document }: Setup): number[] =>
  (document.initial?.waves ?? []).map(({ at = 0 }) => Number(at));

export const phiFour: Equation = {
  id: 'phi-four',
  name: 'Phi-four',
  group: GROUPS.envelope,
  summary:
    'A field with two ground states, joined by kinks. It is not integrable: a kink and an antikink bounce once, twice or stick together, as their speed decides.',
  text: 'u_tt - u_xx = u - u^3',
  params: {},
  integrals: [
    { name: 'energy', label: 'energy', density: '(u_t^2 + u_x^2)/2 + (1 - u^2)^2/4' },
    { name: 'momentum', label: 'momentum', density: '-u_t u_x' },
  ],
  waves: {
    keys: { speed: slider(0.2, -0.95, 0.95) },
    heightKey: null,
    isFront: true,
    background: '-1',
    refusal(_, { speed, at }, setup) {
      const places = placesOf(setup);
      if (setup.grid.periodic && places.length % 2 === 1)
        return 'On a periodic grid these kinks come in pairs. Add or remove one.';
      return places.filter((place) => place === at).length > 1
        ? 'Two kinks cannot start at the same place.'
        : slowerThanLight(speed);
    },
    // From the left, kinks and antikinks must take turns, so a wave's place among the others decides which it is.
    closedForm(_, { at }, setup) {
      const sign = placesOf(setup).filter((place) => place < at).length % 2 ? -1 : 1;
      const profile = (z: string): string => `${sign}(1 + tanh(${z}/sqrt(2 - 2speed^2)))`;
      return { u: frontWave(profile, `${2 * sign}`, setup.grid) };
    },
  },
  // This speed lies in the first window of two bounces.
  starters: { evolve: periodicRun(50, 512, wavesAt([0.2, -7], [-0.2, 7]), 100, 0.02) },
};
