import { InputError, suggestion } from '../language/input-error';
import { describeSet, isInSet } from '../problem/boundary';
import type { SchemeEntry } from '../problem/document';
import type { Setup } from '../problem/problem';
import type { Options, Scheme } from '../problem/scheme';
import { resolveSettings, type Settings } from '../problem/settings';
import { SCHEMES } from '../schemes';

export function schemeWithId(id: string): Scheme {
  const scheme = SCHEMES.find((entry) => entry.id === id);
  if (scheme) return scheme;
  throw new InputError(
    `There is no scheme "${id}".${suggestion(
      id,
      SCHEMES.map((entry) => entry.id),
    )}`,
    { key: 'scheme.id' },
  );
}

export function optionSettings(scheme: Scheme, setup: Setup): Settings {
  return { ...scheme.options?.(setup), ...(scheme.task === 'evolve' ? setup.equation.options : {}) };
}

export const readOptions = (scheme: Scheme, setup: Setup, given?: SchemeEntry['options']): Options =>
  resolveSettings(optionSettings(scheme, setup), given, 'scheme.options');

/** Writes out the defaults of a race's schemes. Their faults are for the race to report, and stop no other view. */
export function completeEntrants(entrants: { scheme?: SchemeEntry }[], setup: Setup): void {
  for (const { scheme: entry } of entrants) {
    const scheme = SCHEMES.find(({ id, task }) => id === entry?.id && task === setup.task);
    if (scheme) entry!.options = { ...readOptions(scheme, setup), ...entry!.options };
  }
}

export function acceptsBoundary(scheme: Scheme, setup: Setup, options: Options): boolean {
  const { boundary } = setup;
  if (scheme.boundaries(setup, options).some((set) => isInSet(boundary, set))) return true;
  return boundary.kind === 'prescribed' && (scheme.acceptsEnds?.(setup, options) ?? false);
}

function defaultScheme(setup: Setup): Scheme {
  const applies = (scheme: Scheme): boolean => {
    const options = readOptions(scheme, setup);
    return !scheme.refusal(setup, options) && acceptsBoundary(scheme, setup, options);
  };
  const usual = setup.equation.starters[setup.task]?.scheme?.id;
  const candidates = SCHEMES.filter(({ task }) => task === setup.task);
  const scheme = [...candidates.filter(({ id }) => id === usual), ...candidates].find(applies);
  if (!scheme)
    throw new InputError(`No scheme can do the task "${setup.task}" for this equation and boundary.`, {
      key: 'scheme',
    });
  return scheme;
}

/** The document's scheme with every option, or the reason why it cannot be used. */
export function readScheme(setup: Setup): { scheme: Scheme; options: Options } {
  const entry = setup.document.scheme;
  const scheme = entry ? schemeWithId(entry.id) : defaultScheme(setup);
  if (scheme.task !== setup.task) {
    throw new InputError(
      `"${scheme.id}" is for the task "${scheme.task}", and this experiment's task is "${setup.task}".`,
      { key: 'scheme.id' },
    );
  }
  const options = readOptions(scheme, setup, entry?.options);
  for (const [name, setting] of Object.entries(optionSettings(scheme, setup))) {
    if (setting.kind === 'formula' && options[name] !== '')
      setup.scope.read(String(options[name]), `scheme.options.${name}`, setting.variables);
  }
  const refusal = scheme.refusal(setup, options);
  if (refusal)
    throw new InputError(`${scheme.name} cannot solve this equation. ${refusal}`, { key: 'scheme.id' });
  if (!acceptsBoundary(scheme, setup, options)) {
    const offered = scheme.boundaries(setup, options).map(describeSet).join(', or ');
    throw new InputError(`${scheme.name} does not take this boundary. It takes ${offered}.`, {
      key: 'boundary',
    });
  }
  scheme.check?.(setup, options);
  return { scheme, options };
}
