import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { Button } from './Button';

interface Props {
  title: string;
  /** A `max-w-` class. */
  width?: string;
  onClose(): void;
  children: ReactNode;
}

/** A modal sheet, open for as long as it is rendered. */
export function Dialog({ title, width = 'max-w-xl', onClose, children }: Props): ReactNode {
  const [opener] = useState(document.activeElement as HTMLElement | null);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-40 grid grid-cols-1 place-items-center overflow-y-auto bg-black/45 p-2">
          <Radix.Content
            aria-describedby={undefined}
            onCloseAutoFocus={() => opener?.focus()}
            className={`card flex w-full min-w-0 flex-col gap-3 p-4 shadow-2xl outline-none! sm:p-5 ${width}`}
          >
            <div className="flex items-center justify-between">
              <Radix.Title className="text-lg font-semibold">{title}</Radix.Title>
              <Button kind="quiet" icon={X} label="Close" onClick={onClose} />
            </div>
            {children}
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}
