import { rateName } from '../language/model';
import { mod, type Values } from '../math/values';
import type { Axis, Grid } from '../problem/grid';
import type { Setup, Source, Wave } from '../problem/problem';
import type { Balance } from '../problem/profile-hints';
import { startOf } from '../problem/sources';
import { interpolantOf, type Interpolant } from './interpolant';
import type { Spectra, Spectrum } from './spectra';

/** A solved profile on a periodic grid about the origin. */
export interface Profile {
  grid: Grid;
  value: Interpolant;
  slope: Interpolant;
}

export function profileOf(spectra: Spectra, spectrum: Spectrum): Profile {
  let slope: Interpolant | undefined;
  return {
    grid: spectra.grid,
    value: interpolantOf(spectra, spectrum),
    slope: (...args) => (slope ??= interpolantOf(spectra, spectra.slope(spectrum)))(...args),
  };
}

/** Profiles hold their transforms' memory, so the cache is bounded by their points as well as by their number. */
const [MOST_PROFILES, MOST_POINTS] = [24, 2 ** 20];
const cache = new Map<string, Profile>();

/** The profile stored under this key, computed if need be. Those unused for longest are dropped. */
export function cachedProfile(key: unknown, compute: () => Profile): Profile {
  const text = JSON.stringify(key);
  const profile = cache.get(text) ?? compute();
  cache.delete(text);
  cache.set(text, profile);
  let points = [...cache.values()].reduce((sum, { grid }) => sum + grid.points, 0);
  for (const [oldKey, { grid }] of cache) {
    if (oldKey === text || (cache.size <= MOST_PROFILES && points <= MOST_POINTS)) break;
    cache.delete(oldKey);
    points -= grid.points;
  }
  return profile;
}

/** The profile as a wave that leaves `at` at the start. Beyond the profile's own domain it is zero. */
export function movingWave(setup: Setup, { values }: Wave, balance: Balance, profile: Profile): Source {
  const { grid, model } = setup;
  const { name, timeOrder, complex } = model.fields[0];
  const { speed, at, atY = 0, phase = 0 } = values;
  const { carrier = 0, frequency = 0, scale = 1 } = balance;
  const distance = (place: number, { length }: Axis): number =>
    grid.periodic ? mod(place + length / 2, length) - length / 2 : place;
  const sharesPeriod = grid.periodic && Math.abs(profile.grid.x.length / grid.x.length - 1) < 1e-12;

  return (points, t) => {
    const elapsed = t - startOf(setup);
    const centre = at + speed * elapsed;
    const z = points.x.map((x) => distance(x - centre, grid.x));
    const sample = (interpolant: Interpolant): Float64Array => {
      if (sharesPeriod) return interpolant(points, centre, atY).map((value) => scale * value);
      const { x, y } = profile.grid;
      const isInside = (j: number): boolean =>
        Math.abs(z[j]) <= x.end && (!y || Math.abs(points.y![j] - atY) <= y.end);
      return interpolant({ ...points, x: z }, 0, atY).map((value, j) => (isInside(j) ? scale * value : 0));
    };
    const turned = (re: Float64Array, im?: Float64Array): Values => {
      if (!complex) return { re };
      const angles = z.map((place) => phase + carrier * place + frequency * elapsed);
      return {
        re: angles.map((angle, j) => re[j] * Math.cos(angle) - (im?.[j] ?? 0) * Math.sin(angle)),
        im: angles.map((angle, j) => re[j] * Math.sin(angle) + (im?.[j] ?? 0) * Math.cos(angle)),
      };
    };
    const height = sample(profile.value);
    if (timeOrder === 1) return { [name]: turned(height) };
    const drift = sample(profile.slope).map((slope) => -speed * slope);
    const spin = height.map((value) => (frequency - speed * carrier) * value);
    return { [name]: turned(height), [rateName(name)]: turned(drift, spin) };
  };
}
