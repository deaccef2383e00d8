/** What the lessons read from a run of one real field `u`. */
import type { Frame } from '../../experiment/frame';
import { dot, maxAbs } from '../../math/values';
import type { Reading, Watched } from './lesson';

type Measure = Reading['of'];
/** A number of one frame. */
type Gauge = (frame: Frame, watched: Watched) => number | undefined;

/** A lower crest is a ripple. */
const LEAST_CREST = 0.1;

const valuesOf = ({ state }: Frame): Float64Array => state.u.re;

export const now =
  (gauge: Gauge): Measure =>
  (watched) =>
    gauge(watched.frames.at(-1)!, watched);

export const atFirst =
  (gauge: Gauge): Measure =>
  (watched) =>
    gauge(watched.frames[0], watched);

/** The present value as a multiple of the first. */
export const growth =
  (gauge: Gauge): Measure =>
  (watched) =>
    now(gauge)(watched)! / atFirst(gauge)(watched)!;

export const scalar =
  (name: string): Gauge =>
  ({ scalars }) =>
    scalars[name];

export const size: Gauge = (frame) => maxAbs(valuesOf(frame));

/** Between the nodes. */
export const height: Gauge = (frame) => frame.scalars.amplitude ?? maxAbs(valuesOf(frame));

/** Solitary waves of elevation never dip below zero, so this is the size of what else there is. */
export const deepestTrough: Gauge = (frame) =>
  valuesOf(frame).reduce((most, value) => Math.max(most, -value), 0);

export const steepestSlope: Gauge = (frame, { info: { x } }) =>
  maxAbs(valuesOf(frame).map((value, j, all) => (j ? value - all[j - 1] : 0))) / (x[1] - x[0]);

/** The mean of x, weighted by u². */
export const centre: Gauge = (frame, { info }) => {
  const u = valuesOf(frame);
  return (
    dot(
      info.x,
      u.map((value) => value * value),
    ) / dot(u, u)
  );
};

export const crestCount = (frame: Frame): number =>
  valuesOf(frame).filter(
    (value, j, all) => value > LEAST_CREST && value > all.at(j - 1)! && value >= all[(j + 1) % all.length],
  ).length;

export const fewestCrests: Measure = ({ frames }) => Math.min(...frames.map(crestCount));

/** From the exact solution. */
export const largestError: Gauge = (frame) => {
  const exact = frame.exact?.u.re;
  return exact && maxAbs(valuesOf(frame).map((value, j) => value - exact[j]));
};

export const timeStep: Measure = ({ info }) => info.document.time?.dt;
