import { problemKey } from '../../experiment/problem-part';
import type { Experiment } from '../../experiment/schema';
import { seekStep } from '../player/player';
import { useRun } from '../player/store';
import { edit } from '../state/experiment';

export function withoutSlice(document: Experiment): Experiment {
  const { sliceZ, ...options } = document.scheme!.options!;
  return { ...document, scheme: { ...document.scheme!, options } };
}

export const moveSlice = (sliceZ: number): void =>
  edit(({ scheme }) => (scheme!.options = { ...scheme!.options, sliceZ }), 'scheme.options.sliceZ');

const isMove = (from: Experiment, to: Experiment): boolean =>
  problemKey(from) !== problemKey(to) && problemKey(withoutSlice(from)) === problemKey(withoutSlice(to));

/** Moving the slice starts a new run. This takes it back to the iteration that was on screen, until it is stopped. */
export function keepIteration(): () => void {
  /** Still to be reached. In a drag, the next move may come first. */
  let wanted = 0;
  return useRun.subscribe(({ info, frame }, before) => {
    if (info === before.info) {
      if (frame && frame.step >= wanted) wanted = 0;
    } else if (info && before.info && isMove(before.info.document, info.document)) {
      wanted = Math.max(wanted, before.frame!.step);
      seekStep(wanted);
    } else {
      wanted = 0;
    }
  });
}
