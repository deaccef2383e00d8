import type { CSSProperties, ReactNode } from 'react';

interface Props {
  label: string;
  value: number;
  range: readonly [number, number];
  integer?: boolean;
  onChange(value: number): void;
}

/** A value outside the range rests at the nearer end. */
export function Slider({ label, value, range: [low, high], integer, onChange }: Props): ReactNode {
  const step = integer ? 1 : 10 ** Math.floor(Math.log10((high - low) / 60));
  const filled = Math.max(0, Math.min(1, (value - low) / (high - low)));
  return (
    <input
      type="range"
      aria-label={label}
      className="slider w-full"
      style={{ '--filled': `${100 * filled}%` } as CSSProperties}
      min={low}
      max={high}
      step={step}
      value={value}
      onChange={(event) => onChange(event.target.valueAsNumber)}
    />
  );
}
