import { proxy } from 'comlink';
import { useEffect, useMemo, type ReactNode } from 'react';
import { inPool } from '../../../workers/pool';
import type { Study } from '../../experiment/lab/study';
import { studyTable } from '../../experiment/lab/tables';
import { labelsOf, variantOf } from '../../experiment/lab/variants';
import type { Experiment } from '../../experiment/schema';
import { Callout } from '../controls/Callout';
import { ExportTable } from '../controls/ExportTable';
import { asPower, cell, inSeconds } from '../controls/format';
import { propose } from '../lab/document';
import { defineJob } from '../state/job';
import { JobStatus } from '../lab/JobStatus';
import { TableCard } from '../controls/TableCard';
import { useRun } from '../player/store';
import { Chart } from '../plots/Chart';
import { Legend } from '../plots/Legend';
import { seriesColour, useLook } from '../plots/look';
import { PlotCard } from '../plots/PlotCard';
import { useExperiment } from '../state/experiment';
import { EntrantName } from './EntrantName';
import { orderFigure, workFigure } from './study-figures';

const NONE: Study[] = [];

/** One entrant after the other, so that they do not slow each other down while they are timed. */
const useStudies = defineJob<Experiment[], Study[]>(async (documents, { signal, report }) => {
  const finished: Study[] = [];
  const labelled = (studies: Study[]): Study[] => {
    const labels = labelsOf(
      studies.map(({ scheme }, index) => ({ name: scheme, document: documents[index] })),
    );
    return studies.map((study, index) => ({ ...study, scheme: labels[index] }));
  };
  const onProgress = (study: Study): void =>
    report({
      value: labelled([...finished, study]),
      progress: (finished.length + study.progress) / documents.length,
    });
  for (const document of documents)
    finished.push(await inPool((solver) => solver.study(document, proxy(onProgress)), signal));
  return labelled(finished);
});

function Levels({ studies, vary }: { studies: Study[]; vary: Study['vary'] }): ReactNode {
  const rows = studies.flatMap(({ scheme, rows: levels, expected, reference }, index) =>
    levels.map(({ n, dt, error, order, seconds, status }, level) => [
      level === 0 ? <EntrantName label={scheme} index={index} /> : <span className="sr-only">{scheme}</span>,
      vary === 'n' ? n : cell(dt),
      status === 'done' ? cell(error, asPower) : <span className="text-danger">{status}</span>,
      <span className="font-semibold">{cell(order, (value) => value.toFixed(2))}</span>,
      expected ?? '–',
      inSeconds(seconds),
      vary === 'n' ? cell(dt) : n,
      <span className="text-muted">{reference}</span>,
    ]),
  );
  return (
    <TableCard
      name="Levels"
      tools={
        <ExportTable name="convergence" table={rows.length > 0 ? () => studyTable(studies) : undefined} />
      }
      columns={['entrant', vary, 'error', 'order', 'expected', 'cost', vary === 'n' ? 'dt' : 'n', 'against']}
      rows={rows}
    >
      {studies.flatMap(({ scheme, messages }, index) =>
        messages.map((text) => (
          <Callout key={index + text} level="info">
            {scheme}: {text}
          </Callout>
        )),
      )}
    </TableCard>
  );
}

export function StudyView({ problem, children }: { problem: Experiment; children: ReactNode }): ReactNode {
  const study = useExperiment(({ draft }) => draft.study);
  const entrants = useExperiment(({ draft }) => draft.compare?.entrants) ?? [{}];
  const isLoading = useRun((state) => state.isLoading);
  const usual = problem.time ? 'dt' : 'n';
  useEffect(() => {
    if (!study && !isLoading) propose({ study: { vary: usual, levels: 4, refined: true } });
  }, [study, isLoading, usual]);

  const documents = study && entrants.map((entrant) => ({ ...variantOf(problem, entrant), study }));
  const job = useStudies(documents, entrants.length * 2 ** ((study?.levels ?? 0) + 1));
  const [studies, look, vary] = [job.value ?? NONE, useLook(), study?.vary ?? usual];
  const order = useMemo(() => orderFigure(studies, vary, look), [studies, vary, look]);
  const work = useMemo(() => workFigure(studies, look), [studies, look]);
  const legend = studies.map(({ scheme }, index) => ({ label: scheme, colour: seriesColour(look, index) }));
  const guide = { label: 'expected slope', colour: look.muted, dashed: true };
  return (
    <>
      <JobStatus name="study" job={job}>
        {children}
        {legend.length > 0 && (
          <div className="px-1">
            <Legend entries={[...legend, guide]} />
          </div>
        )}
      </JobStatus>
      <div className="grid flex-1 gap-2 md:gap-3 lg:grid-cols-2">
        <PlotCard name="Convergence" className="min-h-80 md:min-h-96">
          <Chart
            label={`The error against ${vary}, on logarithmic axes`}
            testId="study-order"
            figure={order}
          />
        </PlotCard>
        <PlotCard name="Work and precision" className="min-h-80 md:min-h-96">
          <Chart
            label="The error against the computing time, on logarithmic axes"
            testId="study-work"
            figure={work}
          />
        </PlotCard>
      </div>
      <Levels studies={studies} vary={vary} />
    </>
  );
}
