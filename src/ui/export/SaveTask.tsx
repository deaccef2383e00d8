import { Download } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { faultOf } from '../../language/input-error';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { download } from '../share/download';

export interface Made {
  name: string;
  file: Blob;
  /** Why the run, and so the file, ends early. */
  failure?: string;
}

interface Props {
  make(signal: AbortSignal, onProgress: (fraction: number) => void): Promise<Made>;
  /** Why it cannot start. */
  objection?: string;
  /** The form, which is locked while the file is made. */
  children: ReactNode;
}

type Outcome = { level: 'info' | 'warning' | 'error'; text: string };

/** Makes a file that takes a while, with progress. Closing the dialog cancels it. */
export function SaveTask({ make, objection, children }: Props): ReactNode {
  const [task, setTask] = useState<AbortController>();
  const [fraction, setFraction] = useState(0);
  const [outcome, setOutcome] = useState<Outcome>();
  useEffect(() => () => task?.abort(), [task]);

  const start = async (): Promise<void> => {
    const started = new AbortController();
    setTask(started);
    setFraction(0);
    setOutcome(undefined);
    try {
      const { name, file, failure } = await make(started.signal, setFraction);
      started.signal.throwIfAborted();
      download(name, file, file.type);
      setOutcome(
        failure
          ? { level: 'warning', text: `Saved ${name}, which ends where the run did. ${failure}` }
          : { level: 'info', text: `Saved ${name}.` },
      );
    } catch (error) {
      const isCancelled = started.signal.aborted;
      setOutcome(
        isCancelled ? { level: 'info', text: 'Cancelled.' } : { level: 'error', text: faultOf(error).cause },
      );
    }
    setTask(undefined);
  };
  const message: Outcome | undefined = objection ? { level: 'warning', text: objection } : outcome;

  return (
    <>
      <fieldset disabled={!!task} className="flex min-w-0 flex-col gap-3">
        {children}
      </fieldset>
      <div role="status" className="empty:hidden">
        {message && <Callout level={message.level}>{message.text}</Callout>}
      </div>
      <div className="flex items-center justify-end gap-3">
        {task && (
          <>
            <progress aria-label="Export" value={fraction} className="meter flex-1" />
            <span className="w-10 text-right text-sm text-muted tabular-nums">
              {Math.floor(100 * fraction)} %
            </span>
          </>
        )}
        <Button
          kind={task ? 'plain' : 'primary'}
          icon={task ? undefined : Download}
          disabled={!!objection}
          onClick={() => (task ? task.abort() : void start())}
        >
          {task ? 'Cancel' : 'Save'}
        </Button>
      </div>
    </>
  );
}
