import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import type { PanelProps } from '.';
import { inPool } from '../../../workers/pool';
import type { StabilityDiagram } from '../../analysis/stability/diagram';
import type { Experiment } from '../../experiment/schema';
import { faultOf, formatNumber } from '../../language/input-error';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Menu } from '../controls/Choices';
import { ExportTable } from '../controls/ExportTable';
import { NumberField } from '../controls/NumberField';
import { Hint, Row } from '../controls/Row';
import { Chart } from '../plots/Chart';
import { Legend } from '../plots/Legend';
import { useLook } from '../plots/look';
import { edit, editView, useExperiment, useView } from '../state/experiment';
import { PanelPlot } from './SeriesChart';
import { DIAGRAMS, stabilityFigure } from './stability-figures';

const COLUMNS = [
  'branch',
  'k',
  'frequency',
  'phase speed',
  'group speed',
  'amplification',
  'phase speed of the scheme',
  'amplification of the scheme',
  'its other modes',
];

const rowsOf = ({ branches }: StabilityDiagram): (string | number | undefined)[][] =>
  branches.flatMap(({ label, k, frequency, phaseSpeed, groupSpeed, amplification, scheme }) =>
    k.map((_, j) => [
      label,
      ...[
        k,
        frequency,
        phaseSpeed,
        groupSpeed,
        amplification,
        scheme?.phaseSpeed,
        scheme?.amplification,
        scheme?.others,
      ].map((column) => column?.[j]),
    ]),
  );

/** One diagram is computed at a time, and the last stays on screen meanwhile, so that it follows a slider smoothly. */
function useDiagram(document: Experiment): { diagram?: StabilityDiagram; cause?: string } {
  const [answer, setAnswer] = useState({});
  const queue = useRef(Promise.resolve());
  useEffect(() => {
    let isWanted = true;
    const compute = (): Promise<void> =>
      inPool((solver) => solver.stability(document)).then(
        (diagram) => setAnswer({ diagram }),
        (error) => setAnswer({ cause: faultOf(error).cause }),
      );
    queue.current = queue.current.then(() => (isWanted ? compute() : undefined));
    return () => void (isWanted = false);
  }, [document]);
  return answer;
}

function Verdict({ branches, unmeasured }: StabilityDiagram): ReactNode {
  const bands = branches.flatMap(({ scheme }) => scheme?.unstable ?? []);
  if (unmeasured) return <Hint>{unmeasured}</Hint>;
  if (bands.length === 0)
    return <Hint>With this step no small wave grows noticeably faster than it should.</Hint>;
  const { from, to, factor } = bands.reduce((worst, band) => (band.factor > worst.factor ? band : worst));
  const where =
    from === to
      ? `at wavenumber ${formatNumber(from, 3)}`
      : `for wavenumbers from ${formatNumber(from, 3)} to ${formatNumber(to, 3)}`;
  return (
    <Callout level="warning">
      Unstable {where}: by up to a factor of {formatNumber(factor, factor < 1.01 ? 7 : 4)} a step.
    </Callout>
  );
}

function Level({ level, levels }: StabilityDiagram): ReactNode {
  if (!levels) return null;
  const setLevel = (value?: number): void =>
    edit((draft) => (draft.stability = value === undefined ? undefined : { level: value }));
  const peak = Number(levels.peak.toPrecision(4));
  return (
    <Row
      name="on a level of"
      help="Small waves are studied on this constant value of the field."
      columns="minmax(0, 1fr) auto"
    >
      <NumberField label="Level" value={level} onChange={setLevel} />
      {level === peak ? (
        <Button onClick={() => setLevel()}>Background</Button>
      ) : (
        <Button onClick={() => setLevel(peak)}>Peak</Button>
      )}
    </Row>
  );
}

/** How the equation moves small waves, and how the scheme does. */
export default function StabilityPanel({ info }: PanelProps): ReactNode {
  const look = useLook();
  const stability = useExperiment(({ draft }) => draft.stability);
  const { diagram, cause } = useDiagram(useMemo(() => ({ ...info.document, stability }), [info, stability]));
  const chosen = useView('diagram');
  const kind = DIAGRAMS.find(({ value }) => value === chosen)?.value ?? 'speed';
  const plot = useMemo(() => diagram && stabilityFigure(diagram, kind, look), [diagram, kind, look]);
  if (!diagram || !plot) return <Hint>{cause ?? 'Measuring…'}</Hint>;
  return (
    <>
      <div className="flex gap-1.5">
        <Menu
          label="Diagram"
          className="flex-1"
          value={kind}
          options={DIAGRAMS}
          onChange={(value) => editView({ diagram: value })}
        />
        <ExportTable name="stability" table={() => ({ columns: COLUMNS, rows: rowsOf(diagram) })} />
      </div>
      <PanelPlot>
        <Chart
          label={DIAGRAMS.find(({ value }) => value === kind)!.label}
          testId="stability"
          figure={plot.figure}
        />
      </PanelPlot>
      <Legend entries={plot.legend} />
      <Verdict {...diagram} />
      <Level {...diagram} />
    </>
  );
}
