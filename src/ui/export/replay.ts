import { InputError } from '../../language/input-error';
import { pause, reset, seekStep } from '../player/player';
import { useRun, type RunState, type Shown } from '../player/store';
import { dismissFault, useExperiment } from '../state/experiment';

/** Resolves once the run's state passes a test, and the plots have drawn it. */
function until(holds: (state: RunState) => boolean, signal: AbortSignal): Promise<Shown> {
  return new Promise((resolve, reject) => {
    const check = (): void => {
      const [state, { fault }] = [useRun.getState(), useExperiment.getState()];
      if (signal.aborted) reject(signal.reason);
      else if (fault) reject(new InputError(fault.cause));
      else if (holds(state)) resolve(state as Shown);
      else return;
      stops.forEach((stop) => stop());
    };
    signal.addEventListener('abort', check);
    const stops = [
      useRun.subscribe(check),
      useExperiment.subscribe(check),
      () => signal.removeEventListener('abort', check),
    ];
    check();
  });
}

/**
 * Shows the run at `count` even times, however long each takes to compute. It starts afresh, because the stored frames
 * lie wherever playing left them. Afterwards the run stands where it stood.
 */
export async function* replay(count: number, signal: AbortSignal): AsyncGenerator<Shown> {
  const { playing, frame: before } = useRun.getState();
  dismissFault();
  pause();
  reset();
  try {
    const { info, history } = await until(({ isLoading }) => !isLoading, signal);
    const times = Array.from({ length: count }, (_, index) => Math.round((index * info.steps) / (count - 1)));
    const reach = async (step: number): Promise<Shown> => {
      seekStep(step);
      const shown = await until(
        (now) => now.history !== history || now.frame!.step >= step || now.frame!.status !== 'running',
        signal,
      );
      if (shown.history !== history) throw new InputError('The experiment changed during the recording.');
      return shown;
    };
    for (const [index, step] of times.entries()) {
      // The run can only come back to a frame that it has stored.
      if (times[index - 1] < before!.step && before!.step < step) await reach(before!.step);
      const shown = await reach(step);
      yield shown;
      if (shown.frame.failure) return;
    }
  } finally {
    seekStep(before!.step);
    useRun.setState({ playing });
  }
}
