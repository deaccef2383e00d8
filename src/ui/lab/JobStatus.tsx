import type { ReactNode } from 'react';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import type { Job } from '../state/job';

interface Props {
  /** What the job is, as in "the race". */
  name: string;
  job: Job<unknown>;
  /** How far it has come, or what it found. */
  detail?: string;
  /** Stands to the left. */
  children?: ReactNode;
}

const ENTRANT_KEY = /^compare\.entrants\.(\d)/;

/** The bar above a laboratory's plots: progress with a way to cancel, and why a job cannot run. */
export function JobStatus({ name, job, detail, children }: Props): ReactNode {
  const { status, progress = 0, fault, start, stop } = job;
  const isBusy = status === 'running' || status === 'waiting';
  const entrant = fault?.key?.match(ENTRANT_KEY)?.[1];
  const text = {
    waiting: '',
    running: '',
    heavy: `This ${name} may take more than a minute.`,
    stopped: `Cancelled at ${Math.floor(100 * progress)} %.`,
    done: 'Finished.',
    failed: '',
  }[status];
  return (
    <>
      <div className="card flex min-h-12 shrink-0 flex-wrap items-center gap-x-4 gap-y-1 px-2 py-1.5">
        {children}
        <div className="flex min-w-0 flex-1 basis-56 items-center gap-3 pl-1 text-sm text-muted md:pl-2">
          {isBusy && (
            <progress aria-label={`Progress of the ${name}`} value={progress} className="meter flex-1" />
          )}
          <span data-testid="job" className={`tabular-nums ${isBusy ? '' : 'flex-1'}`}>
            <span role="status">{text}</span> {detail}
          </span>
          <Button
            kind={isBusy || status === 'done' ? 'plain' : 'primary'}
            disabled={status === 'waiting'}
            onClick={isBusy ? stop : start}
          >
            {isBusy ? 'Cancel' : status === 'done' ? 'Run again' : 'Run'}
          </Button>
        </div>
      </div>
      {fault && (
        <div role="alert">
          <Callout level="error">
            {entrant && `Entrant ${Number(entrant) + 1}: `}
            {fault.cause}
          </Callout>
        </div>
      )}
    </>
  );
}
