import { EQUATIONS } from '../equations';
import { typedEquation } from '../equations/typed';
import { buildModel } from '../language/build-model';
import { contains, namesIn, type Expr } from '../language/expr';
import { InputError, suggestion, within } from '../language/input-error';
import type { Model } from '../language/model';
import { parseSystem, type ParsedSystem } from '../language/parser';
import { isReserved, NAME_PATTERN } from '../language/vocabulary';
import type { EquationEntry, ProblemEntry } from '../problem/document';
import type { Equation } from '../problem/equation';
import type { Grid } from '../problem/grid';
import type { Params } from '../problem/problem';
import { Scope } from '../problem/scope';
import { resolveSettings } from '../problem/settings';
import { parameterExprs, systemOf } from '../problem/system';

export function catalogueEquation(id: string): Equation {
  const equation = EQUATIONS.find((entry) => entry.id === id);
  if (equation) return equation;
  throw new InputError(
    `There is no equation "${id}".${suggestion(
      id,
      EQUATIONS.map((entry) => entry.id),
    )}`,
    { key: 'equation.id' },
  );
}

export const namesInSystem = ({ equations }: ParsedSystem): string[] => [
  ...equations.reduce((names, { left, right }) => namesIn(right, namesIn(left, names)), new Set<string>()),
];

export function readEquation({ id, text, params = {} }: EquationEntry): Equation {
  for (const name of Object.keys(params)) {
    const key = `equation.params.${name}`;
    if (isReserved(name))
      throw new InputError(`"${name}" has a meaning of its own, so it cannot be a parameter.`, { key });
    if (!NAME_PATTERN.test(name))
      throw new InputError("A parameter's name is a letter followed by letters and digits.", { key });
  }
  if (text === undefined) return catalogueEquation(id!);
  const system = within({ key: 'equation.text', text }, () => parseSystem(text, Object.keys(params)));
  const clash = system.fields.find((field) => Object.hasOwn(params, field));
  if (clash)
    throw new InputError(`"${clash}" is a field, so it cannot be a parameter too.`, {
      key: `equation.params.${clash}`,
    });
  const taken = system.fields.find((field) => field === 'waves' || field === 'samples');
  if (taken)
    throw new InputError(`"${taken}" is a key of the initial data, so it cannot be a field.`, {
      key: 'equation.text',
      text,
    });
  const names = namesInSystem(system);
  return typedEquation(
    system,
    Object.fromEntries(Object.entries(params).filter(([name]) => names.includes(name))),
  );
}

export interface ReadParams {
  params: Params;
  scope: Scope;
  /** Every parameter as the document holds it, defaults included. */
  values: NonNullable<EquationEntry['params']>;
  /** The names beyond the equation's own, which some formula must use. */
  further: string[];
}

export function readParams(equation: Equation, document: ProblemEntry): ReadParams {
  const given = Object.entries(document.equation.params ?? {});
  const isOwn = ([name]: [string, unknown]): boolean => Object.hasOwn(equation.params, name);
  const further = given.filter((entry) => !isOwn(entry) && typeof entry[1] === 'number');
  const own = resolveSettings(
    equation.params,
    Object.fromEntries(given.filter((entry) => !further.includes(entry))),
    'equation.params',
  );
  const values = { ...own, ...Object.fromEntries(further) };
  const numbers = Object.fromEntries(
    Object.entries(values).filter((entry): entry is [string, number] => typeof entry[1] === 'number'),
  );
  const scope = new Scope(numbers, document.seed ?? 0, document.grid.y ? 2 : 1);
  const formulas = new Map<string, Expr>();
  for (const [name, setting] of Object.entries(equation.params)) {
    if (setting.kind !== 'formula' || (setting.optional && values[name] === '')) continue;
    formulas.set(name, scope.read(values[name], `equation.params.${name}`, setting.variables));
  }
  return { params: { numbers, formulas }, scope, values, further: further.map(([name]) => name) };
}

const isComplexCall = (node: Expr): boolean => node.kind === 'call' && ['abs', 'conj'].includes(node.name);

/** `complexData` are the fields whose initial data are complex. */
export function readModel(
  equation: Equation,
  { params, scope }: ReadParams,
  grid: Grid,
  complexData: readonly string[] = [],
): Model {
  if (equation.model) return equation.model(params, grid);
  const system = systemOf(equation);
  const isTyped = equation.id === 'typed';
  // A typed equation that takes a modulus or a conjugate expects complex data, even if it has no i.
  const expectsComplex =
    isTyped &&
    system.equations.some(({ left, right }) => [left, right].some((side) => contains(side, isComplexCall)));
  const settings = {
    params: parameterExprs(equation, params, system),
    dimensions: grid.y ? 2 : 1,
    complexFields: equation.complexFields ?? (expectsComplex ? complexData : []),
    prepare: (expr: Expr) => scope.seeded(expr, 'equation'),
  } as const;
  return within({ key: isTyped ? 'equation.text' : 'equation.params', text: system.text }, () =>
    buildModel(system, settings),
  );
}
