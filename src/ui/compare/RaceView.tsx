import { proxy } from 'comlink';
import { useEffect, useEffectEvent, useMemo, useState, type ReactNode } from 'react';
import { inPool } from '../../../workers/pool';
import type { Lap, Profile } from '../../experiment/lab/race';
import type { Experiment } from '../../experiment/schema';
import { Menu } from '../controls/Choices';
import { propose } from '../lab/document';
import { defineJob } from '../state/job';
import { JobStatus } from '../lab/JobStatus';
import { useRun } from '../player/store';
import { Chart } from '../plots/Chart';
import { useLook } from '../plots/look';
import { PlotCard } from '../plots/PlotCard';
import { thinned } from '../plots/thinning';
import { desk } from '../state/desk';
import { showFault, useExperiment } from '../state/experiment';
import { historyFigure } from './race-figures';
import { RaceTrack } from './RaceTrack';

const MOST_POINTS = 1600;
/** The refined run takes about this many times the work of the experiment. */
const REFINED_RUNS = 8;
const NONE: Lap[] = [];

const thin = (profile: Profile): Profile => thinned(profile, MOST_POINTS);

const thinLap = ({ standings, reference, ...lap }: Lap): Lap => ({
  ...lap,
  standings: standings.map((standing) => ({ ...standing, profile: thin(standing.profile) })),
  reference: { ...reference, profile: reference.profile && thin(reference.profile) },
});

const useRace = defineJob<Experiment, Lap[]>(async (document, { signal, report }) => {
  let laps: Lap[] = [];
  const onLaps = (batch: Lap[]): void => {
    laps = [...laps, ...batch.map(thinLap)];
    report({ value: laps, progress: laps.at(-1)!.progress });
  };
  await inPool((solver) => solver.race(document, proxy(onLaps)), signal);
  return laps;
});

function Histories({ laps, start, end }: { laps: Lap[]; start: number; end: number }): ReactNode {
  const look = useLook();
  const invariants = Object.keys(laps[0]?.standings[0].drifts ?? {});
  const [chosen, choose] = useState('');
  const invariant = invariants.includes(chosen) ? chosen : invariants.at(-1);
  const errors = useMemo(
    () =>
      historyFigure(
        laps,
        'largest error',
        [({ error }) => error, ({ errorBelow }) => errorBelow],
        [start, end],
        look,
      ),
    [laps, start, end, look],
  );
  const drifts = useMemo(
    () =>
      historyFigure(laps, 'relative drift', [(standing) => standing.drifts[invariant!]], [start, end], look),
    [laps, invariant, start, end, look],
  );
  const against = laps[0]
    ? ` against ${laps[0].reference.isExact ? 'the exact solution' : 'a refined run'}`
    : '';
  return (
    <div className="flex gap-2 max-lg:flex-col md:gap-3">
      <PlotCard name={`Error${against}`} className="h-56 lg:flex-1">
        <Chart label="The error of each entrant through the race" testId="race-errors" figure={errors} />
      </PlotCard>
      {(invariant || laps.length === 0) && (
        <PlotCard
          name="Drift of an invariant"
          className="h-56 lg:flex-1"
          tools={
            invariant && (
              <Menu
                label="Invariant"
                value={invariant}
                options={invariants.map((name) => ({ value: name, label: name }))}
                onChange={choose}
              />
            )
          }
        >
          <Chart label="The drift of the invariant for each entrant" testId="race-drifts" figure={drifts} />
        </PlotCard>
      )}
    </div>
  );
}

export function RaceView({ problem, children }: { problem: Experiment; children: ReactNode }): ReactNode {
  const entrants = useExperiment(({ draft }) => draft.compare?.entrants);
  const isLoading = useRun((state) => state.isLoading);
  const findRival = useEffectEvent(() => desk.call((solver) => solver.withRival(problem)));
  useEffect(() => {
    if (entrants || isLoading) return;
    let isWanted = true;
    findRival().then((found) => isWanted && propose({ compare: { entrants: found } }), showFault);
    return () => void (isWanted = false);
  }, [entrants, isLoading]);

  const job = useRace(
    entrants && { ...problem, compare: { entrants } },
    (entrants?.length ?? 0) + REFINED_RUNS,
  );
  const laps = job.value ?? NONE;
  const { start = 0, end } = problem.time!;
  return (
    <>
      <JobStatus name="race" job={job}>
        {children}
      </JobStatus>
      <RaceTrack problem={problem} laps={laps} isGrowing={job.status === 'running'}>
        <Histories laps={laps} start={start} end={end} />
      </RaceTrack>
    </>
  );
}
