import { dependsOnY } from '../../language/expand';
import { substitute } from '../../language/expr';
import { within } from '../../language/input-error';
import { componentsOf } from '../../language/model';
import { parseFormula, parseSystem } from '../../language/parser';
import { print } from '../../language/print';
import { isReserved } from '../../language/vocabulary';
import { formulasOf, TASKS, type Formula, type InitialEntry, type Task } from '../../problem/document';
import { systemOf } from '../../problem/system';
import { checkExperiment, readSetup } from '../gate';
import { catalogueEquation, namesInSystem } from '../read-equation';
import { FORMAT_VERSION, type Experiment } from '../schema';
import type { Change } from './change';
import { withApplicableScheme } from './switch-scheme';
import { withFormulas } from './waves';

/** The experiment that a catalogue equation opens with. */
export function starterOf(id: string, wanted: Task = 'evolve'): Experiment {
  const { starters } = catalogueEquation(id);
  const task = [wanted, ...TASKS].find((other) => starters[other])!;
  const { params, ...rest } = structuredClone(starters[task]!);
  return { version: FORMAT_VERSION, task, equation: { id, params }, ...rest };
}

const SIDE_2D = 128;

/** A line becomes a square with a round hump, and a rectangle its x axis. */
export async function withDimensions(given: Experiment, dimensions: 1 | 2): Promise<Change> {
  const { x, n } = given.grid;
  const { exact, ...document } = given;
  const [field] = readSetup(given).model.fields;
  const centre = (x[0] + x[1]) / 2;
  const across = centre === 0 ? 'x' : `(x ${centre > 0 ? '-' : '+'} ${Math.abs(centre)})`;
  const width = Number((((x[1] - x[0]) / 16) ** 2).toPrecision(1));
  const half = (x[1] - x[0]) / 2;
  document.grid =
    dimensions === 2
      ? { x, n: Math.min(n, SIDE_2D), y: [-half, half], ny: Math.min(n, SIDE_2D) }
      : { x, n: Math.max(n, 256) };
  document.initial = { [field.name]: `exp(-(${across}^2${dimensions === 2 ? ' + y^2' : ''})/${width})` };
  if (document.time) document.time = { ...document.time, dt: undefined, auto: true };
  const change = await withApplicableScheme(document);
  return { ...change, also: ['The initial data are now a hump.', ...change.also] };
}

/** Keeps what the new fields can use. Data for a field that is gone pass to the first new one. */
function fittedInitial(initial: InitialEntry = {}, components: string[]): InitialEntry {
  const fit = <T>(entries: Record<string, T>): Record<string, T> => {
    const kept = Object.entries(entries).filter(([name]) => components.includes(name));
    return Object.fromEntries(
      kept.length > 0
        ? kept
        : Object.values(entries)
            .slice(0, 1)
            .map((value) => [components[0], value]),
    );
  };
  return {
    ...fit(formulasOf(initial)),
    ...(initial.waves && { waves: initial.waves }),
    ...(initial.samples && { samples: fit(initial.samples) }),
  };
}

/** Takes a typed equation. A new name becomes a parameter with the value 1. */
export async function withText(given: Experiment, text: string): Promise<Change> {
  const known = Object.entries(given.equation.params ?? {});
  const system = within({ key: 'equation.text', text }, () =>
    parseSystem(
      text,
      known.map(([name]) => name),
      true,
    ),
  );
  const names = namesInSystem(system).filter((name) => !isReserved(name) && !system.fields.includes(name));
  const params = Object.fromEntries([
    ...names.map((name): [string, Formula] => [name, 1]),
    ...known.filter(([name]) => !system.fields.includes(name)),
  ]);
  let change: Change = { document: { ...given, equation: { text, params } }, also: [] };
  if (!given.grid.y && system.equations.some(({ left, right }) => dependsOnY(left) || dependsOnY(right))) {
    const square = await withDimensions(
      { ...given, equation: { text: `${system.fields[0]}_t = 0` }, initial: {}, scheme: undefined },
      2,
    );
    change = {
      document: { ...square.document, equation: { text, params } },
      also: ['The grid now has two dimensions, with a hump on it.'],
    };
  }
  const { document } = change;
  const components = componentsOf(readSetup({ ...document, initial: {} }).model).map(({ name }) => name);
  document.initial = fittedInitial(document.initial, components);
  if (Object.keys(document.exact ?? {}).some((name) => !components.includes(name))) delete document.exact;
  const fitted = await withApplicableScheme(document);
  // A name that was only half typed must not linger and change how later words are split.
  const { equation } = checkExperiment(fitted.document, { dropUnused: true }).document;
  return { document: { ...fitted.document, equation }, also: [...change.also, ...fitted.also] };
}

/** The same experiment with its catalogue equation written out as text. */
export async function asText(given: Experiment): Promise<Change> {
  const { document, setup } = checkExperiment(given, { dropUnused: true });
  const { equation, params } = setup;
  const system = systemOf(equation);
  const { abbreviations = {} } = equation;
  const names = [
    ...Object.keys(params.numbers),
    ...Object.keys(abbreviations),
    ...system.fields,
    'x',
    'y',
    't',
  ];
  const parse = ([name, text]: [string, Formula]): [string, ReturnType<typeof parseFormula>] => [
    name,
    parseFormula(String(text), { names }),
  ];
  const meanings = new Map(Object.entries(abbreviations).map(parse));
  const formulas = Object.entries(document.equation.params!)
    .filter(([name]) => params.formulas.has(name))
    .map(parse);
  const written = new Map(formulas.map(([name, expr]) => [name, substitute(expr, meanings)]));
  const sides = system.equations.map(({ left, right }) =>
    [left, right].map((side) => print(substitute(side, written))).join(' = '),
  );
  const text = written.size > 0 ? sides.join('; ') : system.text;
  const converted = await withFormulas(document, { keepComputed: true });
  const change = await withApplicableScheme({
    ...converted.document,
    equation: { text, params: { ...params.numbers } },
  });
  return { ...change, also: [...converted.also, ...change.also] };
}
