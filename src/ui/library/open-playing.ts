import type { Experiment } from '../../experiment/schema';
import { useRun } from '../player/store';
import { openExperiment } from '../state/experiment';

/** Who chooses an experiment wants to see it run, even if the one before was paused. */
export async function openPlaying(document: Experiment): Promise<void> {
  if (await openExperiment(() => document)) useRun.setState({ playing: true });
}
