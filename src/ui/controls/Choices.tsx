import { ToggleGroup } from 'radix-ui';
import type { ReactNode } from 'react';

interface Props<T> {
  label: string;
  value: T;
  options: readonly { value: T; label: string }[];
  onChange(value: NoInfer<T>): void;
  className?: string;
}

/** A few short choices, side by side. */
export function Segmented<T extends string>({
  label,
  value,
  options,
  onChange,
  className = '',
}: Props<T>): ReactNode {
  return (
    <ToggleGroup.Root
      type="single"
      aria-label={label}
      value={value}
      onValueChange={(next) => next && onChange(next as T)}
      className={`flex rounded-lg bg-soft p-0.5 ${className}`}
    >
      {options.map((option) => (
        <ToggleGroup.Item
          key={option.value}
          value={option.value}
          className="min-h-7 flex-auto rounded-md px-2.5 text-sm whitespace-nowrap text-muted hover:text-ink data-[state=on]:bg-paper data-[state=on]:font-medium data-[state=on]:text-ink data-[state=on]:shadow-sm pointer-coarse:min-h-9"
        >
          {option.label}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}

/** A longer list of short choices, in the device's own menu. */
export function Menu<T>({ label, value, options, onChange, className = '' }: Props<T>): ReactNode {
  return (
    <select
      aria-label={label}
      className={`field ${className}`}
      value={options.findIndex((option) => option.value === value)}
      onChange={(event) => onChange(options[Number(event.target.value)].value)}
    >
      {options.map((option, index) => (
        <option key={index} value={index}>
          {option.label}
        </option>
      ))}
    </select>
  );
}

export function Checkbox({
  label,
  checked,
  onChange,
  help,
}: {
  label: string;
  checked: boolean;
  help?: string;
  onChange(checked: boolean): void;
}): ReactNode {
  return (
    <label
      title={help}
      className="flex min-h-7 cursor-pointer items-center gap-2 text-sm pointer-coarse:min-h-9"
    >
      <input
        type="checkbox"
        className="size-4 shrink-0 accent-accent"
        checked={checked}
        onChange={(event) => onChange(event.target.checked)}
      />
      {label}
    </label>
  );
}
