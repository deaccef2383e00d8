import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Member } from '../../experiment/waves/family';
import { About } from '../panels/About';
import { useRun } from '../player/store';
import { Workbench } from '../shell/Workbench';
import { Sidebar } from '../sidebar/Sidebar';
import { RunNotices } from '../simulate/RunNotices';
import { Transport } from '../simulate/Transport';
import { useView } from '../state/experiment';
import { FamilyCard } from './FamilyCard';
import { useFound } from './found';
import { useRace } from './jobs';
import { LaunchCard } from './LaunchCard';
import { RaceCard } from './RaceCard';
import { ResidualCard } from './ResidualCard';
import { ResultCard } from './ResultCard';
import { WaveCard } from './WaveCard';

export default function FindWaves(): ReactNode {
  // Until the search has started, the player still holds the run that was on screen before.
  const info = useRun((state) => (state.info?.document.task === 'profile' ? state.info : undefined));
  const found = useFound();
  const launchCard = useRef<HTMLElement>(null);
  const race = useRace(useView('rivals') ? found?.document : undefined, 0);
  /** A wave of the family that is shown in place of the iterate, until the iteration moves. */
  const [member, setMember] = useState<Member>();
  useEffect(() => useRun.subscribe((now, before) => now.frame !== before.frame && setMember(undefined)), []);

  const aside = (
    <>
      {info && <ResultCard info={info} member={member} />}
      <LaunchCard ref={launchCard} found={found && member ? { ...found, wave: member } : found} />
      <RaceCard race={race} />
      <About />
    </>
  );
  return (
    <Workbench controls={<Sidebar />} aside={aside}>
      {info ? (
        <WaveCard
          info={info}
          member={member}
          onBack={() => setMember(undefined)}
          onLaunch={() => launchCard.current!.focus()}
        />
      ) : (
        <div className="card min-h-64 flex-1" />
      )}
      <Transport />
      <RunNotices />
      {info && (
        <div className="@container flex flex-[4]">
          <div className="grid min-w-0 flex-1 gap-2 md:gap-3 @xl:grid-cols-2">
            <ResidualCard lanes={race.value} />
            <FamilyCard found={found} member={member} onChoose={setMember} />
          </div>
        </div>
      )}
    </Workbench>
  );
}
