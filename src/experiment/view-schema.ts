import { z } from 'zod';

const interval = z
  .tuple([z.number(), z.number()])
  .refine(([from, to]) => to > from, 'The second number must be greater than the first.');

/** How the page shows an experiment. Nothing here changes a result. */
export const viewSchema = z.strictObject({
  /** Which of the page's views is open, if not the usual one for the task. */
  page: z.string().max(120).optional(),
  /** The open tab beside the plot. */
  panel: z.string().max(40).optional(),
  /** The open diagram of the Stability panel. */
  diagram: z.string().max(40).optional(),
  /** A multiple of the usual playing speed. */
  speed: z.number().positive().optional(),
  loop: z.boolean().optional(),
  /** Open paused at this time. */
  pausedAt: z.number().optional(),
  /** The plot moves with this speed. */
  frameSpeed: z.number().optional(),
  /** What is drawn of a complex field. */
  part: z.enum(['modulus', 'parts', 'phase']).optional(),
  /** What stands under the plot. */
  history: z.enum(['map', 'waterfall', 'surface']).optional(),
  /** How a field in two dimensions is drawn. */
  plane: z.enum(['map', 'surface']).optional(),
  /** The line of its cross-section: the axis that it runs along, and its place on the other. */
  section: z.strictObject({ along: z.enum(['x', 'y']), at: z.number() }).optional(),
  /** The axes of the plots against time that are logarithmic. */
  logarithmic: z.enum(['time', 'both']).optional(),
  /** The scheme's rivals are run too, and shown with it. */
  rivals: z.boolean().optional(),
  /** A fixed range of the vertical axis or the colour scale. */
  range: interval.optional(),
  /** The part of the x axis that is zoomed into. */
  zoom: interval.optional(),
  /** A found wave is drawn on a logarithmic scale. */
  tails: z.boolean().optional(),
  /** What is drawn of the wave's family. */
  family: z.enum(['amplitude', 'power', 'energy']).optional(),
});

export type View = z.infer<typeof viewSchema>;
