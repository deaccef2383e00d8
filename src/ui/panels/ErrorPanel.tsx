import { lazy, useMemo, type ReactNode } from 'react';
import type { PanelProps } from '.';
import { asPower } from '../controls/format';
import { Hint } from '../controls/Row';
import { useShown } from '../player/use-shown';
import { Readings } from './Readings';
import { scalarSeries, SeriesChart } from './SeriesChart';

const CheckRun = lazy(() => import('./CheckRun'));

function Comparison({ label }: { label: string | undefined }): ReactNode {
  const frame = useShown(300)?.frame;
  const floor = frame?.scalars.exactErrorFloor;
  if (!label) return <Hint>No exact solution is known for these data. You can type one under Equation.</Hint>;
  if (!frame?.exact)
    return (
      <Hint>
        The formula ({label}) no longer fits the ends of the domain, so nothing is compared with it.
      </Hint>
    );
  if (floor === undefined) return <Hint>Measured against the dashed curve: {label}.</Hint>;
  return (
    <Hint>
      The error is below {asPower(floor)}. The formula ({label}) fits this domain no better, so nothing
      smaller can be measured.
    </Hint>
  );
}

export function ErrorPanel({ info }: PanelProps): ReactNode {
  const { quantities, exactLabel } = info;
  const series = useMemo(
    () => quantities.filter(({ role }) => role === 'error').map(scalarSeries),
    [quantities],
  );
  return (
    <>
      {series.length > 0 && (
        <>
          <SeriesChart title="error" series={series} isLog />
          <Readings columns={[{ title: 'error', series, format: asPower }]} />
        </>
      )}
      <Comparison label={exactLabel} />
      <CheckRun info={info} />
    </>
  );
}
