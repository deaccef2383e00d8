import { Download } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { faultOf } from '../../language/input-error';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Dialog } from '../controls/Dialog';
import { Hint } from '../controls/Row';
import { useRun, type Shown } from '../player/store';
import { useLook } from '../plots/look';
import { plotsOnScreen } from '../plots/on-screen';
import { download } from '../share/download';
import { closeDialog, toastFault } from '../shell/dialogs';
import { timeText } from '../simulate/Transport';
import { shownExperiment } from '../state/address';
import { nameOf, stemOf } from './files';
import { Camera, followsRun, pngOf } from './picture';
import { urlOf, type Picture } from './sheet';

function PictureCard({ plot }: { plot: HTMLElement }): ReactNode {
  const look = useLook();
  const [{ picture, cause }, setTaken] = useState<{ picture?: Picture; cause?: string }>({});
  const label = plot.ariaLabel!;
  useEffect(() => {
    const caption = followsRun(plot) ? `${label} (${timeText(useRun.getState() as Shown, false)})` : label;
    new Camera(look).take([plot], shownExperiment().title ?? '', caption).then(
      (taken) => setTaken({ picture: taken }),
      (error) => setTaken({ cause: faultOf(error).cause }),
    );
  }, [plot, label, look]);
  const name = `${nameOf()}-${stemOf(label.replace(/^The |,.*/g, ''))}`;
  const savers = {
    PNG: () => pngOf(picture!, look).then((png) => download(`${name}.png`, png, png.type), toastFault),
    SVG: () => download(`${name}.svg`, picture!.svg, 'image/svg+xml'),
  };
  return (
    <li aria-label={label} className="flex flex-col rounded-lg border border-line">
      <div className="flex h-48 items-center justify-center p-1.5">
        {picture && <img src={urlOf(picture)} alt="" className="size-full object-contain" />}
        {cause && <Callout level="error">{cause}</Callout>}
      </div>
      <div className="flex flex-1 items-center gap-1.5 border-t border-line p-2 pl-3 text-sm">
        <span className="min-w-0 flex-1 leading-tight wrap-anywhere">{label}</span>
        {Object.entries(savers).map(([format, save]) => (
          <Button key={format} icon={Download} disabled={!picture} onClick={save}>
            {format}
          </Button>
        ))}
      </div>
    </li>
  );
}

/** Every plot on screen, as it was when the dialog opened. */
export default function PictureDialog(): ReactNode {
  const [plots] = useState(plotsOnScreen);
  return (
    <Dialog title="Export pictures" width={plots.length > 1 ? 'max-w-4xl' : undefined} onClose={closeDialog}>
      <ul className={`grid gap-3 ${plots.length > 1 ? 'sm:grid-cols-2' : ''}`}>
        {plots.map((plot, index) => (
          <PictureCard key={index} plot={plot} />
        ))}
      </ul>
      <Hint>A picture has the shape and the theme of its plot on screen.</Hint>
    </Dialog>
  );
}
