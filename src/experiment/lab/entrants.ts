import { InputError } from '../../language/input-error';
import { describeSet } from '../../problem/boundary';
import type { SchemeEntry } from '../../problem/document';
import { SCHEMES } from '../../schemes';
import { withScheme } from '../desk/switch-scheme';
import { checkExperiment, readSetup } from '../gate';
import type { EntrantEntry } from '../lab-schema';
import { acceptsBoundary, readOptions, schemeWithId } from '../read-scheme';
import type { Experiment } from '../schema';
import { variantOf } from './variants';

/** The entrant with another scheme or options, all written out, and with a grid and a step that the scheme can take. */
export async function entrantWith(
  document: Experiment,
  entrant: EntrantEntry,
  entry: SchemeEntry,
): Promise<EntrantEntry> {
  const [scheme, setup] = [schemeWithId(entry.id), readSetup(document)];
  const options = readOptions(scheme, setup, entry.options);
  if (!scheme.refusal(setup, options) && !acceptsBoundary(scheme, setup, options)) {
    const offered = scheme.boundaries(setup, options).map(describeSet).join(', or ');
    throw new InputError(`All entrants share the boundary, and ${scheme.name} needs ${offered}.`);
  }
  const given = variantOf(document, { dt: document.time?.dt, ...entrant });
  const changed = checkExperiment((await withScheme(given, entry)).document).document;
  const [n, dt] = [changed.grid.n, changed.time?.dt];
  return {
    scheme: changed.scheme,
    ...(n !== document.grid.n && { n }),
    ...(dt !== document.time?.dt && { dt }),
  };
}

/**
 * The entrants and one more: a scheme that applies, from a family that is not yet there if possible, or else the last
 * entrant refined. Without entrants the first is the document's own scheme.
 */
export async function withRival(input: Experiment): Promise<EntrantEntry[]> {
  const { document } = checkExperiment(input);
  const entrants = document.compare?.entrants ?? [{ scheme: document.scheme }];
  const present = SCHEMES.filter(({ id }) =>
    entrants.some(({ scheme = document.scheme }) => scheme!.id === id),
  );
  const isFamilyPresent = (family: string): number =>
    Number(present.some((other) => other.family === family));
  const candidates = SCHEMES.filter(
    (scheme) => scheme.task === document.task && !present.includes(scheme),
  ).sort((a, b) => isFamilyPresent(a.family) - isFamilyPresent(b.family));
  for (const { id } of candidates) {
    try {
      return [...entrants, await entrantWith(document, {}, { id })];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  const last = entrants.at(-1)!;
  const dt = last.dt ?? document.time?.dt;
  return [...entrants, dt ? { ...last, dt: dt / 2 } : { ...last, n: 2 * (last.n ?? document.grid.n) }];
}
