import { useId, useState, type ReactNode } from 'react';
import { faultOf, formatNumber, type Fault } from '../../language/input-error';
import { useFaultAt } from '../state/faults';
import { FaultText } from './FaultText';
import { readNumber } from './read-number';

interface Props {
  label: string;
  value: number | undefined;
  onChange(value: number): void;
  /** The document's key that it edits, whose faults it shows. */
  faultKey?: string;
  className?: string;
}

/** Takes its value on Enter, or when it is left. Its parent is a grid, so that a fault gets a row of its own. */
export function NumberField({ label, value, onChange, faultKey, className = '' }: Props): ReactNode {
  const id = useId();
  const [typed, setTyped] = useState<{ text: string; over: Props['value']; fault?: Fault }>();
  const own = typed?.over === value ? typed : undefined;
  const refusal = useFaultAt(faultKey);
  const fault = own?.fault ?? refusal;

  const commit = (): void => {
    if (!own) return;
    try {
      const number = readNumber(own.text);
      setTyped(undefined);
      if (number !== value) onChange(number);
    } catch (error) {
      setTyped({ ...own, fault: { cause: faultOf(error).cause } });
    }
  };

  return (
    <>
      <input
        aria-label={label}
        aria-invalid={!!fault}
        aria-describedby={fault && id}
        autoCapitalize="off"
        autoComplete="off"
        spellCheck={false}
        className={`field w-full text-right tabular-nums ${className}`}
        value={own?.text ?? (value === undefined ? '' : formatNumber(value, 8))}
        onChange={(event) => setTyped({ text: event.target.value, over: value })}
        onBlur={commit}
        onKeyDown={({ key }) => (key === 'Enter' ? commit() : key === 'Escape' && setTyped(undefined))}
      />
      {fault && (
        <div className="order-last col-span-full">
          <FaultText id={id} fault={fault} />
        </div>
      )}
    </>
  );
}
