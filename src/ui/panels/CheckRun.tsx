import { proxy } from 'comlink';
import { ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { PanelProps } from '.';
import { inPool } from '../../../workers/pool';
import type { RunCheck } from '../../experiment/lab/check-run';
import type { Experiment } from '../../experiment/schema';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { ExportTable } from '../controls/ExportTable';
import { Hint } from '../controls/Row';
import { defineJob } from '../state/job';

const useCheck = defineJob<Experiment, RunCheck | undefined>((document, { signal, report }) =>
  inPool(
    (solver) =>
      solver.checkRun(
        document,
        proxy((progress: number) => report({ value: undefined, progress })),
      ),
    signal,
  ),
);

/** Repeats the run with a finer step and grid, and says how many digits hold. */
export default function CheckRun({ info: { document } }: PanelProps): ReactNode {
  const { status, progress, value, fault, start, stop } = useCheck(document);
  if (status === 'running') {
    return (
      <div className="flex items-center gap-3">
        <progress aria-label="Progress of the check" value={progress} className="meter flex-1" />
        <Button onClick={stop}>Cancel</Button>
      </div>
    );
  }
  if (!value) {
    return (
      <>
        {fault && <Callout level="error">{fault.cause}</Callout>}
        <Button icon={ShieldCheck} className="self-start" onClick={start}>
          Check this run
        </Button>
      </>
    );
  }
  const rows = value.scalars.map(({ label, value: own, refined, digits }) => [label, own, refined, digits]);
  return (
    <div role="status" className="flex flex-col gap-2">
      <Callout level={value.digits ? 'info' : 'warning'}>{value.verdict}</Callout>
      {document.backend && document.backend !== 'cpu' && (
        <Hint>This was checked on the CPU. A GPU holds about 7 digits at best.</Hint>
      )}
      {rows.length > 0 && (
        <div className="self-end">
          <ExportTable
            name="check"
            table={() => ({ columns: ['quantity', 'value', 'refined', 'digits'], rows })}
          />
        </div>
      )}
    </div>
  );
}
