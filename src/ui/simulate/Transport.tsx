import { Pause, Play, Repeat, RotateCcw, StepBack, StepForward } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import type { Backend } from '../../problem/scheme';
import { Button } from '../controls/Button';
import { Menu } from '../controls/Choices';
import { pause, reset, seekStep, stepBy, togglePlaying } from '../player/player';
import { useRun, type Shown } from '../player/store';
import { followFrames } from '../player/use-shown';
import { editView, useView } from '../state/experiment';

const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4, 10, 100];
export const BACKEND_NAMES: Record<Backend, string> = {
  cpu: 'CPU f64',
  webgl2: 'WebGL2 f32',
  webgpu: 'WebGPU f32',
};
const READOUT_MS = 50;

/** With a fixed number of decimals, so that the text stays put. */
export function timeText(
  { info: { start, end, dt }, frame: { t, step } }: Shown,
  isPlaying: boolean,
): string {
  if (end === Infinity) return `step ${step}`;
  const resolution = isPlaying ? Math.max(dt, (end - start) / 500) : dt;
  return `t = ${t.toFixed(Math.max(0, Math.min(12, Math.ceil(-Math.log10(resolution) - 1e-9))))}`;
}

/** Moves with the frames outside React. */
function Timeline({ isPlaying }: { isPlaying: boolean }): ReactNode {
  const slider = useRef<HTMLInputElement>(null);
  const readout = useRef<HTMLSpanElement>(null);
  useEffect(
    () =>
      followFrames((shown) => {
        const { info, history, frame } = shown;
        const steps = info.steps === Infinity ? history.last.step : info.steps;
        const text = timeText(shown, isPlaying);
        Object.assign(slider.current!, { max: steps, value: frame.step, ariaValueText: text });
        slider.current!.style.setProperty('--filled', `${(100 * frame.step) / (steps || 1)}%`);
        readout.current!.textContent = text;
      }, READOUT_MS),
    [isPlaying],
  );

  const scrub = (step: number): void => {
    pause();
    seekStep(step);
  };
  return (
    <div className="flex min-w-0 flex-1 basis-60 items-center gap-3 px-1 @max-xl:order-first @max-xl:basis-full">
      <input
        ref={slider}
        type="range"
        aria-label="Time"
        className="slider flex-1"
        onInput={(event) => scrub(event.currentTarget.valueAsNumber)}
        onKeyDown={(event) => {
          // A single step of the scheme is often less than one stored frame.
          if (!event.key.startsWith('Arrow')) return;
          event.preventDefault();
          stepBy(/Right|Up/.test(event.key) ? 1 : -1);
        }}
      />
      <span
        ref={readout}
        data-testid="time"
        className="min-w-[5.25rem] font-medium whitespace-nowrap tabular-nums"
      />
    </div>
  );
}

/** Play, step and scrub, for runs and iterations alike. */
export function Transport(): ReactNode {
  const [speed = 1, loop = false] = [useView('speed'), useView('loop')];
  const hasTime = useRun(({ info }) => info?.steps !== Infinity);
  const isPlaying = useRun(
    ({ playing, frame }) =>
      playing && (frame?.status === 'running' || (loop && hasTime && frame?.status === 'done')),
  );
  const backend = useRun(({ frame }) => frame?.backend ?? 'cpu');
  const speeds = [...new Set([...SPEEDS, speed])]
    .sort((a, b) => a - b)
    .map((value) => ({ value, label: `${value}×` }));
  return (
    <div role="group" aria-label="Playback" className="card @container">
      <div className="flex flex-wrap items-center gap-x-1 px-2 py-1.5">
        <Button kind="quiet" icon={RotateCcw} label="Reset" onClick={reset} />
        <Button kind="quiet" icon={StepBack} label="Step back" onClick={() => stepBy(-1)} />
        <Button
          kind="primary"
          icon={isPlaying ? Pause : Play}
          label={isPlaying ? 'Pause' : 'Play'}
          className="size-9 rounded-full! pointer-coarse:size-10"
          onClick={togglePlaying}
        />
        <Button kind="quiet" icon={StepForward} label="Step forward" onClick={() => stepBy(1)} />
        <Timeline isPlaying={isPlaying} />
        <Menu
          label="Playing speed"
          className="ml-auto"
          value={speed}
          options={speeds}
          onChange={(value) => editView({ speed: value })}
        />
        {hasTime && (
          <Button
            kind="quiet"
            icon={Repeat}
            label="Loop"
            aria-pressed={loop}
            onClick={() => editView({ loop: !loop })}
          />
        )}
        <span
          data-testid="backend"
          title="What computed this frame, and in which precision"
          className="px-1 text-xs text-muted @max-sm:w-8 @max-sm:leading-tight"
        >
          {BACKEND_NAMES[backend]}
        </span>
      </div>
    </div>
  );
}
