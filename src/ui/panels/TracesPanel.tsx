import { useMemo, type ReactNode } from 'react';
import type { PanelProps } from '.';
import { asPower, Readings } from './Readings';
import { scalarSeries, SeriesChart } from './SeriesChart';

function RolePanel({ info: { quantities }, role }: PanelProps & { role: 'trace' | 'residual' }): ReactNode {
  const series = useMemo(
    () => quantities.filter((quantity) => quantity.role === role).map(scalarSeries),
    [quantities, role],
  );
  const isLog = role === 'residual';
  return (
    <>
      <SeriesChart title={isLog ? 'residual' : 'value'} series={series} isLog={isLog} />
      <Readings columns={[{ title: 'value', series, format: isLog ? asPower : undefined }]} />
    </>
  );
}

export const TracesPanel = (props: PanelProps): ReactNode => <RolePanel {...props} role="trace" />;
export const ResidualPanel = (props: PanelProps): ReactNode => <RolePanel {...props} role="residual" />;
