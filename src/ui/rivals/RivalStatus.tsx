import type { ReactNode } from 'react';
import { Button } from '../controls/Button';
import { roughly } from '../controls/format';
import type { RivalRun, Rivals } from './use-rivals';

/** Stands in for a rival that has no result yet, and says why. */
export function RivalStatus({ run, rivals }: { run: RivalRun; rivals: Rivals }): ReactNode {
  const { job, runHeavy } = rivals;
  if (run.refusal) return <p className="text-sm whitespace-normal text-muted">{run.refusal}</p>;
  const isRunning = !run.isHeld && job.status === 'running';
  return (
    <div className="flex items-center justify-end gap-2 text-xs whitespace-nowrap text-muted">
      {isRunning ? (
        <progress aria-label={`Progress of ${run.label}`} value={run.progress} className="meter w-6 flex-1" />
      ) : run.isHeld ? (
        `≈ ${roughly(run.seconds!)}`
      ) : (
        'stopped'
      )}
      <Button
        label={`${isRunning ? 'Cancel' : 'Run'} ${run.label}`}
        className="text-ink"
        onClick={isRunning ? job.stop : run.isHeld ? () => runHeavy(run.label) : job.start}
      >
        {isRunning ? 'Cancel' : 'Run'}
      </Button>
    </div>
  );
}
