import { useLayoutEffect, useMemo, useRef, type ReactNode } from 'react';
import type { SweepEntry } from '../../experiment/lab-schema';
import { documentAt, type SweepRow } from '../../experiment/lab/sweep-plan';
import { keysOf } from '../../experiment/lab/tables';
import { formatNumber } from '../../language/input-error';
import { Callout } from '../controls/Callout';
import { Checkbox, Menu } from '../controls/Choices';
import { inWords } from '../controls/SettingsForm';
import { editLab } from '../lab/document';
import { useRun } from '../player/store';
import { Chart } from '../plots/Chart';
import { useLook } from '../plots/look';
import { PlotCard } from '../plots/PlotCard';
import { openExperiment } from '../state/experiment';
import { nameOfKey } from './axes';
import { PointsTable } from './PointsTable';
import { sweepFigure, type Results } from './sweep-figure';

/** What is plotted until the user chooses: the first of these that there is. */
const USUAL_SCALARS = ['blowUpTime', 'amplitude', 'maximum'];

const TROUBLES: [describe: string, has: (row: SweepRow) => boolean][] = [
  ['blew up', ({ status }) => status === 'blow-up'],
  ['did not converge', ({ status }) => status === 'not-converged'],
  ['could not run', ({ status }) => status === 'invalid' || status === 'crashed'],
  ['finished with a warning', ({ status, messages }) => status === 'done' && messages.length > 0],
];

function Troubles({ rows }: { rows: SweepRow[] }): ReactNode {
  return TROUBLES.map(([what, has]) => {
    const found = rows.filter(has);
    if (found.length === 0) return null;
    const place = Object.entries(found[0].values).map(
      ([key, value]) => `${nameOfKey(key)} = ${formatNumber(value)}`,
    );
    return (
      <Callout key={what} level="warning">
        {found.length} {found.length === 1 ? 'point' : 'points'} {what}. At {place.join(', ')}:{' '}
        {found[0].messages.at(-1)}
      </Callout>
    );
  });
}

export function SweepResults({ results, sweep }: { results: Results; sweep: SweepEntry }): ReactNode {
  const look = useLook();
  const quantities = useRun(({ info }) => info?.quantities);
  const known = useMemo(() => results.rows.filter((row) => !!row), [results]);
  const names = useMemo(() => keysOf(known.map(({ scalars }) => scalars)), [known]);
  const labelOf = (name: string): string =>
    name === 'blowUpTime'
      ? 'blow-up time'
      : (quantities?.find((of) => of.name === name)?.label ?? inWords(name));
  const scalar = sweep.scalar ?? USUAL_SCALARS.find((name) => names.includes(name)) ?? 'maximum';
  const [label, isLog] = [labelOf(scalar), !!sweep.log];
  const figure = useMemo(
    () => sweepFigure(results, { scalar, label, isLog }, look),
    [results, scalar, label, isLog, look],
  );

  const open = (point: number): void =>
    void openExperiment(() => ({ ...documentAt(results.plan, point), sweep }));
  // Plotly keeps the handler that it was given first.
  const latestOpen = useRef(open);
  useLayoutEffect(() => void (latestOpen.current = open));
  const set = (change: Partial<SweepEntry>): void => editLab((lab) => Object.assign(lab.sweep!, change));
  return (
    <>
      <PlotCard
        name="Results"
        className="min-h-80 flex-1 md:min-h-96"
        legend={
          <div className="flex items-center gap-3">
            <Menu
              label="What to plot"
              className="max-w-64 font-medium"
              value={scalar}
              options={[...new Set([...names, scalar])].map((name) => ({
                value: name,
                label: labelOf(name),
              }))}
              onChange={(name) => set({ scalar: name })}
            />
            <Checkbox
              label="log"
              help="Its modulus, on a logarithmic scale"
              checked={isLog}
              onChange={(log) => set({ log })}
            />
          </div>
        }
        tools={
          <span className="flex gap-3 text-sm text-muted">
            {figure.traces.slice(1).map(({ name, x }) => x!.length > 0 && <span key={name}>{name}</span>)}
            <span className="max-md:hidden">Click a point to open its run</span>
          </span>
        }
      >
        <Chart
          label={`${label} against ${results.plan.axes.map(({ key }) => nameOfKey(key)).join(' and ')}`}
          testId="sweep"
          figure={figure}
          onReady={(plot) =>
            plot.on('plotly_click', ({ points }) => latestOpen.current(Number(points[0].customdata)))
          }
        />
      </PlotCard>
      <Troubles rows={known} />
      <PointsTable {...results} plotted={{ scalar, label, isLog }} onOpen={open} />
    </>
  );
}
