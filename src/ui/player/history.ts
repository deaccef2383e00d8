import type { Frame } from '../../experiment/frame';

const MOST_FRAMES = 3000;
const MOST_BYTES = 128 * 2 ** 20;
const FEWEST_FRAMES = 8;

function bytesOf({ state, exact, overlays, spectrum, x }: Frame): number {
  const fields = [state, exact, overlays].flatMap((group) => Object.values(group ?? {}));
  return fields.reduce(
    (sum, { re, im }) => sum + re.byteLength + (im?.byteLength ?? 0),
    (spectrum?.byteLength ?? 0) + (x?.byteLength ?? 0),
  );
}

/** The frames of one run, in order. When they fill their room they are thinned evenly; recording never stops. */
export class History {
  private static count = 0;
  /** Tells one run from another. */
  readonly id = ++History.count;
  frames: Frame[];
  private capacity: number;

  constructor(first: Frame) {
    this.frames = [first];
    this.capacity = this.capacityFor(first);
  }

  get last(): Frame {
    return this.frames.at(-1)!;
  }

  /** Frames from step `keepFrom` on have not been shown yet, and are not thinned. */
  add(frame: Frame, keepFrom: number): void {
    if (frame.step === this.last.step) this.frames.pop();
    this.frames.push(frame);
    this.capacity = Math.min(this.capacity, this.capacityFor(frame));
    if (this.frames.length <= this.capacity) return;
    // With a power of two each slot is made of earlier ones, so thinning again leaves no holes.
    const gap = 2 ** Math.ceil(Math.log2((1.5 * frame.step) / this.capacity));
    let slot = -1;
    this.frames = this.frames.filter(({ step }) => {
      const isFirstInSlot = Math.floor(step / gap) > slot;
      slot = Math.floor(step / gap);
      return isFirstInSlot || step >= Math.min(keepFrom, frame.step);
    });
  }

  /** The index of the last frame at or before a step. */
  indexAt(step: number): number {
    let [low, high] = [0, this.frames.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.frames[middle].step <= step) low = middle;
      else high = middle;
    }
    return low;
  }

  at(step: number): Frame {
    return this.frames[this.indexAt(step)];
  }

  /** At most about `most` frames, evenly picked from the start to `frame`, which is the last of them. */
  upTo(frame: Frame, most = Infinity): Frame[] {
    const end = this.indexAt(frame.step);
    const stride = 2 ** Math.max(0, Math.ceil(Math.log2((end + 1) / most)));
    return [...this.frames.filter(({ step }, index) => step < frame.step && index % stride === 0), frame];
  }

  private capacityFor(frame: Frame): number {
    return Math.max(FEWEST_FRAMES, Math.min(MOST_FRAMES, Math.floor(MOST_BYTES / bytesOf(frame))));
  }
}
