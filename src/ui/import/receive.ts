import { checkFileSize } from '../../experiment/files/decode-text';
import { holdsExperiment, readExperimentFile } from '../../experiment/files/experiment-file';
import { showImport } from '../shell/actions';
import { closeDialog } from '../shell/dialogs';
import { openExperiment } from '../state/experiment';

export async function contentOf(file: File | string): Promise<Uint8Array | string> {
  if (typeof file === 'string') return file;
  checkFileSize(file.size);
  return new Uint8Array(await file.arrayBuffer());
}

/** Opens an experiment, and previews anything else as a table. The preview says why a file cannot be read. */
export async function receive(file: File | string): Promise<void> {
  const isExperiment =
    (typeof file !== 'string' && /\.json$/i.test(file.name)) ||
    (await contentOf(file)
      .then(holdsExperiment)
      .catch(() => false));
  if (!isExperiment) return showImport(file);
  closeDialog();
  await openExperiment(async () => readExperimentFile(await contentOf(file)));
}
