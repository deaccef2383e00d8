import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { FaultText } from '../controls/FaultText';
import { dismissFault, undo, useExperiment } from '../state/experiment';
import { useUnclaimedFault } from '../state/faults';
import { dismissToast, useToast } from '../state/toasts';

/** A fault that no control on screen shows. */
export function FaultBanner(): ReactNode {
  const fault = useUnclaimedFault();
  const canUndo = useExperiment(({ past, isFaultFromOutside }) => past.length > 0 && !isFaultFromOutside);
  if (!fault) return null;
  const actions = (
    <>
      {canUndo && <Button onClick={undo}>Undo</Button>}
      <Button icon={X} label="Dismiss" onClick={dismissFault} />
    </>
  );
  return (
    <div className="px-2 pt-2 md:px-3 md:pt-3">
      <Callout level="error" actions={actions}>
        <FaultText fault={{ ...fault, cause: fault.key ? `${fault.cause} (${fault.key})` : fault.cause }} />
      </Callout>
    </div>
  );
}

export function Toast(): ReactNode {
  const { toast } = useToast();
  return (
    <div
      role="status"
      aria-live="polite"
      className="pointer-events-none fixed inset-x-2 bottom-20 z-50 flex justify-center"
    >
      {toast && (
        <div className="pointer-events-auto flex max-w-2xl items-center gap-4 rounded-xl bg-ink px-4 py-2.5 text-sm text-paper shadow-xl">
          {toast.text}
          {toast.action && (
            <button
              type="button"
              className="shrink-0 font-semibold underline"
              onClick={() => (dismissToast(), toast.action!.run())}
            >
              {toast.action.label}
            </button>
          )}
        </div>
      )}
    </div>
  );
}
