import { FORMAT_VERSION, type Experiment } from '../../experiment/schema';
import type { SchemeEntry } from '../../problem/document';
import type { Status } from '../../problem/scheme';
import { citationOf, type SourceId } from './sources';

export const PHENOMENA = [
  'solitary wave',
  'elastic collision',
  'inelastic collision',
  'fission',
  'radiation',
  'recurrence',
  'breather',
  'front or shock',
  'kink',
  'forcing',
  'instability',
  'chaos',
  'blow-up',
  'ill-posedness',
  'two dimensions',
  'iteration',
  'accuracy',
  'numerical artefact',
] as const;
export type Phenomenon = (typeof PHENOMENA)[number];

/** What the thumbnail shows of the run. */
export interface Picture {
  /** By default a map of a run on a line, curves of an iteration, and the field in two dimensions. */
  kind?: 'map' | 'waterfall' | 'curves';
  /** The time of the profile or field that is shown, if not the last. */
  at?: number;
  /** How much the middle of a field in two dimensions is enlarged. */
  magnified?: number;
}

/** A document that names its scheme, so that the gallery can be filtered without the numerics. */
export interface Setup extends Omit<Experiment, 'version'> {
  scheme: SchemeEntry;
}

/** An experiment, and what the gallery says about it. */
export interface Preset extends Setup {
  /** Scripts name it, so it never changes. */
  id: string;
  title: string;
  /** What to watch for, in a sentence or two. */
  notes: string;
  source: SourceId;
  /** The figure or table of the source that it follows. Without one, the source is background. */
  follows?: string;
  phenomena: Phenomenon[];
  /** How the run is meant to end, if not as `done`. */
  status?: Exclude<Status, 'running' | 'done'>;
  picture?: Picture;
}

export interface Theme {
  name: string;
  presets: Preset[];
}

/** The preset as a document. Its notes end with its source, so that a link keeps the credit. */
export function documentOf(preset: Preset): Experiment {
  const { id, notes, source, follows, phenomena, status, picture, ...rest } = preset;
  const { authors, title } = citationOf(source);
  const credit = follows ? `After ${follows} of ${authors}, “${title}”.` : `See ${authors}, “${title}”.`;
  return { version: FORMAT_VERSION, ...rest, notes: `${notes}\n\n${credit}` };
}

/** Its own scheme, and those that it races against. */
export const schemesOf = ({ scheme, compare }: Preset): string[] => [
  ...new Set([scheme.id, ...(compare?.entrants ?? []).flatMap((entrant) => entrant.scheme?.id ?? [])]),
];

/** What stands for the equation of a preset that gives it as text. */
export const TYPED = 'typed';

export const equationOf = ({ equation }: Preset): string => equation.id ?? TYPED;
