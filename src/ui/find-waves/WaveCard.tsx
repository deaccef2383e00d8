import { Rocket, Undo2 } from 'lucide-react';
import { useCallback, useState, type ReactNode } from 'react';
import type { RunInfo } from '../../experiment/frame';
import type { Member } from '../../experiment/waves/family';
import { waveIn } from '../../experiment/waves/found-wave';
import { formatNumber } from '../../language/input-error';
import { Button } from '../controls/Button';
import { Segmented } from '../controls/Choices';
import { ColourBar } from '../plane/ColourBar';
import { colourRange } from '../plane/colouring';
import { FieldMap } from '../plane/FieldMap';
import { useRun, type Shown } from '../player/store';
import { useShown } from '../player/use-shown';
import { Chart } from '../plots/Chart';
import { Legend } from '../plots/Legend';
import { seriesColour, useLook } from '../plots/look';
import { PlotCard } from '../plots/PlotCard';
import { extentOf, SteadyRange } from '../plots/steady-range';
import { ProfilePlot } from '../simulate/ProfilePlot';
import { editView, useView } from '../state/experiment';
import { keyOf } from './found';
import { lineFigure, tailsFigure } from './wave-figures';

const SCALES = [
  { value: 'wave', label: 'Wave' },
  { value: 'tails', label: 'Tails' },
] as const;
const HEIGHT = 'min-h-64 flex-[5] max-md:min-h-[max(15rem,36dvh)]';

function withMember(shown: Shown, member?: Member): Shown {
  const state = member && { [shown.info.fields[0].name]: { re: member.field } };
  return state ? { ...shown, frame: { ...shown.frame, state } } : shown;
}

function Colours({ label, member }: { label: string; member?: Member }): ReactNode {
  const [shown, range] = [useShown(), useView('range')];
  return shown && <ColourBar label={label} range={colourRange(withMember(shown, member), { range })} />;
}

interface Props {
  info: RunInfo;
  member?: Member;
  onBack(): void;
  /** On a narrow screen the launch controls lie far below. */
  onLaunch(): void;
}

/** The iterate, or the chosen wave of the family, on a linear or a logarithmic scale. */
export function WaveCard({ info, member, onBack, onLaunch }: Props): ReactNode {
  const look = useLook();
  const showsTails = useView('tails') ?? false;
  const key = useRun(({ frame }) => keyOf(frame));
  const [range] = useState(() => new SteadyRange());
  const instead = useCallback((shown: Shown) => withMember(shown, member), [member]);
  const figure = useCallback(
    (shown: Shown) => {
      const { field } = member ?? waveIn(shown.frame);
      return showsTails
        ? tailsFigure(shown.info, field, shown.frame.scalars.background ?? 0, look)
        : lineFigure(shown.info, field, range.fit(extentOf([field]), shown.history.id), look);
    },
    [member, showsTails, look, range],
  );
  const tools = (
    <>
      {member && (
        <Button kind="quiet" icon={Undo2} onClick={onBack}>
          Iteration
        </Button>
      )}
      <Segmented
        label="Scale"
        value={showsTails ? 'tails' : 'wave'}
        options={SCALES}
        onChange={(scale) => editView({ tails: scale === 'tails' || undefined })}
      />
      <span className="xl:hidden">
        <Button kind="quiet" icon={Rocket} label="Go to the launch controls" onClick={onLaunch} />
      </span>
    </>
  );
  if (!member && !showsTails && !info.y) return <ProfilePlot info={info} className={HEIGHT} tools={tools} />;

  const name = info.fields[0].name + (member ? ` at ${key} ${formatNumber(member.value)}` : '');
  if (info.y && !showsTails)
    return (
      <PlotCard
        name="The wave"
        className="min-h-80 flex-[6]"
        legend={<Colours label={name} member={member} />}
        tools={tools}
      >
        <FieldMap info={info} instead={instead} />
      </PlotCard>
    );
  const labels = showsTails && info.y ? [`${name} along x`, 'along y'] : [name];
  const legend = (
    <Legend entries={labels.map((label, index) => ({ label, colour: seriesColour(look, index) }))} />
  );
  return (
    <PlotCard name="The wave" className={HEIGHT} legend={legend} tools={tools}>
      <Chart
        label={showsTails ? 'The tails of the wave, on a logarithmic scale' : 'The wave'}
        testId="wave"
        figure={figure}
      />
    </PlotCard>
  );
}
