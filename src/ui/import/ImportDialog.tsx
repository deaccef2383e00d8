import { FolderOpen } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { inPool } from '../../../workers/pool';
import type { TablePreview } from '../../experiment/files/preview';
import { faultOf } from '../../language/input-error';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Dialog } from '../controls/Dialog';
import { Hint } from '../controls/Row';
import { pickFile } from '../shell/actions';
import { closeDialog } from '../shell/dialogs';
import { editAtDesk, useExperiment } from '../state/experiment';
import { pasted } from './DropTarget';
import { Preview } from './Preview';
import { contentOf } from './receive';

const TYPING_MS = 250;

interface Reading {
  preview?: TablePreview;
  cause?: string;
}

/** Undefined while there is nothing to read, and empty while it is being read. */
function useReading(source: File | string): Reading | undefined {
  const draft = useExperiment((state) => state.draft);
  const [answer, setAnswer] = useState<Reading & { source: unknown; draft: unknown }>();
  useEffect(() => {
    if (source === '') return;
    const reading = new AbortController();
    const read = async (): Promise<void> => {
      const outcome = await contentOf(source)
        .then((content) => inPool((solver) => solver.previewTable(draft, content), reading.signal))
        .then(
          (preview) => ({ preview }),
          (error) => ({ cause: faultOf(error).cause }),
        );
      if (!reading.signal.aborted) setAnswer({ ...outcome, source, draft });
    };
    const timer = setTimeout(read, typeof source === 'string' ? TYPING_MS : 0);
    return () => (clearTimeout(timer), reading.abort());
  }, [source, draft]);
  if (source === '') return undefined;
  return answer?.source === source && answer.draft === draft ? answer : {};
}

export default function ImportDialog({ file = '' }: { file?: File | string }): ReactNode {
  const [source, setSource] = useState(file);
  const reading = useReading(source);
  const isPlane = useExperiment(({ draft }) => !!draft.grid.y);
  const { preview, cause } = reading ?? {};
  useEffect(() => {
    const onPaste = (event: ClipboardEvent): void => {
      const content = !(event.target instanceof HTMLTextAreaElement) && pasted(event);
      if (content) setSource(content);
    };
    addEventListener('paste', onPaste);
    return () => removeEventListener('paste', onPaste);
  }, []);
  const accept = (): void => {
    editAtDesk(async () => ({ document: preview!.document, also: ['The table is now the initial data.'] }));
    closeDialog();
  };
  return (
    <Dialog title="Import initial data" onClose={closeDialog}>
      <Hint>
        A CSV, TSV or text table: {isPlane ? 'columns named x, y and u' : 'one column of values, or x and u'},
        or a profile that was exported here. It is read on this device.
      </Hint>
      <div className="flex items-center gap-3 text-sm text-muted">
        <Button icon={FolderOpen} onClick={() => pickFile(setSource)}>
          Choose a file
        </Button>
        {typeof source === 'string' ? (
          'or drop one here, or paste below'
        ) : (
          <span className="truncate font-medium text-ink">{source.name}</span>
        )}
      </div>
      <textarea
        aria-label="Table"
        rows={typeof source === 'string' ? 5 : 1}
        wrap="off"
        spellCheck={false}
        placeholder={
          typeof source === 'string' && !isPlane ? 'x, u\n-10, 0\n0, 2\n10, 0' : 'Paste a table here'
        }
        className="field font-mono placeholder:text-muted"
        value={typeof source === 'string' ? source : ''}
        onChange={(event) => setSource(event.target.value)}
      />
      {preview && <Preview preview={preview} />}
      <div role="status" className="flex flex-col gap-1.5 empty:hidden">
        {reading && !preview && !cause && <Hint>Reading…</Hint>}
        {cause && <Callout level="error">{cause}</Callout>}
        {preview?.notices.map(({ level, text }) => (
          <Callout key={text} level={level}>
            {text}
          </Callout>
        ))}
      </div>
      <div className="flex justify-end gap-2">
        <Button onClick={closeDialog}>Cancel</Button>
        <Button kind="primary" disabled={!preview} onClick={accept}>
          Use as initial data
        </Button>
      </div>
    </Dialog>
  );
}
