import type { Modes } from '../../math/fft/fourier-space';
import { indexOfMaxAbs, maxAbs, maxModulus } from '../../math/values';
import type { Quantity } from '../../problem/problem';
import type { Snapshot } from '../../problem/scheme';
import type { Analysis, Subject } from '../probe';
import { carriesWaves, curveOf, isWavesAlone, polarityOf } from './curve';
import { extremeNode, nodalExtremum, quarticExtremum, spectralExtremum } from './extremum';
import type { Crest, Curve } from './extremum';
import { distanceFromWave } from './same-height';
import { shiftComparison } from './shifted-start';

const AMPLITUDE: Quantity = { name: 'amplitude', label: 'amplitude', role: 'crest' };
const POSITION: Quantity = { name: 'position', label: 'position of the peak', role: 'crest' };
const SHAPE_ERROR: Quantity = { name: 'shapeError', label: 'shape error', role: 'error' };
const TRAVEL_ERRORS: Quantity[] = [
  { name: 'phaseError', label: 'phase error', role: 'crest' },
  { name: 'amplitudeError', label: 'amplitude error', role: 'error' },
];

/** A bounded state can be shifted like a periodic one if its ends agree to this share of its amplitude. */
const ENDS_AGREE = 1e-3;

/** The curve of a snapshot, with its extremum of largest modulus. */
interface Sight {
  curve: Curve;
  peak: Crest;
  modes(): Modes;
}

function sightOf({ problem, calculus }: Subject, snapshot: Snapshot): Sight {
  const curve = curveOf(problem, snapshot);
  const field = snapshot.state[problem.model.fields[0].name];
  const values = curve.period && !field.im ? field : { re: curve.values.subarray(0, problem.grid.x.n) };
  const modes = (): Modes => calculus.modesOf(values);
  const node = indexOfMaxAbs(curve.values);
  const rough = quarticExtremum(curve, node) ?? nodalExtremum(curve, node);
  return { curve, modes, peak: curve.period ? spectralExtremum(curve, modes(), rough) : rough };
}

/** The speed at which the first state should travel unchanged, if one is known. */
function referenceSpeedOf(subject: Subject): number | undefined {
  const { problem, options } = subject;
  const { waves } = problem.initial;
  if (options.referenceSpeed) return Number(options.referenceSpeed);
  return waves.length === 1 && isWavesAlone(subject) ? waves[0].values.speed : undefined;
}

function travelErrors(subject: Subject): ((now: Sight, t: number) => Record<string, number>) | undefined {
  const { grid, time, task } = subject.problem;
  const speed = referenceSpeedOf(subject);
  if (task !== 'evolve' || speed === undefined) return undefined;
  const first = sightOf(subject, subject.first);
  const { values } = first.curve;
  const gap = Math.abs(values[0] - values[values.length - 1]);
  if (!grid.periodic && (values.length !== grid.points || gap > ENDS_AGREE * maxAbs(values)))
    return undefined;
  const compare = shiftComparison(first.modes(), grid.x.n, grid.x.h);

  return ({ curve, peak, modes }, t): Record<string, number> => {
    const windowShift = curve.start - first.curve.start;
    const expected = speed * (t - time.start) - windowShift;
    const place = first.peak.x + expected;
    if (!grid.periodic && (place < grid.x.start || place > grid.x.end)) return {};
    const { best, ...errors } = compare(modes(), expected, peak.x - first.peak.x - windowShift);
    return {
      ...errors,
      ...(best && { shapeError: best.error, phaseError: best.lead / speed }),
      amplitudeError: Math.abs(peak.height / first.peak.height - 1),
    };
  };
}

/** The height and place of the tallest wave, and how far it is from travelling unchanged. */
export const tallestCrest: Analysis = (subject) => {
  const { problem, first } = subject;
  const { model, grid, equation, initial, task } = problem;
  const [{ name, complex }] = model.fields;
  if (task === 'elliptic') return undefined;
  const nodalAmplitude = ({ state }: Snapshot): Record<string, number> =>
    complex || grid.y ? { amplitude: maxModulus(state[name]) } : {};
  if (!carriesWaves(problem)) {
    if (!complex && !grid.y) return undefined;
    return { quantities: [AMPLITUDE], read: (snapshot) => ({ scalars: nodalAmplitude(snapshot) }) };
  }

  const polarity = initial.waves.length > 0 ? polarityOf(curveOf(problem, first).values) : 1;
  const travel = travelErrors(subject);
  const fromWave =
    equation.waves?.compareWith === 'wave of the same height' ? distanceFromWave(problem) : undefined;
  return {
    quantities: [
      AMPLITUDE,
      POSITION,
      ...(travel || fromWave ? [SHAPE_ERROR] : []),
      ...(travel ? TRAVEL_ERRORS : []),
    ],
    read(snapshot, t) {
      const sight = sightOf(subject, snapshot);
      const { curve, peak } = sight;
      const crest = quarticExtremum(curve, extremeNode(curve.values, polarity));
      return {
        scalars: {
          amplitude: peak.height,
          ...nodalAmplitude(snapshot),
          position: peak.x,
          ...(crest && { crestHeight: crest.height, crestPosition: crest.x }),
          ...travel?.(sight, t),
          ...(fromWave && { shapeError: crest ? fromWave(curve, crest) : NaN }),
        },
      };
    },
  };
};
