import { formatNumber } from '../language/input-error';
import type { Frame, RunInfo } from './frame';

function likelyRemedy({ dt, stableStep, notices }: RunInfo, { status }: Frame): string {
  if (stableStep !== undefined && dt > stableStep) {
    return stableStep > 0
      ? `Take a step below the stability limit, ${formatNumber(stableStep, 3)}.`
      : 'No step is stable: choose another scheme or option.';
  }
  if (notices.some(({ text }) => text.includes('ill-posed')))
    return 'The problem is ill-posed, so a finer grid makes it worse.';
  if (status === 'not-converged') return 'A smaller step helps the inner iteration.';
  return 'Try a smaller step or a finer grid. If the time does not change with them, the solution itself blows up.';
}

/** What ended a run early, and what to try. `remedy` is the scheme's own advice. */
export function describeFailure(info: RunInfo, frame: Frame, remedy: string | undefined): string {
  if (!info.document.time)
    return `No solution after ${frame.step} iterations. ${remedy ?? 'Try another first guess.'}`;
  const what = frame.status === 'blow-up' ? 'The solution blew up' : 'The scheme did not converge';
  return `${what} in the step after t = ${formatNumber(frame.t, 6)}. ${remedy ?? likelyRemedy(info, frame)}`;
}
