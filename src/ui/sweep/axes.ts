import type { AxisEntry } from '../../experiment/lab-schema';
import { numbersOf } from '../../experiment/lab/sweep-plan';
import type { Experiment } from '../../experiment/schema';

const NAMES: Record<string, string> = {
  'time.start': 'start time',
  'time.end': 'end time',
  'time.dt': 'dt',
  'grid.n': 'n',
  'grid.ny': 'ny',
  'grid.x.0': 'left end',
  'grid.x.1': 'right end',
  'grid.y.0': 'lower end',
  'grid.y.1': 'upper end',
};

/** What the page calls a number of the document. */
export function nameOfKey(key: string): string {
  if (Object.hasOwn(NAMES, key)) return NAMES[key];
  const [, wave, name] = /^initial\.waves\.(\d+)\.(.*)/.exec(key) ?? [];
  if (wave) return `${name === 'at' ? 'place' : name} of wave ${Number(wave) + 1}`;
  return key.replace(/^(equation\.params|scheme\.options)\./, '').replaceAll('.', ' ');
}

/** A range around the present value. */
export function axisFor(problem: Experiment, key: string, count: number): AxisEntry {
  const value = numbersOf(problem).get(key) ?? 0;
  const log = key === 'time.dt' || key === 'grid.n';
  // Many waves have a least speed, and few a greatest.
  const factors = log ? [1 / 4, 4] : [key.endsWith('.speed') ? 1 : 0.5, 1.5];
  const ends = value ? factors.map((factor) => factor * value) : [0, 1];
  const [from, to] = ends.map((end) => Number(end.toPrecision(4))).sort((a, b) => a - b);
  return { key, from, to, count, ...(log && { log }) };
}

/** The likeliest number to vary next: the speed of a wave, or else the first that is not zero. */
export function usualAxis(problem: Experiment, count: number, taken?: string): AxisEntry {
  const keys = [...numbersOf(problem)].flatMap(([key, value]) => (value !== 0 && key !== taken ? key : []));
  return axisFor(problem, keys.find((key) => key.endsWith('.speed')) ?? keys[0], count);
}
