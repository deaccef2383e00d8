import { roundSamples } from '../../experiment/files/samples';
import { heights } from '../../math/values';
import { useRun } from '../player/store';
import { resampled } from '../plots/thinning';
import { edit } from '../state/experiment';
import { curveOf } from './curves';
import { Stroke } from './stroke';

const SAMPLES = 193;
const DIGITS = 4;

/** The first field at the start of the run on screen, at the places of a drawing. */
function presentValues(): number[] {
  const { info, history } = useRun.getState();
  const [first] = history!.frames;
  const curve = curveOf(heights(first.state[info!.fields[0].name]), info!, first);
  return Array.from(resampled(curve, info!.document.grid.x, SAMPLES), (value) => value || 0);
}

export function setDrawing(values: number[], gesture?: string): void {
  const { name } = useRun.getState().info!.fields[0];
  edit(
    (draft) =>
      (draft.initial = {
        samples: { [name]: roundSamples({ range: [...draft.grid.x], re: values }, DIGITS) },
      }),
    gesture,
  );
}

/** Turns the initial data into a drawing. */
export function startDrawing({ isBlank = false } = {}): void {
  if (useRun.getState().info) setDrawing(presentValues().map((value) => (isBlank ? 0 : value)));
}

export function newStroke(): Stroke {
  const { document, periodic } = useRun.getState().info!;
  return new Stroke(presentValues(), document.grid.x, periodic);
}
