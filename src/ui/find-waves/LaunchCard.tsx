import { Rocket } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode, type Ref } from 'react';
import { inPool } from '../../../workers/pool';
import type { Launch } from '../../experiment/waves/launch';
import { faultOf, type Fault } from '../../language/input-error';
import { Button } from '../controls/Button';
import { Segmented } from '../controls/Choices';
import { FaultText } from '../controls/FaultText';
import { FormulaField } from '../controls/FormulaField';
import { Hint, Row } from '../controls/Row';
import { openExperiment } from '../state/experiment';
import type { Found } from './found';

const KINDS = [
  { value: 'alone', label: 'Alone', hint: 'A stable wave keeps its shape.' },
  {
    value: 'perturbed',
    label: 'Perturbed',
    hint: 'The wave is multiplied by this formula. Try 1 + noise()/20.',
  },
  {
    value: 'collision',
    label: 'Collision',
    hint: 'It meets a second wave: head-on if it can, or else overtaking.',
  },
] as const;

/** Sends the wave on screen to Simulate. */
export function LaunchCard({ found, ref }: { found?: Found; ref: Ref<HTMLElement> }): ReactNode {
  const [kind, setKind] = useState<Launch['kind']>('alone');
  const [factor, setFactor] = useState('1.1');
  const [fault, setFault] = useState<Fault>();
  const [isBusy, setBusy] = useState(false);
  const stopper = useRef<AbortController>(undefined);
  const field = found?.wave.field;
  // A launch that is still being prepared must not open once the user has moved on.
  useEffect(() => () => (stopper.current?.abort(), setFault(undefined)), [field, kind]);

  const launch = async ({ document, wave }: Found): Promise<void> => {
    const { signal } = (stopper.current = new AbortController());
    setFault(undefined);
    setBusy(true);
    try {
      const experiment = await inPool((solver) => solver.launch(document, wave, { kind, factor }), signal);
      await openExperiment(() => experiment);
    } catch (error) {
      if (!signal.aborted) setFault(faultOf(error));
    }
    setBusy(false);
  };
  return (
    <section ref={ref} tabIndex={-1} aria-label="Launch" className="card flex shrink-0 flex-col gap-2 p-4">
      <Segmented label="How to launch" value={kind} options={KINDS} onChange={(next) => setKind(next)} />
      {kind === 'perturbed' && (
        <Row name="factor">
          <FormulaField label="Perturbing factor" value={factor} onChange={setFactor} />
        </Row>
      )}
      <Hint>{KINDS.find(({ value }) => value === kind)!.hint}</Hint>
      {fault && <FaultText fault={fault} />}
      <Button
        kind="primary"
        icon={Rocket}
        className="min-h-9"
        disabled={!found || isBusy}
        onClick={() => launch(found!)}
      >
        {isBusy ? 'Preparing…' : 'Launch'}
      </Button>
    </section>
  );
}
