import type { ReactNode } from 'react';
import { formatNumber } from '../../language/input-error';
import { Checkbox } from '../controls/Choices';
import { Hint } from '../controls/Row';
import { useShown } from '../player/use-shown';
import { edit, useExperiment } from '../state/experiment';

/** The state of the front in numbers, and what the solute balance says about it. */
export default function FrontPanel(): ReactNode {
  const scalars = useShown(300)?.frame.scalars;
  const balance = useExperiment(({ draft }) => draft.equation.params?.balance);
  if (scalars?.size === undefined) return null;
  const readings = {
    'crystal size': formatNumber(scalars.size),
    'growth rate': formatNumber(scalars.growthRate),
    'shell thickness': formatNumber(scalars.shell),
    'shell formed at': scalars.shellTime === -1 ? 'not yet' : `t = ${formatNumber(scalars.shellTime)}`,
    'interface concentration': formatNumber(scalars.interface),
    'solute balance': formatNumber(scalars.soluteDefect),
  };
  const setBalance = (isOn: boolean): void =>
    edit(({ equation }) => (equation.params = { ...equation.params, balance: Number(isOn) }));
  return (
    <>
      <dl data-testid="front" className="flex flex-col gap-1 text-sm">
        {Object.entries(readings).map(([label, value]) => (
          <div key={label} className="flex justify-between gap-3">
            <dt className="text-muted">{label}</dt>
            <dd className="tabular-nums">{value}</dd>
          </div>
        ))}
      </dl>
      <Hint>
        The balance is the solute that the crystal has gained less what the melt has lost, and should stay at
        zero. The published front speed loses solute by itself. With that corrected, Side by side shows what
        the printed differences lose at the edge of the shell.
      </Hint>
      <Checkbox label="Correct the front speed" checked={balance === 1} onChange={setBalance} />
    </>
  );
}
