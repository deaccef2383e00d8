import { substitute, type Expr } from '../../language/expr';
import { parseFormula } from '../../language/parser';
import type { InitialEntry } from '../../problem/document';
import type { Starter } from '../../problem/equation';
import type { Params } from '../../problem/problem';
import { asExprs } from '../../problem/scope';
import { periodicRun } from '../shared';

/** A formula in u, with the parameters put in. */
export function inU(text: string, { numbers }: Params): Expr {
  const known = asExprs(numbers);
  known.delete('u');
  return substitute(parseFormula(text, { names: ['u', ...known.keys()] }), known);
}

export const sinc = (k: number): number => (k === 0 ? 1 : Math.sin(k) / k);

export const ringRun = (sites: number, initial: InitialEntry, end: number, dt: number): Starter =>
  periodicRun(sites / 2, sites, initial, end, dt, 'lattice-rk4');

export const profileRun = (u: string, speed: number): Starter => ({
  grid: { x: [-16, 16], n: 512 },
  boundary: 'periodic',
  initial: { u },
  scheme: { id: 'petviashvili', options: { speed } },
});
