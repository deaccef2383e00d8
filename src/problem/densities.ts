import { compileNodal, type Inputs } from '../language/evaluate';
import { namesIn, substitute } from '../language/expr';
import { InputError, within } from '../language/input-error';
import { InputTable } from '../language/inputs';
import { componentsOf, rateName, type Input } from '../language/model';
import { toProgram } from '../language/program';
import type { Values } from '../math/values';
import type { Calculus } from './calculus';
import type { Integral } from './equation';
import { pointsOf, type Grid } from './grid';
import { jumpOf } from './periods';
import type { Setup } from './problem';
import type { Snapshot } from './scheme';

/** The equation's integrals, and those that the document adds. */
export function integralsOf({ equation, document }: Setup): Integral[] {
  const monitors = Object.entries(document.monitors ?? {}).map(([name, density]) => ({
    name,
    label: name,
    density,
  }));
  return [
    ...equation.integrals.filter(({ name }) => !monitors.some((monitor) => monitor.name === name)),
    ...monitors,
  ];
}

/** The density of each integral at the nodes; undefined where it needs a rate that the scheme does not have. */
export type Densities = (snapshot: Snapshot, t: number) => (Values | undefined)[];

/** Reads the densities at once, and returns what prepares them for a grid. */
export function readDensities(setup: Setup): (calculus: Calculus) => Densities {
  const { equation, model, scope, params } = setup;
  const fields = model.fields.map(({ name }) => name);
  const components = componentsOf(model).map(({ name }) => name);
  const auxiliary = new Map(Object.entries(equation.auxiliary ?? {}));
  const variables = [...scope.axes, 't', ...auxiliary.keys(), ...params.formulas.keys()];
  const table = new InputTable(fields, setup.grid.y ? 2 : 1);
  const componentOf = ({ field, timeOrder }: Input): string => (timeOrder ? rateName(field) : field);
  const isComplex = ({ field }: Input): boolean =>
    model.fields.some(({ name, complex }) => complex && name === field);

  const exprs = integralsOf(setup).map(({ name, density }) => {
    const place = { key: `monitors.${name}`, text: density };
    const expr = within(place, () =>
      table.pointwise(substitute(scope.read(density, place.key, variables, fields), params.formulas)),
    );
    const inputs = table.among(namesIn(expr));
    const complexNames = inputs.filter(isComplex).map((input) => input.name);
    within(place, () => toProgram([expr], complexNames));
    const absent = inputs.find((input) => input.timeOrder > 1 || !components.includes(componentOf(input)));
    if (absent)
      throw new InputError(`"${absent.name}" is not part of the state, so it cannot be integrated.`, place);
    return expr;
  });

  return (calculus) => {
    const coordinates = coordinatesOf(calculus.grid);
    const compiled = exprs.map((expr) => ({ names: [...namesIn(expr)], evaluate: compileNodal([expr]) }));
    return ({ state, derivative, x }, t) => {
      const known = new Map<string, Values | number | undefined>(Object.entries({ ...coordinates, t }));
      if (x && !calculus.grid.y) known.set('x', { re: x });
      const compute = (name: string): Values | number | undefined => {
        const input = table.get(name);
        if (!input) return auxiliary.has(name) ? auxiliary.get(name)!(state, calculus, setup) : 0;
        if (!Object.hasOwn(state, componentOf(input))) return undefined;
        const [{ x: order, y, hilbert }] = input.operator;
        const own = order > 0 && !y && !hilbert ? derivative?.(componentOf(input), order) : undefined;
        const values = state[componentOf(input)];
        return (
          own ??
          calculus.apply(input.operator, values, jumpOf(model, calculus.grid, componentOf(input), values))
        );
      };
      return compiled.map(({ names, evaluate }) => {
        const isAvailable =
          components.every((name) => Object.hasOwn(state, name)) ||
          !names.some((name) => auxiliary.has(name));
        if (!isAvailable) return undefined;
        for (const name of names) if (!known.has(name)) known.set(name, compute(name));
        if (names.some((name) => known.get(name) === undefined)) return undefined;
        return evaluate(
          Object.fromEntries(names.map((name) => [name, known.get(name)])) as Inputs,
          calculus.grid.points,
        )[0];
      });
    };
  };
}

function coordinatesOf(grid: Grid): Inputs {
  const { x, y } = pointsOf(grid);
  return { x: { re: x }, y: y ? { re: y } : 0 };
}
