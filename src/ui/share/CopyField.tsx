import { Check, Copy } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { Button } from '../controls/Button';
import { copyText } from './clipboard';

/** An attempt to copy, and whether it worked. */
export interface Copying {
  text: string;
  done: Promise<boolean>;
}

export const startCopying = (text: string): Copying => ({ text, done: copyText(text) });

interface Props {
  /** What it holds, as in "link". */
  name: string;
  text: string;
  rows: number;
  copying?: Copying;
  onCopy(copying: Copying): void;
}

/** Text to copy. It says "copied" only of the text that it now shows. */
export function CopyField({ name, text, rows, copying, onCopy }: Props): ReactNode {
  const [outcome, setOutcome] = useState<{ text: string; isCopied: boolean }>();
  useEffect(
    () => void copying?.done.then((isCopied) => setOutcome({ text: copying.text, isCopied })),
    [copying],
  );
  const isCopied = outcome?.text === text ? outcome.isCopied : undefined;
  return (
    <div className="flex flex-col gap-2">
      <textarea
        readOnly
        aria-label={`The ${name}`}
        rows={rows}
        value={text}
        onFocus={(event) => event.target.select()}
        className="field resize-none bg-soft py-0 font-mono text-xs leading-5 break-all text-muted"
      />
      <div className="flex items-center gap-3">
        <Button kind="primary" icon={isCopied ? Check : Copy} onClick={() => onCopy(startCopying(text))}>
          Copy {name}
        </Button>
        <p role="status" className="text-sm text-muted">
          {isCopied && `The ${name} is copied.`}
          {isCopied === false && `The browser did not allow copying. Select the ${name} and copy it.`}
        </p>
      </div>
    </div>
  );
}
