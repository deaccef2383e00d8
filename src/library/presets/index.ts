import type { Preset, Theme } from './preset';
import { benjamin } from './themes/benjamin';
import { beyond } from './themes/beyond';
import { boussinesq } from './themes/boussinesq';
import { envelopes } from './themes/envelopes';
import { fields } from './themes/fields';
import { forced } from './themes/forced';
import { fronts } from './themes/fronts';
import { internalWaves } from './themes/internal-waves';
import { kdv } from './themes/kdv';
import { latticeProfiles } from './themes/lattice-profiles';
import { lattices } from './themes/lattices';
import { mkdv } from './themes/mkdv';
import { plane } from './themes/plane';
import { profiles } from './themes/profiles';
import { regularised } from './themes/regularised';
import { schemes } from './themes/schemes';
import { studies } from './themes/studies';

const BY_SUBJECT: Theme[] = [
  kdv,
  forced,
  mkdv,
  internalWaves,
  benjamin,
  regularised,
  boussinesq,
  envelopes,
  fields,
  fronts,
  lattices,
  plane,
  profiles,
  latticeProfiles,
  schemes,
  studies,
  beyond,
];

const BEST = [
  'overtaking',
  'zabusky-kruskal-recurrence',
  'undular-bore',
  'wave-maker',
  'breather',
  'table-top-soliton',
  'inelastic-collision',
  'blow-up',
  'ill-posedness',
  'collapse-2d',
  'peregrine-wave',
  'two-bounce',
];

export const presetOf = (id: string): Preset | undefined =>
  BY_SUBJECT.flatMap(({ presets }) => presets).find((preset) => preset.id === id);

/** In the order of the gallery. Each preset stands in one of them. */
export const THEMES: Theme[] = [
  { name: 'Start here', presets: BEST.map((id) => presetOf(id)!) },
  ...BY_SUBJECT.map(({ name, presets }) => ({
    name,
    presets: presets.filter(({ id }) => !BEST.includes(id)),
  })),
];

export const PRESETS: Preset[] = THEMES.flatMap(({ presets }) => presets);
