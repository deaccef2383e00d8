import { z } from 'zod';
import { LIMITS } from './limits';

const [FEWEST_ENTRANTS, MOST_ENTRANTS] = [2, LIMITS.entrants];
const [FEWEST_LEVELS, MOST_LEVELS] = [2, 10];

/** What differs from the document for one runner in a race. Without `dt` the step is the document's. */
const entrant = z
  .strictObject({
    scheme: z.strictObject({
      id: z.string(),
      options: z.record(z.string().max(60), z.union([z.string(), z.number(), z.boolean()])).optional(),
    }),
    n: z.int(),
    dt: z.number().positive('The step must be greater than 0.'),
  })
  .partial();

const entrantCount = `A race has ${FEWEST_ENTRANTS} to ${MOST_ENTRANTS} entrants.`;
const compare = z.strictObject({
  entrants: z.array(entrant).min(FEWEST_ENTRANTS, entrantCount).max(MOST_ENTRANTS, entrantCount),
  layout: z.enum(['overlaid', 'stacked']).optional(),
});

const levelCount = `A study has ${FEWEST_LEVELS} to ${MOST_LEVELS} levels.`;
const study = z.strictObject({
  vary: z.enum(['dt', 'n']),
  levels: z.int().min(FEWEST_LEVELS, levelCount).max(MOST_LEVELS, levelCount),
  /** Measure against the next finer run even where there is an exact solution. */
  refined: z.boolean().optional(),
});

const axis = z
  .strictObject({
    /** The path to a number of the document, such as `initial.waves.0.speed`. */
    key: z.string().max(200),
    from: z.number(),
    to: z.number(),
    count: z.int().min(1, 'The count must be at least 1.'),
    /** Equal ratios in place of equal steps. */
    log: z.boolean().optional(),
  })
  .refine(({ from, to }) => Number.isFinite(to - from), 'This range is too wide.')
  .refine(({ from, to, log }) => !log || from / to > 0, 'A logarithmic range must not reach zero.');

const axisCount = 'A sweep varies one number or two.';
const sweep = z.strictObject({
  vary: z
    .array(axis)
    .min(1, axisCount)
    .max(2, axisCount)
    .refine(([first, second]) => !second || first.key !== second.key, 'Vary two different numbers.')
    .refine(
      (axes) => axes.reduce((points, { count }) => points * count, 1) <= LIMITS.sweepPoints,
      `A sweep may have ${LIMITS.sweepPoints} points.`,
    ),
  /** Choose a step for each point, in place of the document's. */
  autoStep: z.boolean().optional(),
  /** The scalar that the page plots, and whether on a logarithmic scale. */
  scalar: z.string().max(100).optional(),
  log: z.boolean().optional(),
});

/** The keys of a document that describe comparisons, studies and sweeps of its experiment. */
export const labShape = {
  compare: compare.optional(),
  study: study.optional(),
  sweep: sweep.optional(),
  /** The value of the first field about which the equation is linearised, if not its background. */
  stability: z.strictObject({ level: z.number() }).optional(),
};

export type LabEntries = z.infer<z.ZodObject<typeof labShape>>;
export type EntrantEntry = z.infer<typeof entrant>;
export type StudyEntry = z.infer<typeof study>;
export type SweepEntry = z.infer<typeof sweep>;
export type AxisEntry = z.infer<typeof axis>;
