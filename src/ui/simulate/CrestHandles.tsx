import { useRef, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import type { Handle } from '../../experiment/frame';
import { formatNumber } from '../../language/input-error';
import { useLook } from '../plots/look';
import { placeOf, PlotArea, shareOf, type Extent } from '../plots/PlotArea';
import { editAtDesk } from '../state/experiment';

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
/** The share of an axis that an arrow key moves a crest by. */
const NUDGE = 0.02;

function moveCrest(index: number, x: number, height?: number): void {
  editAtDesk((solver, draft) => solver.withCrest(draft, index, x, height), `crest ${index}`);
}

interface Props {
  handles: Handle[];
  extent: Extent;
  onDrag(isDragging: boolean): void;
}

/** A handle on each crest of the initial data, for the pointer and the arrow keys. */
export function CrestHandles({ handles, extent, onDrag }: Props): ReactNode {
  const { margin } = useLook();
  const area = useRef<HTMLDivElement>(null);
  const [dragged, setDragged] = useState<number>();

  const grab = (index: number | undefined): void => {
    setDragged(index);
    onDrag(index !== undefined);
  };
  const drag = (event: PointerEvent, index: number): void => {
    if (index !== dragged) return;
    const { x, y } = placeOf(event, area.current!, extent);
    moveCrest(index, x, y);
  };
  const nudge = (event: KeyboardEvent, index: number): void => {
    if (!Object.hasOwn(ARROWS, event.key)) return;
    event.preventDefault();
    const [right, up] = ARROWS[event.key].map(
      (sign, axis) => sign * NUDGE * [extent.x, extent.y].map(([from, to]) => to - from)[axis],
    );
    moveCrest(index, handles[index].x + right, up ? handles[index].height + up : undefined);
  };

  return (
    <PlotArea ref={area} margin={margin} className="pointer-events-none">
      {handles.map(({ x, height }, index) => {
        const [across, up] = [shareOf(x, extent.x), Math.max(0, Math.min(1, shareOf(height, extent.y)))];
        if (across < 0 || across > 1) return null;
        return (
          <button
            key={index}
            type="button"
            aria-label={`Crest ${index + 1} at ${formatNumber(x, 3)}, height ${formatNumber(height, 3)}. The arrow keys move it.`}
            title="Drag to move this soliton or to change its height"
            style={{
              left: `${100 * across}%`,
              bottom: `${100 * up}%`,
              cursor: index === dragged ? 'grabbing' : 'grab',
            }}
            className="group pointer-events-auto absolute grid size-10 -translate-x-1/2 translate-y-1/2 touch-none place-items-center rounded-full -outline-offset-6"
            onPointerDown={(event) => (event.currentTarget.setPointerCapture(event.pointerId), grab(index))}
            onPointerMove={(event) => drag(event, index)}
            onLostPointerCapture={() => grab(undefined)}
            onKeyDown={(event) => nudge(event, index)}
          >
            <span className="grid size-5 place-items-center rounded-full border-2 border-accent bg-paper text-[0.65rem] font-bold text-accent transition-transform group-hover:scale-125">
              {index + 1}
            </span>
          </button>
        );
      })}
    </PlotArea>
  );
}
