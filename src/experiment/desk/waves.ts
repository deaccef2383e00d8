import { add, mapChildren, mul, num, type Expr } from '../../language/expr';
import { formatNumber, InputError } from '../../language/input-error';
import { print } from '../../language/print';
import { constantOf } from '../../language/program';
import { addScaled, heights, maxModulus } from '../../math/values';
import { formulasOf, type WaveEntry } from '../../problem/document';
import { meshOf, pointsOf } from '../../problem/grid';
import type { Setup, Wave } from '../../problem/problem';
import { closedFormOf, sourceOf, startOf, type Formulas } from '../../problem/sources';
import { checkExperiment } from '../gate';
import { backgroundOf, waveSource } from '../initial-data';
import { readWave } from '../read-initial';
import type { Experiment } from '../schema';
import type { Change } from './change';

const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits));

/** The height of the wave's crest, or undefined if there is no such wave. */
async function heightOf(setup: Setup, entry: WaveEntry): Promise<number | undefined> {
  try {
    const wave = readWave(setup, entry, 'initial.waves');
    const source = await waveSource(setup, wave, 'initial.waves');
    const crest = meshOf(
      Float64Array.of(wave.values.at),
      setup.grid.y && Float64Array.of(wave.values.atY ?? 0),
    );
    const [height] = heights(source(crest, startOf(setup))[setup.model.fields[0].name]);
    return Number.isFinite(height) ? height : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The secant method on the key that sets the height, backing off where no wave exists. It ends as near as it can. */
async function valueForHeight(
  heightAt: (value: number) => Promise<number | undefined>,
  start: number,
  wanted: number,
): Promise<number> {
  let best = { value: start, height: (await heightAt(start)) ?? NaN };
  let move = 0.01 * (Math.abs(start) || 1);
  for (let trial = 0; trial < 24 && Math.abs(best.height - wanted) > 2e-3 * Math.abs(wanted); trial++) {
    const value = rounded(best.value + move, 5);
    if (value === best.value) break;
    const height = await heightAt(value);
    if (height === undefined) {
      move /= trial === 0 ? -2 : 2;
      continue;
    }
    const slope = (height - best.height) / (value - best.value);
    if (slope === 0) break;
    if (Math.abs(height - wanted) < Math.abs(best.height - wanted)) best = { value, height };
    const next = (wanted - best.height) / slope;
    move = Math.sign(next) * Math.min(Math.abs(next), Math.max(4 * Math.abs(move), Math.abs(best.value)));
  }
  return best.value;
}

/** Moves a crest, and gives it a height if its family has one like it. */
export async function withCrest(
  given: Experiment,
  index: number,
  at: number,
  height?: number,
): Promise<Change> {
  const { document, setup } = checkExperiment(given, { dropUnused: true });
  const { start, end, length } = setup.grid.x;
  const decimals = Math.max(0, 3 - Math.floor(Math.log10(length)));
  const entry: WaveEntry = {
    ...document.initial!.waves![index],
    at: Number(Math.min(end, Math.max(start, at)).toFixed(decimals)),
  };
  const { heightKey = 'speed' } = setup.equation.waves!;
  if (heightKey && height !== undefined) {
    entry[heightKey] = await valueForHeight(
      (value) => heightOf(setup, { ...entry, [heightKey]: value }),
      Number(entry[heightKey]),
      height,
    );
  }
  return {
    document: { ...given, initial: { ...given.initial, waves: given.initial!.waves!.with(index, entry) } },
    also: [],
  };
}

/** Adds a wave in the widest gap, at a speed that exists and is not yet taken. With `alone` it replaces the data. */
export async function withAnotherWave(given: Experiment, alone = false): Promise<Change> {
  const { setup, waves: present } = checkExperiment(given, { dropUnused: true });
  const { equation, grid } = setup;
  const waves = alone ? [] : present.map(({ values }) => values);
  const edges = [grid.x.start, ...waves.map(({ at }) => at).sort((a, b) => a - b), grid.x.end];
  const [[from, to]] = edges
    .slice(1)
    .map((edge, j) => [edges[j], edge])
    .sort((a, b) => b[1] - b[0] - (a[1] - a[0]));
  const at = rounded(from + (to - from) / (waves.length > 0 ? 2 : 4), 2);
  const usual = equation.waves?.keys.speed.default ?? 1;
  const around = waves.at(-1)?.speed || usual || 1;
  const speeds = [
    usual,
    ...[0.6, 1.2, -1, 2, 0.3, 4, -0.5, -2].map((share) => rounded(around * share, 3)),
    0,
  ];
  for (const speed of speeds.filter((other) => !waves.some((wave) => wave.speed === other))) {
    if ((await heightOf(setup, { speed, at })) === undefined) continue;
    const initial = alone
      ? { waves: [{ speed, at }] }
      : { ...given.initial, waves: [...(given.initial?.waves ?? []), { speed, at }] };
    return { document: { ...given, initial }, also: [] };
  }
  await waveSource(setup, readWave(setup, { speed: usual, at }, 'initial.waves'), 'initial.waves');
  throw new InputError(`No solitary wave was found at a speed other than ${formatNumber(usual)}.`, {
    key: 'initial.waves',
  });
}

/** Works out what is constant, so that the formula reads as a person would write it. */
function folded(expr: Expr): Expr {
  const value = expr.kind === 'divisor' ? undefined : constantOf(expr);
  if (value?.im === 0) return num(rounded(value.re, 12));
  const inner = mapChildren(expr, folded);
  if (inner.kind === 'product') {
    const inverse = (factor: Expr): Expr =>
      factor.kind === 'divisor' && factor.args[0].kind === 'number' ? num(1 / factor.args[0].value) : factor;
    return mapChildren(mul(...inner.args.map(inverse)), (factor) =>
      factor.kind === 'number' ? num(rounded(factor.value, 12)) : factor,
    );
  }
  if (inner.kind !== 'sum') return inner;
  const terms = inner.args.flatMap((term) => (term.kind === 'sum' ? term.args : [term]));
  const constant = terms.reduce((sum, term) => sum + (term.kind === 'number' ? term.value : 0), 0);
  const signed = (term: Expr): Expr => {
    const lead = term.kind === 'product' ? term.args[0] : term;
    return lead.kind === 'number' && lead.value < 0 ? { kind: 'negate', args: [mul(num(-1), term)] } : term;
  };
  return add(...[...terms.filter((term) => term.kind !== 'number'), num(rounded(constant, 12))].map(signed));
}

/** The wave's closed form, without the wrap round the period where that changes nothing but the clutter. */
function plainestFormOf(setup: Setup, wave: Wave): Formulas | undefined {
  const [wrapped, plain] = [setup.grid.periodic, false].map((periodic) =>
    closedFormOf({ ...setup, grid: { ...setup.grid, periodic } }, wave),
  );
  if (!wrapped) return undefined;
  const [a, b] = [wrapped, plain!].map(
    (formulas) => Object.values(sourceOf(formulas)(pointsOf(setup.grid), startOf(setup)))[0],
  );
  return maxModulus(addScaled(a, b, -1)) < 1e-5 * maxModulus(a) ? plain : wrapped;
}

/** Writes the waves as formulas. Waves without a closed form, and samples, are kept or give way to a hump. */
export async function withFormulas(given: Experiment, { keepComputed = false } = {}): Promise<Change> {
  const { setup, waves } = checkExperiment(given, { dropUnused: true });
  const { x } = setup.grid;
  const { name: first } = setup.model.fields[0];
  const texts = new Map(
    Object.entries(formulasOf(given.initial)).map(([name, text]) => [name, [String(text)]]),
  );
  const append = (name: string, expr: Expr): unknown =>
    texts.set(name, [...(texts.get(name) ?? []), print(folded(expr))]);
  const kept = waves.flatMap((wave, index) => {
    const formulas = plainestFormOf(setup, wave);
    for (const [name, expr] of formulas ?? []) append(name, wave.factor ? mul(wave.factor, expr) : expr);
    return formulas ? [] : [given.initial!.waves![index]];
  });
  const background = backgroundOf(setup);
  if (background && kept.length < waves.length) append(first, background);
  const initial = Object.fromEntries(
    [...texts].map(([name, parts]) => [name, parts.join(' + ').replaceAll('+ -', '- ')]),
  );
  if (keepComputed) {
    const rest = {
      ...(kept.length > 0 && { waves: kept }),
      ...(given.initial?.samples && { samples: given.initial.samples }),
    };
    return {
      document: { ...given, initial: { ...initial, ...rest } },
      also: kept.length < waves.length ? ['The solitons are now formulas.'] : [],
    };
  }
  if (texts.size > 0)
    return {
      document: { ...given, initial },
      also: kept.length > 0 ? ['The computed waves have no formula, and are left out.'] : [],
    };
  const distance = print(folded(add({ kind: 'name', name: 'x' }, num(-rounded(x.start + x.length / 3, 2)))));
  const hump = `exp(-((${distance})/${rounded(x.length / 20, 1)})^2${setup.grid.y ? ' - y^2/4' : ''})`;
  return { document: { ...given, initial: { [first]: hump } }, also: [] };
}
