import type { ReactNode } from 'react';
import { Segmented } from '../controls/Choices';
import { Caption } from '../lab/Caption';
import { useProblem } from '../lab/document';
import { useRun } from '../player/store';
import { Workbench } from '../shell/Workbench';
import { Sidebar } from '../sidebar/Sidebar';
import { editView, useExperiment, useView } from '../state/experiment';
import { EntrantsSection } from './EntrantsSection';
import { RaceView } from './RaceView';
import { StudySection } from './StudySection';
import { StudyView } from './StudyView';

const [RACE, STUDY] = ['compare', 'compare/study'];
const PLACES = [
  { value: RACE, label: 'Race' },
  { value: STUDY, label: 'Convergence' },
];

export default function Compare(): ReactNode {
  const [problem, page] = [useProblem(), useView('page')];
  const description = useRun((state) => state.description);
  const hasEntrants = useExperiment(({ draft }) => !!draft.compare);
  if (!problem || !description) return null;
  // An iteration has no time to race through.
  const isStudy = page === STUDY || !problem.time;
  const View = isStudy ? StudyView : RaceView;
  const controls = (
    <>
      {isStudy && <StudySection hasStep={!!problem.time} />}
      <EntrantsSection problem={problem} choices={description.schemes} />
      <Sidebar startsOpen={false} hasScheme={!hasEntrants} />
    </>
  );
  return (
    <Workbench controls={controls}>
      <Caption />
      <View problem={problem}>
        {problem.time && (
          <Segmented
            label="Kind of comparison"
            className="max-sm:w-full"
            value={isStudy ? STUDY : RACE}
            options={PLACES}
            onChange={(place) => editView({ page: place })}
          />
        )}
      </View>
    </Workbench>
  );
}
