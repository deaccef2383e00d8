import type { Frame, RunInfo } from '../../experiment/frame';
import { withValue } from '../../experiment/lab/sweep-plan';
import { FORMAT_VERSION, type Experiment } from '../../experiment/schema';
import type { Setup } from '../presets/preset';

/** A run as far as the student has watched it. */
export interface Watched {
  info: RunInfo;
  /** From the first to the one on screen. */
  frames: Frame[];
}

/** A number that the page shows while the run plays. With a bound it is a goal, to be met at the end. */
export interface Reading {
  label: string;
  /** Undefined where the run does not give it. */
  of(watched: Watched): number | undefined;
  least?: number;
  most?: number;
}

export type Value = number | string;

/** The one thing that the student changes. */
export type Control = {
  label: string;
  /** Its path in the document, such as `time.dt`. */
  key: string;
} & ({ range: [number, number] } | { choices: { value: Value; label: string }[] });

/** Its texts are plain, with mathematics between dollar signs. */
export interface Step {
  title: string;
  text: string;
  /** Lines of TeX. */
  maths: string[];
  experiment: Setup;
  question: string;
  control: Control;
  readings: Reading[];
  /** The question asks for a run that blows up. Otherwise it must reach its end. */
  wantsBlowUp?: boolean;
  hint: string;
  /** A value of the control that answers the question. */
  solution: Value;
  /** What the answer shows. */
  moral: string;
}

export interface Lesson {
  /** Links hold it, so it never changes. */
  id: string;
  title: string;
  summary: string;
  /** The preset whose thumbnail stands for it. */
  picture: string;
  steps: Step[];
}

/** The title of a step's document, which tells its run from any other. */
export const titleOf = (lesson: Lesson, step: Step): string => `${lesson.title}: ${step.title}`;

export const documentOf = (lesson: Lesson, step: Step): Experiment => ({
  version: FORMAT_VERSION,
  title: titleOf(lesson, step),
  notes: step.text,
  ...step.experiment,
});

export function withControl(document: Experiment, { key }: Control, value: Value): Experiment {
  // The options of one scheme mean nothing to another.
  if (key === 'scheme.id') return { ...document, scheme: { id: String(value) } };
  return withValue(document, key.split('.'), value) as Experiment;
}

export const valueOf = (document: Experiment, { key }: Control): unknown =>
  key
    .split('.')
    .reduce<unknown>((inside, name) => (inside as Record<string, unknown> | undefined)?.[name], document);

export const isGoal = ({ least, most }: Reading): boolean => least !== undefined || most !== undefined;

export const meets = ({ least = -Infinity, most = Infinity }: Reading, value = NaN): boolean =>
  value >= least && value <= most;

export const hasEndedWell = ({ wantsBlowUp }: Step, { frames }: Watched): boolean =>
  frames.at(-1)!.status === (wantsBlowUp ? 'blow-up' : 'done');

export const isAnswered = (step: Step, watched: Watched): boolean =>
  hasEndedWell(step, watched) &&
  step.readings.filter(isGoal).every((reading) => meets(reading, reading.of(watched)));
