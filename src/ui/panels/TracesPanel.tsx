import { useMemo, useState, type ReactNode } from 'react';
import type { PanelProps } from '.';
import type { Quantity } from '../../problem/problem';
import { Menu } from '../controls/Choices';
import { asPower } from '../controls/format';
import { Readings } from './Readings';
import { scalarSeries, SeriesChart } from './SeriesChart';

function Followed({
  quantities,
  title,
  isLog,
}: {
  quantities: Quantity[];
  title: string;
  isLog?: boolean;
}): ReactNode {
  const series = useMemo(() => quantities.map(scalarSeries), [quantities]);
  return (
    <>
      <SeriesChart title={title} series={series} isLog={isLog} />
      <Readings columns={[{ title: 'value', series, format: isLog ? asPower : undefined }]} />
    </>
  );
}

const useWithRole = (quantities: Quantity[], wanted: Quantity['role']): Quantity[] =>
  useMemo(() => quantities.filter(({ role }) => role === wanted), [quantities, wanted]);

/** Quantities in different units, one at a time. */
export function OneByOne({ quantities }: { quantities: Quantity[] }): ReactNode {
  const [name, setName] = useState<string>();
  const chosen = useMemo(
    () => [quantities.find((quantity) => quantity.name === name) ?? quantities[0]],
    [quantities, name],
  );
  const [{ label, role }] = chosen;
  return (
    <>
      <Menu
        label="Quantity"
        value={chosen[0].name}
        options={quantities.map((quantity) => ({ value: quantity.name, label: quantity.label }))}
        onChange={setName}
      />
      <Followed key={label} quantities={chosen} title={label} isLog={role === 'error'} />
    </>
  );
}

export function TracesPanel({ info: { quantities } }: PanelProps): ReactNode {
  const [traces, ofCrests] = [useWithRole(quantities, 'trace'), useWithRole(quantities, 'crest')];
  return traces.length > 0 ? (
    <Followed quantities={traces} title="value" />
  ) : (
    <OneByOne quantities={ofCrests} />
  );
}

export function ResidualPanel({ info: { quantities } }: PanelProps): ReactNode {
  return <Followed quantities={useWithRole(quantities, 'residual')} title="residual" isLog />;
}
