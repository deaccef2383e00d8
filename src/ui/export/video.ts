import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  QUALITY_HIGH,
  WebMOutputFormat,
} from 'mediabunny';
import { InputError } from '../../language/input-error';
import type { Look } from '../plots/look';
import { timeText } from '../simulate/Transport';
import { shownExperiment } from '../state/address';
import { nameOf } from './files';
import { Camera } from './picture';
import { replay } from './replay';
import type { Made } from './SaveTask';
import { paint, type Picture } from './sheet';

const FRAME_RATE = 30;
const LONGER_SIDE = 1280;

/** Encoders want even sides. */
function sizeFor({ width, height }: Picture): { width: number; height: number } {
  const even = (side: number): number => 2 * Math.round((side * LONGER_SIDE) / Math.max(width, height) / 2);
  return { width: even(width), height: even(height) };
}

export async function recordVideo(
  { plots, seconds, look }: { plots: HTMLElement[]; seconds: number; look: Look },
  signal: AbortSignal,
  onProgress: (fraction: number) => void,
): Promise<Made> {
  const [camera, { title = '' }] = [new Camera(look), shownExperiment()];
  const size = sizeFor(await camera.take(plots, title, 't'));
  const codec = await getFirstEncodableVideoCodec(['avc', 'vp9', 'vp8'], { ...size, quality: QUALITY_HIGH });
  if (!codec)
    throw new InputError(
      isSecureContext
        ? 'This browser cannot encode video.'
        : 'Browsers encode video only for pages on HTTPS.',
    );
  const format = codec === 'avc' ? new Mp4OutputFormat({ fastStart: 'in-memory' }) : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const canvas = Object.assign(document.createElement('canvas'), size);
  const source = new CanvasSource(canvas, { codec, quality: QUALITY_HIGH });
  output.addVideoTrack(source, { frameRate: FRAME_RATE });
  const count = Math.round(seconds * FRAME_RATE);
  let [index, failure]: [number, string?] = [0];
  try {
    await output.start();
    for await (const shown of replay(count, signal)) {
      await paint(await camera.take(plots, title, timeText(shown, true)), canvas, look);
      await source.add(index / FRAME_RATE, 1 / FRAME_RATE);
      onProgress(++index / count);
      failure = shown.frame.failure;
    }
    await output.finalize();
  } catch (error) {
    await output.cancel();
    throw error;
  }
  const file = new Blob([output.target.buffer!], { type: format.mimeType });
  return { name: nameOf() + format.fileExtension, file, failure };
}
