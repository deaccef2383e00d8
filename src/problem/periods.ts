import { evaluateNodal } from '../language/evaluate';
import { findAll, namesIn, num, substitute, type Expr } from '../language/expr';
import { isPde, type Model, type PdeModel } from '../language/model';
import { constantOf } from '../language/program';
import { addScaled, maxModulus, tabulate, type Values } from '../math/values';
import type { Grid } from './grid';

/** A period is sought among this many multiples of the half period of each sine. */
const MULTIPLES = 24;
const TRIALS = 16;

/** How fast the arguments of the trigonometric functions in a formula turn with the field. */
function frequenciesIn(value: Expr, field: string): number[] {
  const calls = findAll(value, (node) => node.kind === 'call' && ['sin', 'cos', 'tan'].includes(node.name));
  return calls.map((node) => {
    const [argument] = 'args' in node ? node.args : [];
    const names = [...namesIn(argument)].filter((name) => name !== 'pi');
    const at = (level: number): number =>
      constantOf(substitute(argument, new Map(names.map((name) => [name, num(name === field ? level : 0)]))))!
        .re;
    return Math.abs(at(1) - at(0));
  });
}

function repeatsAfter(value: Expr, field: string, period: number): boolean {
  const at = (shift: number): Values => {
    const inputs = [...namesIn(value)].map((name, index) => [
      name,
      { re: tabulate(TRIALS, (j) => 0.3 + 0.37 * j + 0.11 * index + (name === field ? shift : 0)) },
    ]);
    return evaluateNodal(value, Object.fromEntries(inputs), TRIALS);
  };
  const unshifted = at(0);
  return maxModulus(addScaled(at(period), unshifted, -1)) <= 1e-10 * maxModulus(unshifted);
}

function periodOf({ fields, inputs }: PdeModel, field: string): number | undefined {
  const linearUses = [
    ...fields.flatMap(({ name, linear }) => (name === field ? [linear] : [])),
    ...[...fields.flatMap(({ couplings }) => couplings), ...inputs.filter(({ name }) => name !== field)]
      .filter((use) => use.field === field && use.timeOrder === 0)
      .map(({ operator }) => operator),
  ];
  if (linearUses.flat().some(({ x, y }) => x < 0 || x + y === 0)) return undefined;
  const values = fields.flatMap(({ terms }) => terms.map(({ value }) => value));
  const frequency = values
    .flatMap((value) => frequenciesIn(value, field))
    .find((found) => found > 0 && found < Infinity);
  if (!frequency) return undefined;
  return tabulate(MULTIPLES, (j) => ((j + 1) * Math.PI) / frequency).find((period) =>
    values.every((value) => repeatsAfter(value, field, period)),
  );
}

const known = new WeakMap<Model, Map<string, number>>();

/** The real fields that are angles, each with the least shift that leaves the equations unchanged. */
export function periodsOf(model: Model): ReadonlyMap<string, number> {
  if (!known.has(model)) {
    const entries = model.fields.flatMap(({ name, complex }): [string, number][] => {
      const period = isPde(model) && !complex ? periodOf(model, name) : undefined;
      return period ? [[name, period]] : [];
    });
    known.set(model, new Map(entries));
  }
  return known.get(model)!;
}

/** The whole periods that a field gains along x over a periodic domain, as a kink does. */
export function jumpOf(model: Model, grid: Grid, field: string, { re }: Values): number {
  const period = grid.periodic ? periodsOf(model).get(field) : undefined;
  return period ? period * Math.round((re[grid.x.n - 1] - re[0]) / period) + 0 : 0;
}

/** Adds the straight line that rises by `jump` over the domain. `places` holds the x of each value, or of one row. */
export function withRamp(values: Values, jump: number, { x }: Grid, places = x.nodes): Values {
  if (jump === 0) return values;
  const re = values.re.map((value, j) => value + (jump * (places[j % places.length] - x.start)) / x.length);
  return { ...values, re };
}
