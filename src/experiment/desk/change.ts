import type { Experiment } from '../schema';

/** An edited document, with a sentence for each thing that had to change besides the one asked for. */
export interface Change {
  document: Experiment;
  also: string[];
}
