import { Columns2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../controls/Button';
import { useRivals } from '../rivals/use-rivals';
import { ProfilePlot } from '../simulate/ProfilePlot';
import type { StageProps } from '../simulate/stages';
import { editView, useView } from '../state/experiment';
import { RivalProfiles } from './RivalProfiles';
import { TracePlots } from './TracePlots';

const PROFILE_SIZE = 'min-h-64 flex-[4] max-md:min-h-[max(15rem,36dvh)]';

/** A moving front: the profile as the laboratory sees it, and beneath it what happens at the front. */
export default function FrontStage({ info }: StageProps): ReactNode {
  const showsRivals = useView('rivals') ?? false;
  const rivals = useRivals(showsRivals ? info.document : undefined);
  const toggle = (
    <Button
      kind="quiet"
      icon={Columns2}
      aria-pressed={showsRivals}
      title="The printed and the conservative discretisation"
      onClick={() => editView({ rivals: showsRivals ? undefined : true })}
    >
      Side by side
    </Button>
  );
  return (
    <>
      {showsRivals ? (
        <RivalProfiles rivals={rivals} className={PROFILE_SIZE} tools={toggle} />
      ) : (
        <ProfilePlot info={info} className={PROFILE_SIZE} tools={toggle} />
      )}
      <TracePlots info={info} rivals={showsRivals ? rivals.runs : undefined} />
    </>
  );
}
