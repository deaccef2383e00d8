import { Check, ChevronDown } from 'lucide-react';
import { Select } from 'radix-ui';
import { useLayoutEffect, useState, type ReactNode } from 'react';
import type { Choice } from '../../experiment/desk/describe';

interface Props {
  label: string;
  value: string;
  choices: Choice[];
  onChange(id: string): void;
}

/** A grouped list, in which a choice that does not apply says why. */
export function Picker({ label, value, choices, onChange }: Props): ReactNode {
  const groups = [...new Set(choices.map(({ group }) => group))];
  const [isOpen, setOpen] = useState(false);
  // Radix hides the page from screen readers while the list is open, but leaves it focusable.
  useLayoutEffect(() => {
    if (!isOpen) return;
    const page = document.getElementById('root')!;
    page.inert = true;
    return () => void (page.inert = false);
  }, [isOpen]);
  return (
    <Select.Root value={value} onValueChange={onChange} onOpenChange={setOpen}>
      <Select.Trigger
        aria-label={label}
        className="field flex min-h-9 w-full items-center justify-between gap-2 text-left font-medium hover:bg-soft"
      >
        <span className="truncate">{choices.find(({ id }) => id === value)?.name}</span>
        <ChevronDown aria-hidden className="size-4 shrink-0 text-muted" />
      </Select.Trigger>
      <Select.Portal>
        <Select.Content
          position="popper"
          sideOffset={4}
          collisionPadding={8}
          className="card z-50 max-h-(--radix-select-content-available-height) w-[min(26rem,calc(100vw-1rem))] overflow-y-auto shadow-xl"
        >
          <Select.Viewport className="flex-none! overflow-visible! p-1.5">
            {groups.map((name) => (
              <Select.Group key={name}>
                <Select.Label className="px-2 pt-2.5 pb-1 text-xs font-semibold tracking-wide text-muted uppercase">
                  {name}
                </Select.Label>
                {choices
                  .filter(({ group }) => group === name)
                  .map(({ id, name: text, refusal }) => (
                    <Select.Item
                      key={id}
                      value={id}
                      disabled={!!refusal}
                      // Named by all its text, so that a screen reader gives the reason too.
                      aria-labelledby={undefined}
                      className="relative cursor-pointer rounded-md py-1.5 pr-2 pl-7 text-sm outline-none data-disabled:cursor-default data-disabled:text-muted data-highlighted:bg-accent-soft pointer-coarse:py-2.5"
                    >
                      <Select.ItemIndicator className="absolute left-1.5 mt-0.5 text-accent">
                        <Check aria-hidden className="size-4" />
                      </Select.ItemIndicator>
                      <Select.ItemText>{text}</Select.ItemText>
                      {refusal && <span className="block text-xs italic">{refusal}</span>}
                    </Select.Item>
                  ))}
              </Select.Group>
            ))}
          </Select.Viewport>
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  );
}
