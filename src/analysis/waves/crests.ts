import { mod, type Values } from '../../math/values';
import type { Analysis, Subject } from '../probe';
import { carriesWaves, curveOf, isWavesAlone, levelOf } from './curve';
import { extremeNode, quarticExtremum, type Curve } from './extremum';
import { theoryOf } from './integrable';
import { radiationOf } from './radiation';
import { predictedSolitons } from './scattering';
import type { SeenCrest, WaveSetting } from './theory';

const MOST_CRESTS = 16;
/** A crest must rise above both its neighbouring troughs by this share of the range of the field. */
const PROMINENCE = 0.01;
/** Unless the number of waves is known, a crest lower than this share of the tallest is radiation. */
const SOLITARY = 0.1;

/** The maxima of `sign` times the curve that stand out by `rise` on both sides. */
function prominentNodes({ values, period }: Curve, sign: number, rise: number): number[] {
  const count = values.length;
  // Starting from the deepest trough, no crest lies across the start.
  const first = period ? extremeNode(values, -sign) : 0;
  const nodes: number[] = [];
  let [isRising, extreme, at] = [false, sign * values[first], first];
  for (let j = first; j <= first + (period ? count : count - 1); j++) {
    const node = j < count ? j : j - count;
    const value = sign * values[node];
    const gain = isRising ? value - extreme : extreme - value;
    if (gain > 0 || gain < -rise) {
      if (gain < 0 && isRising) nodes.push(at);
      if (gain < 0) isRising = !isRising;
      extreme = value;
      at = node;
    }
  }
  return nodes;
}

const rangeOf = (values: Float64Array): number =>
  values[extremeNode(values, 1)] - values[extremeNode(values, -1)];

/** The phase gained from one node to the next. */
function phaseStep({ re, im }: Required<Values>, node: number): number {
  const [a, b] = [mod(node, re.length), mod(node + 1, re.length)];
  return Math.atan2(re[a] * im[b] - im[a] * re[b], re[a] * re[b] + im[a] * im[b]);
}

function settingOf(subject: Subject, values: Float64Array): WaveSetting {
  const { model, grid, equation } = subject.problem;
  const median = levelOf(values);
  const isOnZero =
    (isWavesAlone(subject) && !equation.waves?.background && !equation.waves?.isFront) ||
    Math.abs(median) <= 0.05 * rangeOf(values);
  const level = isOnZero ? 0 : median;
  return {
    level,
    wrap: grid.periodic ? { start: grid.x.start, period: grid.x.length } : undefined,
    theory: theoryOf(model, level),
  };
}

/** Whether waves point up (1), down (-1) or both ways: from the equation where it tells, and else from the data. */
function signsOf({ theory, level }: WaveSetting, values: Float64Array): number[] {
  if (theory?.kind === 'kdv')
    return theory.alpha1 * theory.mu > 0 ? [1, -1] : [Math.sign(theory.alpha * theory.mu) || 1];
  const least = SOLITARY * rangeOf(values);
  return [1, -1].filter((sign) => sign * (values[extremeNode(values, sign)] - level) >= least);
}

/** Lists the crests of every frame for the tracker, and measures what lies outside the solitary waves. */
export const crests: Analysis = (subject) => {
  const { problem, first } = subject;
  if (problem.task !== 'evolve' || !carriesWaves(problem)) return undefined;
  const atStart = curveOf(problem, first).values;
  const waves = settingOf(subject, atStart);
  const signs = signsOf(waves, atStart);
  const floor = Math.max(1e-4 * rangeOf(atStart), 1e-9 * Math.abs(waves.level));
  const known =
    predictedSolitons(problem)?.count ?? (isWavesAlone(subject) ? problem.initial.waves.length : undefined);

  return {
    waves,
    quantities: [{ name: 'radiation', label: 'height of the radiation', role: 'crest' }],
    read(snapshot) {
      const curve = curveOf(problem, snapshot);
      const { values, h } = curve;
      const { re, im } = snapshot.state[problem.model.fields[0].name];
      const rise = Math.max(floor, PROMINENCE * rangeOf(values));
      const peaks = signs
        .flatMap((sign) =>
          prominentNodes(curve, sign, rise).map((node) => ({
            node,
            sign,
            size: sign * (values[node] - waves.level),
          })),
        )
        .filter(({ size }) => signs.length === 1 || size > rise)
        .sort((a, b) => b.size - a.size);

      const list = peaks.slice(0, MOST_CRESTS).flatMap(({ node, size }): SeenCrest[] => {
        const crest = quarticExtremum(curve, node);
        if (!crest) return [];
        const bend =
          values[mod(node - 1, values.length)] + values[mod(node + 1, values.length)] - 2 * values[node];
        const width = h * Math.min(values.length / 8, Math.sqrt(Math.max(size, rise) / Math.abs(bend)));
        const turn = im && phaseStep({ re, im }, node - 1) + phaseStep({ re, im }, node);
        return [{ ...crest, width, ...(turn !== undefined && { wavenumber: turn / (2 * h) }) }];
      });
      const solitary =
        known === undefined
          ? peaks.filter(({ size }) => size >= SOLITARY * peaks[0].size)
          : peaks.slice(0, known);
      const isMeasurable = solitary.length > 0 || known === 0;
      return { crests: list, scalars: isMeasurable ? radiationOf(curve, waves.level, solitary) : {} };
    },
  };
};
