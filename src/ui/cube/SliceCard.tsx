import { useCallback, type ReactNode } from 'react';
import { formatNumber } from '../../language/input-error';
import { Slider } from '../controls/Slider';
import type { Shown } from '../player/store';
import { useShown } from '../player/use-shown';
import { Chart } from '../plots/Chart';
import { Legend } from '../plots/Legend';
import { useLook } from '../plots/look';
import { PlotCard } from '../plots/PlotCard';
import { extentOf } from '../plots/steady-range';
import type { StageProps } from '../simulate/stages';
import { useExperiment } from '../state/experiment';
import { CubeSketch } from './CubeSketch';
import { moveSlice } from './slice';
import { planeColour, planesOf, sliceFigure } from './slice-figure';

const EVERY_MS = 80;

export function SliceCard({ info }: StageProps): ReactNode {
  const look = useLook();
  const shown = useShown(200);
  const { n } = info.document.grid;
  const plane = Math.round(n * Number(useExperiment(({ draft }) => draft.scheme?.options?.sliceZ ?? 0.5)));
  const figure = useCallback((now: Shown) => sliceFigure(now, look), [look]);
  const planes = shown ? planesOf(shown.frame) : [];
  const [low, high] = extentOf(Object.values(shown?.frame.state ?? {}).map(({ re }) => re));
  const legend = (
    <div className="flex flex-wrap items-center gap-x-4">
      <h2 data-testid="slice-summary" className="text-sm font-medium tabular-nums">
        u at z = {formatNumber(shown?.frame.scalars.sliceZ ?? plane / n, 3)}
        <span className="sr-only">
          {' '}
          runs from {formatNumber(low, 3)} to {formatNumber(high, 3)}
        </span>
      </h2>
      {planes.length > 0 && (
        <Legend entries={[{ label: `${planes.length + 1}³ cells`, colour: planeColour(look) }]} />
      )}
    </div>
  );
  return (
    <PlotCard name="The slice" legend={legend} className="min-h-[19rem] flex-[6] max-sm:min-h-[24rem]">
      <div className="absolute inset-0 flex max-sm:flex-col">
        <div className="relative min-h-0 min-w-0 flex-[5]">
          <Chart label="u on the slice, against x and y" testId="slice" figure={figure} everyMs={EVERY_MS} />
        </div>
        <div className="flex items-center justify-center gap-3 px-4 pb-2 max-sm:h-20 sm:flex-[3] sm:flex-col sm:pb-6">
          <div className="flex min-h-0 justify-center max-sm:h-full max-sm:w-20 sm:w-full">
            <CubeSketch planes={planes} z={plane / n} colour={planeColour(look)} />
          </div>
          <div className="flex w-full max-w-56 flex-col items-center text-sm text-muted tabular-nums">
            <Slider
              label="Plane of the slice"
              value={plane}
              range={[0, n]}
              integer
              onChange={(next) => moveSlice(next / n)}
            />
            plane {plane} of {n}
          </div>
        </div>
      </div>
    </PlotCard>
  );
}
