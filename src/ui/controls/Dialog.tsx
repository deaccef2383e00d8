import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import type { ReactNode } from 'react';
import { Button } from './Button';

interface Props {
  title: string;
  onClose(): void;
  children: ReactNode;
}

/** A modal sheet, open for as long as it is rendered. */
export function Dialog({ title, onClose, children }: Props): ReactNode {
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-40 grid place-items-center overflow-y-auto bg-black/45 p-2">
          <Radix.Content
            aria-describedby={undefined}
            className="card flex w-full max-w-xl min-w-0 flex-col gap-3 p-5 shadow-2xl"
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
