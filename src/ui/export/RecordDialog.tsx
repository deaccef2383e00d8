import { proxy } from 'comlink';
import { useState, type ComponentProps, type ReactNode } from 'react';
import type { RecordKind } from '../../../workers/api/files';
import { inPool } from '../../../workers/pool';
import { Segmented } from '../controls/Choices';
import { Dialog } from '../controls/Dialog';
import { NumberField } from '../controls/NumberField';
import { Hint, Row } from '../controls/Row';
import { closeDialog } from '../shell/dialogs';
import { shownExperiment } from '../state/address';
import { nameOf } from './files';
import { SaveTask } from './SaveTask';

const MOST_TIMES = 100_000;
const FORMATS = [
  { value: 'history.csv', label: 'CSV' },
  { value: 'history.npy', label: '.npy' },
  { value: 'history.npz', label: '.npz' },
] as const;
const CONTENTS: Record<RecordKind, string> = {
  'history.csv': 'A row for each time and node, with every field at full precision.',
  'history.npy': 'The first field as one array for numpy.load, with time as its first axis.',
  'history.npz': 'An archive for numpy.load, with every field, the times and the nodes.',
  'diagnostics.csv': 'A row for each time, with the invariants, errors and monitors at full precision.',
};

export default function RecordDialog({ what }: { what: 'history' | 'diagnostics' }): ReactNode {
  const [kind, setKind] = useState<RecordKind>(`${what}.csv`);
  const [count, setCount] = useState(101);
  const isValid = Number.isInteger(count) && count >= 2 && count <= MOST_TIMES;
  const make: ComponentProps<typeof SaveTask>['make'] = async (signal, onProgress) => {
    const document = shownExperiment();
    const progress = proxy((fraction: number) => onProgress(fraction));
    const made = await inPool((solver) => solver.recordFile(document, kind, count, progress), signal);
    return { ...made, name: `${nameOf(document)}-${kind}` };
  };
  return (
    <Dialog title={`Export the ${what}`} width="max-w-md" onClose={closeDialog}>
      <SaveTask
        make={make}
        objection={isValid ? undefined : 'Give a whole number of times from 2 to 100,000.'}
      >
        {what === 'history' && (
          <Segmented<RecordKind> label="Format" value={kind} options={FORMATS} onChange={setKind} />
        )}
        <Hint>{CONTENTS[kind]} The run is computed again for it.</Hint>
        <Row name="Times" columns="6rem minmax(0, 1fr)">
          <NumberField label="Number of times" value={count} onChange={setCount} />
          <Hint>over the whole run</Hint>
        </Row>
      </SaveTask>
    </Dialog>
  );
}
