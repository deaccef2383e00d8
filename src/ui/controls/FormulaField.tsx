import { useId, useRef, useState, type ReactNode } from 'react';
import { useFaultAt } from '../state/faults';
import { FaultText } from './FaultText';

/** A formula is read once the typing has paused this long. */
const PAUSE_MS = 250;

interface Props {
  label: string;
  value: string;
  onChange(text: string): void;
  /** The document's key that it edits, whose faults it shows. */
  faultKey?: string;
  placeholder?: string;
}

/** A formula that takes effect as it is typed. Text that cannot be read stays, with its fault marked. */
export function FormulaField({ label, value, onChange, faultKey, placeholder }: Props): ReactNode {
  const id = useId();
  const fault = useFaultAt(faultKey);
  const [text, setText] = useState(value);
  const [seen, setSeen] = useState(value);
  const [isFocused, setFocused] = useState(false);
  const waiting = useRef<{ timer: ReturnType<typeof setTimeout>; text: string }>(undefined);
  if (value !== seen) {
    setSeen(value);
    // While the user types, the document lags behind the field.
    if (!isFocused) setText(value);
  }

  const send = (): void => {
    const pending = waiting.current;
    waiting.current = undefined;
    clearTimeout(pending?.timer);
    if (pending) onChange(pending.text);
  };
  const type = (next: string): void => {
    setText(next);
    clearTimeout(waiting.current?.timer);
    waiting.current = { timer: setTimeout(send, PAUSE_MS), text: next };
  };

  return (
    <div className="flex min-w-0 flex-col gap-1">
      <textarea
        rows={1}
        aria-label={label}
        aria-invalid={!!fault}
        aria-describedby={fault && id}
        autoCapitalize="off"
        autoCorrect="off"
        spellCheck={false}
        placeholder={placeholder}
        className="field field-sizing-content max-h-40 w-full resize-none py-1.5 font-mono"
        value={text}
        onChange={(event) => type(event.target.value)}
        onFocus={() => setFocused(true)}
        onBlur={() => (setFocused(false), send())}
        onKeyDown={(event) => event.key === 'Enter' && !event.shiftKey && (event.preventDefault(), send())}
      />
      {fault && <FaultText id={id} fault={fault} />}
    </div>
  );
}
