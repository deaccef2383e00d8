import type { Expr } from '../language/expr';
import { InputError, suggestion } from '../language/input-error';
import { componentsOf, type Model } from '../language/model';
import { formulasOf, type Formula, type SamplesEntry, type WaveEntry } from '../problem/document';
import type { WaveFamily } from '../problem/equation';
import type { Setup, Wave } from '../problem/problem';
import type { Scope } from '../problem/scope';
import { formula, number, resolveSettings, type Settings } from '../problem/settings';

export function checkComponent(model: Model, name: string, key: string): void {
  const names = componentsOf(model).map((component) => component.name);
  if (!names.includes(name))
    throw new InputError(`The equation has no field "${name}".${suggestion(name, names)}`, { key });
}

/** Formulas in x, y and t by component, such as those of `initial` or `exact`. */
export function readFormulas(
  entries: Record<string, Formula>,
  key: string,
  { scope, model }: { scope: Scope; model: Model },
): Map<string, Expr> {
  return new Map(
    Object.entries(entries).map(([name, text]) => {
      checkComponent(model, name, `${key}.${name}`);
      return [name, scope.read(text, `${key}.${name}`, [...scope.axes, 't'])];
    }),
  );
}

export const readInitialFormulas = (setup: Pick<Setup, 'document' | 'scope' | 'model'>): Map<string, Expr> =>
  readFormulas(formulasOf(setup.document.initial), 'initial', setup);

export function waveSettings(family: WaveFamily, { scope, grid }: Setup): Settings {
  const { speed, ...others } = family.keys;
  const more = { optional: true, advanced: true };
  return {
    speed,
    at: number(0, { range: [grid.x.start, grid.x.end], help: 'Where its crest starts' }),
    ...others,
    factor: formula('', scope.axes, { ...more, help: 'Multiplies the wave, to perturb it or turn it over.' }),
    guess: formula('', scope.axes, {
      ...more,
      help: 'Computes the wave from this guess, which selects its branch.',
    }),
  };
}

export function readWave(setup: Setup, entry: WaveEntry, key: string): Wave {
  const { equation, scope, params } = setup;
  const family = equation.waves;
  if (!family)
    throw new InputError(`${equation.name} has no solitary waves. Give a formula instead.`, { key });
  const { guess, factor, ...numbers } = resolveSettings(waveSettings(family, setup), entry, key);
  const values = numbers as Wave['values'];
  const refusal = family.refusal?.(params.numbers, values, setup);
  if (refusal) throw new InputError(refusal, { key: `${key}.speed` });
  const read = (text: unknown, name: string): Expr | undefined =>
    text === '' ? undefined : scope.read(String(text), `${key}.${name}`, scope.axes);
  return { values, guess: read(guess, 'guess'), factor: read(factor, 'factor') };
}

export function checkSamples({ model, grid }: Setup, name: string, samples: SamplesEntry): void {
  const { x, range, y, re, im } = samples;
  const key = `initial.samples.${name}`;
  checkComponent(model, name, key);
  if (grid.y && !y)
    throw new InputError('These samples lie on a line, and this grid has two dimensions.', { key });
  if (y && !grid.y)
    throw new InputError('These samples cover a plane, and this grid has one dimension.', { key });
  if (!x === !range) throw new InputError('Give either "x" or "range".', { key });
  const width = re.length / (y?.length ?? 1);
  if (!Number.isInteger(width) || width < 2)
    throw new InputError('Each place in "y" needs a row of 2 values or more, all equally long.', { key });
  if ((x && x.length !== width) || (im && im.length !== re.length))
    throw new InputError('The lists must be equally long.', { key });
  for (const [axis, places] of Object.entries({ x, y })) {
    if (places?.some((place, j) => j > 0 && place <= places[j - 1]))
      throw new InputError('The places must increase.', { key: `${key}.${axis}` });
  }
}
