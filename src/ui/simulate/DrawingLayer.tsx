import { useRef, type PointerEvent, type ReactNode } from 'react';
import { useLook } from '../plots/look';
import { placeOf, PlotArea, type Extent } from '../plots/PlotArea';
import { newStroke, setDrawing } from './drawing';
import type { Stroke } from './stroke';

/** Takes a pointer's path over the plot as the initial data. */
export function DrawingLayer({
  extent,
  onDrag,
}: {
  extent: Extent;
  onDrag(isDragging: boolean): void;
}): ReactNode {
  const stroke = useRef<Stroke>(undefined);
  const draw = (event: PointerEvent): void => {
    if (!stroke.current) return;
    stroke.current.lineTo(placeOf(event, event.currentTarget, extent));
    setDrawing(stroke.current.values, 'drawing');
  };
  const start = (event: PointerEvent): void => {
    event.currentTarget.setPointerCapture(event.pointerId);
    stroke.current = newStroke();
    onDrag(true);
    draw(event);
  };
  const finish = (): void => {
    stroke.current = undefined;
    onDrag(false);
  };
  return (
    <PlotArea
      margin={useLook().margin}
      data-testid="drawing"
      className="cursor-crosshair touch-none"
      onPointerDown={start}
      onPointerMove={draw}
      onLostPointerCapture={finish}
    />
  );
}
