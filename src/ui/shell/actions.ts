import { useRun } from '../player/store';
import { copyText } from '../share/clipboard';
import { linkOf, pausedAt, shownExperiment } from '../state/address';
import { showDialog, toastFault } from './dialogs';

/** Copies at once, because some browsers allow that only within the click. */
export function share(): void {
  const shown = shownExperiment();
  const time = useRun.getState().frame?.t;
  const document = shown.view?.pausedAt === undefined ? shown : pausedAt(shown, time ?? shown.view.pausedAt);
  showDialog(import('../share/ShareDialog'), { document, time, copying: copyText(linkOf(document)) });
}

export const showHelp = (): void => showDialog(import('../help/HelpDialog'), {});
export const showSaved = (): void => showDialog(import('../saved/SavedDialog'), {});
export const showImport = (file?: File | string): void =>
  showDialog(import('../import/ImportDialog'), { file });

/** Takes an experiment, a link or a table. */
export function receive(content: File | string): void {
  import('../import/receive').then((module) => module.receive(content)).catch(toastFault);
}

export function pickFile(take: (file: File) => void = receive): void {
  const input = Object.assign(document.createElement('input'), { type: 'file' });
  input.addEventListener('change', () => input.files![0] && take(input.files![0]));
  input.click();
}
