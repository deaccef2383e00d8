import { useCallback, useMemo, useState, type ReactNode } from 'react';
import type { RunInfo } from '../../experiment/frame';
import { formatNumber } from '../../language/input-error';
import { Segmented } from '../controls/Choices';
import { Slider } from '../controls/Slider';
import type { Shown } from '../player/store';
import { Chart } from '../plots/Chart';
import type { Figure } from '../plots/live-plot';
import { axis, useLook } from '../plots/look';
import { PlotCard } from '../plots/PlotCard';
import { ProfileFigure } from '../simulate/profile-figure';
import { editView, useView } from '../state/experiment';
import { acrossOf, cut, sectionOf } from './section';

const DIRECTIONS = [
  { value: 'x', label: 'Along x' },
  { value: 'y', label: 'Along y' },
] as const;

/** The fields along one line of the plane, with the exact solution dashed. */
export function CrossSection({ info, className }: { info: RunInfo; className: string }): ReactNode {
  const [look, part, wanted] = [useLook(), useView('part'), useView('section')];
  const section = useMemo(() => sectionOf(info, wanted), [info, wanted]);
  const [maker] = useState(() => new ProfileFigure());
  const figure = useCallback(
    (shown: Shown): Figure => {
      const { traces, layout } = maker.of(cut(shown, section), { part, showsStart: false }, look).figure;
      return {
        traces,
        layout: {
          ...layout,
          dragmode: false,
          xaxis: { ...layout.xaxis, title: axis(look, section.along).title },
        },
      };
    },
    [maker, section, part, look],
  );

  const across = acrossOf(section);
  const range = info.document.grid[across]!;
  const legend = (
    <div className="flex max-w-80 items-center gap-3 text-sm">
      <span data-testid="section-at" className="w-[5.5rem] shrink-0 font-medium tabular-nums">
        {across} = {formatNumber(section.at, 3)}
      </span>
      <Slider
        label="Place of the cross-section"
        value={wanted?.at ?? section.at}
        range={range}
        onChange={(at) => editView({ section: { along: section.along, at } })}
      />
    </div>
  );
  const turn = (along: 'x' | 'y'): void => {
    const [from, to] = info.document.grid[section.along]!;
    editView({ section: { along, at: (from + to) / 2 } });
  };
  return (
    <PlotCard
      name="Cross-section"
      className={className}
      legend={legend}
      tools={
        <Segmented
          label="Direction of the cross-section"
          value={section.along}
          options={DIRECTIONS}
          onChange={turn}
        />
      }
    >
      <Chart
        label={`The field along ${section.along}, at ${across} = ${formatNumber(section.at, 3)}`}
        testId="profile"
        figure={figure}
      />
    </PlotCard>
  );
}
