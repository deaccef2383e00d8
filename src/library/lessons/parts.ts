/** What the steps of several lessons share. */
import type { Setup } from '../presets/preset';
import { wavesAt } from '../presets/parts';
import type { Control } from './lesson';

export const KDV_TEX = String.raw`u_t + 6\,u\,u_x + u_{xxx} = 0`;

/** A slider for a parameter of the equation or of the data. */
export const parameter = (label: string, name: string, from: number, to: number): Control => ({
  label,
  key: `equation.params.${name}`,
  range: [from, to],
});

export const oneOf = (label: string, key: string, values: number[]): Control => ({
  label,
  key,
  choices: values.map((value) => ({ value, label: String(value) })),
});

/** The schemes' labels by id. */
export const schemeOf = (labels: Record<string, string>): Control => ({
  label: 'Scheme',
  key: 'scheme.id',
  choices: Object.entries(labels).map(([value, label]) => ({ value, label })),
});

/** A slow KdV soliton of height 1, which difference schemes can afford. */
export const slowSoliton = (id: string, n: number, dt: number, end: number): Setup => ({
  equation: { id: 'kdv', params: { eps: 0.1, mu: 0.1 } },
  grid: { x: [-30, 30], n },
  initial: wavesAt([0.1 / 3, 0]),
  scheme: { id },
  time: { end, dt },
  view: { range: [-0.4, 1.4], speed: 3 },
});
