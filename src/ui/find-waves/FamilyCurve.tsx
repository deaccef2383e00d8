import { useMemo, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import type { Member } from '../../experiment/waves/family';
import { formatNumber } from '../../language/input-error';
import { panelLayout } from '../panels/SeriesChart';
import { Chart } from '../plots/Chart';
import { useLook } from '../plots/look';
import { placeOf, PlotArea } from '../plots/PlotArea';
import { familyFigure, type Measure } from './family-figure';

interface Props {
  members: Member[];
  marked: Member;
  /** `speed` or `mu`. */
  against: string;
  measure: Measure;
  onChoose(member: Member): void;
}

/** The curve is a slider: a click, a drag or an arrow key chooses a wave. */
export function FamilyCurve({ members, marked, against, measure, onChoose }: Props): ReactNode {
  const look = useLook();
  const { figure, extent } = useMemo(
    () => familyFigure(members, marked, { key: against, measure }, look),
    [members, marked, against, measure, look],
  );
  const point = (event: PointerEvent): void => {
    const { x } = placeOf(event, event.currentTarget, extent);
    onChoose(
      members.reduce((best, other) => (Math.abs(other.value - x) < Math.abs(best.value - x) ? other : best)),
    );
  };
  const press = (event: KeyboardEvent): void => {
    const at = members.indexOf(marked);
    const moves: Record<string, number> = {
      ArrowLeft: at - 1,
      ArrowDown: at - 1,
      ArrowRight: at + 1,
      ArrowUp: at + 1,
      Home: 0,
      End: members.length - 1,
    };
    if (!Object.hasOwn(moves, event.key)) return;
    event.preventDefault();
    onChoose(members[moves[event.key]] ?? marked);
  };
  return (
    <>
      <Chart label={`The ${measure} against ${against}`} testId="family" figure={figure} />
      <PlotArea
        margin={panelLayout(look).margin!}
        role="slider"
        tabIndex={0}
        aria-label="Wave of the family"
        aria-valuemin={members[0].value}
        aria-valuemax={members.at(-1)!.value}
        aria-valuenow={marked.value}
        aria-valuetext={`${against} ${formatNumber(marked.value)}`}
        className="cursor-pointer touch-pan-y"
        onPointerDown={(event) => (event.currentTarget.setPointerCapture(event.pointerId), point(event))}
        onPointerMove={(event) => event.currentTarget.hasPointerCapture(event.pointerId) && point(event)}
        onKeyDown={press}
      />
    </>
  );
}
