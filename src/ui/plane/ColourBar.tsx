import { useEffect, useRef, type ReactNode } from 'react';
import { formatNumber } from '../../language/input-error';
import { paintScale } from '../plots/colour-scale';
import { useLook } from '../plots/look';
import type { Range } from '../plots/steady-range';
import { shareOfScale } from './colouring';

export function ColourBar({ label, range: [low, high] }: { label: string; range: Range }): ReactNode {
  const look = useLook();
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const shareOf = shareOfScale([low, high]);
    paintScale(canvas.current!, look, [shareOf(low), shareOf(high)]);
  }, [look, low, high]);
  return (
    <div
      data-testid="colour-bar"
      className="flex items-center gap-1.5 text-sm whitespace-nowrap text-muted tabular-nums"
    >
      <span className="mr-1 font-medium text-ink">{label}</span>
      {formatNumber(low, 3)}
      <canvas ref={canvas} aria-hidden className="h-3 w-24 min-w-8 rounded-sm border border-line" />
      {formatNumber(high, 3)}
    </div>
  );
}
