import { FileDown, Maximize2, Minimize2 } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import type { Experiment } from '../../experiment/schema';
import { formatNumber } from '../../language/input-error';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Checkbox, Segmented } from '../controls/Choices';
import { Dialog } from '../controls/Dialog';
import { Hint } from '../controls/Row';
import { EmbedForm } from '../embed/EmbedForm';
import { saveExperiment } from '../export/files';
import { closeDialog } from '../shell/dialogs';
import { linkOf, pausedAt } from '../state/address';
import { CopyField, startCopying } from './CopyField';
import { QR_CAPACITY, QrCode } from './QrCode';

/** Mail programs and learning platforms begin to cut links at about this length. */
const LONG_LINK = 2000;
const WAYS = [
  { value: 'link', label: 'Link' },
  { value: 'embed', label: 'Embed' },
] as const;

const isLocal = /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);

interface Props {
  document: Experiment;
  /** Of the frame on screen. */
  time?: number;
  /** The link was copied when the dialog was asked for. */
  copying: Promise<boolean>;
}

export default function ShareDialog({ document: given, time, copying: done }: Props): ReactNode {
  const [document, setDocument] = useState(given);
  const link = useMemo(() => linkOf(document), [document]);
  const [copying, setCopying] = useState({ text: link, done });
  const [way, setWay] = useState<'link' | 'embed'>('link');
  const [isLarge, setLarge] = useState(false);
  const hasCode = link.length <= QR_CAPACITY;

  const setPaused = (isPaused: boolean): void => {
    const next = pausedAt(document, isPaused ? time : undefined);
    setDocument(next);
    if (way === 'link') setCopying(startCopying(linkOf(next)));
  };
  const pause = time !== undefined && (
    <Checkbox
      label={`Open paused at ${document.time ? `t = ${formatNumber(time, 5)}` : `step ${time}`}`}
      checked={document.view?.pausedAt !== undefined}
      onChange={setPaused}
    />
  );
  const saveFile = (
    <Button icon={FileDown} onClick={() => saveExperiment(document)}>
      Save the file
    </Button>
  );
  const warnings = (
    <>
      {link.length > LONG_LINK && (
        <Callout level="warning" actions={saveFile}>
          This link has {link.length.toLocaleString('en')} characters, and some programs cut links after about
          2,000.{!hasCode && ' It is too long for a QR code.'} The file is safer.
        </Callout>
      )}
      {isLocal && (
        <Callout level="info">
          This address works on this computer only. For a class, put the page on a web server.
        </Callout>
      )}
    </>
  );

  return (
    <Dialog
      title="Share"
      width={isLarge ? 'max-w-fit' : hasCode ? 'max-w-4xl' : undefined}
      onClose={closeDialog}
    >
      {!isLarge && (
        <Segmented label="Way to share" value={way} options={WAYS} onChange={setWay} className="sm:w-56" />
      )}
      {way === 'embed' ? (
        <EmbedForm document={document} pause={pause} warnings={warnings} />
      ) : (
        <div className="flex gap-x-6 gap-y-4 max-md:flex-col">
          {!isLarge && (
            <div className="flex min-w-0 flex-1 flex-col gap-3">
              <CopyField name="link" text={link} rows={3} copying={copying} onCopy={setCopying} />
              {pause}
              <Hint>
                The link holds the whole experiment and its view. Nothing is uploaded, and it will always give
                the same result.
              </Hint>
              {warnings}
            </div>
          )}
          {hasCode && (
            <div className="flex flex-col items-center gap-1">
              <QrCode
                text={link}
                className={`border border-line ${isLarge ? 'w-[min(100dvh-9.5rem,100vw-4rem)]' : 'w-full max-w-96 md:w-[min(24rem,42vw)]'}`}
              />
              <Button
                kind="quiet"
                icon={isLarge ? Minimize2 : Maximize2}
                className="max-sm:hidden"
                onClick={() => setLarge(!isLarge)}
              >
                {isLarge ? 'Back to the link' : 'Fill the screen'}
              </Button>
            </div>
          )}
        </div>
      )}
    </Dialog>
  );
}
