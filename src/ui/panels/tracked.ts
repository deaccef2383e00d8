import { CrestTracker } from '../../analysis/waves/tracker';
import type { History } from '../player/history';
import type { Shown } from '../player/store';

const trackers = new WeakMap<History, CrestTracker>();

/** The crests of a run as far as it has been shown. The table and the map share one tracker. */
export function trackerOf({ info, history, frame }: Shown): CrestTracker {
  const tracker = trackers.get(history) ?? new CrestTracker(info.waves!);
  trackers.set(history, tracker);
  for (const earlier of history.upTo(frame)) tracker.add(earlier);
  return tracker;
}
