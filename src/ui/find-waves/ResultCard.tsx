import { CircleAlert, CircleCheck, CircleDashed, Spline } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Frame, RunInfo } from '../../experiment/frame';
import type { Member } from '../../experiment/waves/family';
import { formatNumber } from '../../language/input-error';
import { asPower } from '../controls/format';
import { useShown } from '../player/use-shown';
import { MEASURES } from './family-figure';
import { keyOf } from './found';

type Reading = [label: string, text: string];

const inDigits = (value: number): string => formatNumber(value, 7);
const counted = (count: number): string => `${count} iteration${count === 1 ? '' : 's'}`;

function readingsOf({ quantities }: RunInfo, frame: Frame): Reading[] {
  const first = [keyOf(frame), 'amplitude', 'residual'];
  // Where the wave stands is an accident of the guess.
  const others = quantities.filter(
    ({ name }) => ![...first, 'position', 'change', 'discrepancy'].includes(name),
  );
  const wanted = [...first.map((name) => ({ name, label: name, role: name })), ...others];
  return wanted
    .filter(({ name }) => Object.hasOwn(frame.scalars, name))
    .map(({ name, label, role }) => [
      label,
      (role === 'residual' || role === 'error' ? asPower : inDigits)(frame.scalars[name]),
    ]);
}

const memberReadings = (member: Member, key: string): Reading[] => [
  [key, inDigits(member.value)],
  ...MEASURES.flatMap((name): Reading[] =>
    member[name] === undefined ? [] : [[name, inDigits(member[name])]],
  ),
  ['residual', asPower(member.residual)],
];

function Heading({ frame: { status, step }, isMember }: { frame: Frame; isMember: boolean }): ReactNode {
  const [Icon, colour, text] = isMember
    ? [Spline, 'text-accent', 'A wave of the family']
    : status === 'running'
      ? [CircleDashed, 'text-muted', step === 0 ? 'The first guess' : `After ${counted(step)}`]
      : status === 'done'
        ? [CircleCheck, 'text-accent', `Converged in ${counted(step)}`]
        : [CircleAlert, 'text-danger', 'Not converged'];
  return (
    <h2 className="flex items-center gap-2 font-semibold">
      <Icon aria-hidden className={`size-5 shrink-0 ${colour}`} />
      {text}
    </h2>
  );
}

/** The numbers of the wave on screen. */
export function ResultCard({ info, member }: { info: RunInfo; member?: Member }): ReactNode {
  const frame = useShown()?.frame;
  if (!frame) return null;
  const readings = member ? memberReadings(member, keyOf(frame)) : readingsOf(info, frame);
  return (
    <section aria-label="Result" className="card flex shrink-0 flex-col gap-2 p-4 pt-3">
      <Heading frame={frame} isMember={!!member} />
      <dl className="text-sm">
        {readings.map(([label, text], index) => (
          <div key={index} className="flex justify-between gap-3 py-0.5">
            <dt className="min-w-0 wrap-anywhere text-muted">{label}</dt>
            <dd className="whitespace-nowrap tabular-nums">{text}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
