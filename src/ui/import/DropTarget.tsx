import { useEffect, useState, type ReactNode } from 'react';
import { receive } from '../shell/actions';
import { takesInput } from '../shell/shortcuts';

const carriesFiles = ({ dataTransfer }: DragEvent): boolean => !!dataTransfer?.types.includes('Files');

export function pasted({ clipboardData }: ClipboardEvent): File | string | undefined {
  // A spreadsheet puts a picture of the cells beside their text.
  const text = clipboardData?.getData('text/plain');
  const [file] = clipboardData?.files ?? [];
  return file && !file.type.startsWith('image/') ? file : text?.trim() && text;
}

function onPaste(event: ClipboardEvent): void {
  const content = !takesInput(event.target) && pasted(event);
  if (content) receive(content);
}

/** Lets the whole window take a dropped file or a paste. */
export function DropTarget(): ReactNode {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const onDrag = (event: DragEvent): void => {
      if (!carriesFiles(event)) return;
      event.preventDefault();
      setOver(event.type === 'dragover');
      const [file] = event.dataTransfer!.files;
      if (event.type === 'drop' && file) receive(file);
    };
    addEventListener('dragover', onDrag, { signal });
    addEventListener('drop', onDrag, { signal });
    addEventListener('dragleave', (event) => event.relatedTarget || setOver(false), { signal });
    addEventListener('paste', onPaste, { signal });
    return () => listening.abort();
  }, []);
  if (!isOver) return null;
  return (
    <div className="pointer-events-none fixed inset-3 z-50 grid place-items-center rounded-2xl border-2 border-dashed border-accent bg-accent-soft/90 p-6 text-center text-xl font-medium text-accent">
      Drop an experiment, or a table of initial data
    </div>
  );
}
