import { Activity, ChartSpline, FileJson, Film, Image, Layers } from 'lucide-react';
import { useRun } from '../player/store';
import { plotsOnScreen } from '../plots/on-screen';
import { showDialog, toastFault } from '../shell/dialogs';
import type { MenuItem } from '../shell/HeaderMenu';
import { playsRun } from '../shell/pages';
import { useExperiment } from '../state/experiment';
import { saveExperiment, saveProfile } from './files';

/** What can be exported of the view that is open, in groups. */
export function exportItems(): MenuItem[][] {
  const { info } = useRun.getState();
  const isOff = !info || !playsRun(useExperiment.getState().draft);
  const hasPlots = plotsOnScreen().length > 0;
  const record = (what: 'history' | 'diagnostics') => () => showDialog(import('./RecordDialog'), { what });
  return [
    [{ icon: FileJson, label: 'Experiment', note: 'JSON', run: saveExperiment }],
    [
      { icon: ChartSpline, label: 'Profile', note: 'CSV', isOff, run: () => saveProfile().catch(toastFault) },
      { icon: Layers, label: 'History…', note: 'CSV, NumPy', isOff, run: record('history') },
      { icon: Activity, label: 'Diagnostics…', note: 'CSV', isOff, run: record('diagnostics') },
    ],
    [
      {
        icon: Image,
        label: 'Pictures…',
        note: 'PNG, SVG',
        isOff: !hasPlots,
        run: () => showDialog(import('./PictureDialog'), {}),
      },
      {
        icon: Film,
        label: 'Video…',
        note: 'MP4, WebM',
        isOff: isOff || !hasPlots || !info.document.time,
        run: () => showDialog(import('./VideoDialog'), {}),
      },
    ],
  ];
}
