import { useMemo, type ReactNode } from 'react';
import type { PanelProps } from '.';
import type { Quantity } from '../../problem/problem';
import { asPower } from '../controls/format';
import { Hint } from '../controls/Row';
import { Readings } from './Readings';
import { scalarSeries, SeriesChart, type Series } from './SeriesChart';

const changeOf = ({ name, label, scale }: Quantity): Series => ({
  label,
  valueAt: ({ scalars }, first) =>
    (scalars[name] - first.scalars[name]) / (scale ?? (Math.abs(first.scalars[name]) || 1)),
});

/** The drift of what the problem conserves is an error. A change in any other integral is not, and stands apart. */
export function InvariantsPanel({ info: { quantities } }: PanelProps): ReactNode {
  const [kept, free] = useMemo(
    () =>
      ['invariant', 'integral']
        .map((wanted) => quantities.filter(({ role }) => role === wanted))
        .map((list) => ({ values: list.map(scalarSeries), changes: list.map(changeOf) })),
    [quantities],
  );
  return (
    <>
      {kept.values.length > 0 ? (
        <>
          <SeriesChart title="relative drift" series={kept.changes} isLog />
          <Readings
            columns={[
              { title: 'value', series: kept.values },
              { title: 'drift', series: kept.changes, format: (drift) => asPower(Math.abs(drift)) },
            ]}
          />
          <Hint>The equation keeps these constant, so any drift is the scheme's error.</Hint>
        </>
      ) : (
        <SeriesChart title="value" series={free.values} />
      )}
      {free.values.length > 0 && (
        <>
          <Readings
            columns={[
              {
                title: 'value',
                series: free.values.map((series, index) => ({
                  ...series,
                  colour: kept.values.length + index,
                })),
              },
            ]}
          />
          <Hint>These need not stay constant in this problem, so a change is no error.</Hint>
        </>
      )}
    </>
  );
}
