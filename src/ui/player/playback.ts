import type { Frame } from '../../experiment/frame';
import { showFault, useExperiment } from '../state/experiment';
import { History } from './history';
import type { Session } from './session';
import { present, useRun } from './store';

/** At the usual speed a run takes this long, if the device can keep up. */
export const USUAL_SECONDS = 12;
const FRAMES_PER_SECOND = 60;
const SLICE_MS = 14;
/** While it hurries to a time that the user has asked for. */
const SEEKING_SLICE_MS = 80;
const FRAMES_AHEAD = 3;
const LOOP_PAUSE_MS = 1200;
const MOST_FAILURES = 3;

/** Moves the playhead through one run's history, and asks the worker for frames just ahead of it. */
export class Playback {
  readonly history: History;
  /** In steps. */
  private position = 0;
  /** A step beyond the history that the user has asked for. */
  private target?: number;
  private endedAt?: number;
  private failures = 0;
  private isRetired = false;

  constructor(
    readonly session: Session,
    first: Frame,
  ) {
    this.history = new History(first);
  }

  get isAtEnd(): boolean {
    return this.history.last.status !== 'running' && this.position >= this.history.last.step;
  }

  /** After this it shows nothing more. */
  retire(): void {
    this.isRetired = true;
  }

  seek(step: number): void {
    const { last } = this.history;
    this.target = step > last.step && last.status === 'running' ? step : undefined;
    this.position = Math.min(step, last.step);
    this.endedAt = undefined;
    this.failures = 0;
    this.show();
  }

  /** To the neighbouring frame of the history, or at its head by one step of the scheme. */
  stepBy(direction: 1 | -1): void {
    const { frames, last } = this.history;
    const index = this.history.indexAt(this.position) + direction;
    this.seek(frames[Math.max(0, index)]?.step ?? last.step + 1);
  }

  /** Called once per animation frame, so a hidden tab computes nothing. */
  tick(seconds: number, isMoving: boolean): void {
    const { speed = 1, loop } = useExperiment.getState().draft.view ?? {};
    const { steps } = this.session.info;
    // An iteration has no known length, so it starts slowly enough to follow and gathers pace.
    const rate = speed * (steps === Infinity ? Math.max(6, this.position) : steps / USUAL_SECONDS);
    const stride = Math.max(1, Math.round(rate / FRAMES_PER_SECOND));
    const { last } = this.history;

    if (this.target !== undefined) {
      this.position = Math.min(this.target, last.step);
      if (this.position === this.target || last.status !== 'running') this.target = undefined;
      else
        this.request(
          Math.min(stride, this.target - last.step),
          Math.max(1, Math.floor((this.target - last.step) / stride)),
        );
    } else if (isMoving && !this.isAtEnd) {
      this.position = Math.min(this.position + rate * seconds, last.step);
      const ahead = (last.step - this.position) / stride;
      if (last.status === 'running' && ahead < FRAMES_AHEAD)
        this.request(stride, Math.ceil(FRAMES_AHEAD - ahead));
    } else if (isMoving && loop && last.status === 'done' && steps !== Infinity) {
      this.endedAt ??= performance.now();
      if (performance.now() - this.endedAt > LOOP_PAUSE_MS) this.seek(0);
    }
    this.show();
  }

  private show(): void {
    const frame = this.history.at(this.position);
    if (!this.isRetired && frame !== useRun.getState().frame) present({ frame });
  }

  private request(stride: number, count: number): void {
    if (this.session.isBusy || this.failures >= MOST_FAILURES || useRun.getState().isLoading) return;
    const slice = {
      after: this.history.last.step,
      stride,
      count,
      milliseconds: this.target === undefined ? SLICE_MS : SEEKING_SLICE_MS,
    };
    this.session.pull(slice).then(
      (frames) => {
        if (frames.length > 0) this.failures = 0;
        for (const frame of frames)
          this.history.add(frame, this.target === undefined ? this.history.at(this.position).step : Infinity);
      },
      (error) => ++this.failures === MOST_FAILURES && !this.isRetired && showFault(error),
    );
  }
}
