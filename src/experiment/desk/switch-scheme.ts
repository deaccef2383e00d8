import { formatNumber } from '../../language/input-error';
import { describeSet, type BoundarySet } from '../../problem/boundary';
import type { BoundaryEntry, SchemeEntry } from '../../problem/document';
import { SCHEMES } from '../../schemes';
import { roundStepDown } from '../auto-step';
import { checkExperiment, readSetup, timeGridOf } from '../gate';
import { initialDataOf } from '../initial-data';
import { acceptsBoundary, readOptions, schemeWithId } from '../read-scheme';
import type { Experiment } from '../schema';
import type { Change } from './change';
import { refusalOf } from './describe';

/** The set with every value zero. */
function entryOf(set: BoundarySet): BoundaryEntry {
  if (typeof set === 'string') return set;
  const [left, right] = [set.left, set.right].map((conditions) =>
    Object.fromEntries(conditions.map((condition) => [condition, '0'])),
  );
  return { left, right };
}

/** Takes a set of boundary conditions. A prescribed u starts as the value that the initial data have there. */
export async function withBoundary(given: Experiment, set: BoundarySet): Promise<Change> {
  const document = { ...given, boundary: entryOf(set) };
  const also =
    set !== 'periodic' && document.absorber
      ? ['The absorbing layer is off, as it needs a periodic domain.']
      : [];
  if (also.length > 0) delete document.absorber;
  if (typeof document.boundary !== 'string') {
    const checked = checkExperiment(document, { dropUnused: true });
    const { re } = (await initialDataOf(checked)).initial.state[checked.setup.model.fields[0].name];
    for (const [end, value] of [
      [document.boundary.left!, re[0]],
      [document.boundary.right!, re.at(-1)!],
    ] as const) {
      if (end.u !== undefined) end.u = Math.abs(value) < 1e-6 ? '0' : formatNumber(value, 8);
    }
  }
  return { document, also };
}

async function withStableStep({ document, also }: Change): Promise<Change> {
  const checked = checkExperiment(document, { dropUnused: true });
  const { setup, scheme, options } = checked;
  if (!document.time || document.time.auto || !scheme.stableStep) return { document, also };
  const time = timeGridOf(document);
  const limit = scheme.stableStep(
    { ...setup, time, initial: (await initialDataOf(checked)).initial },
    options,
  );
  if (!limit || time.dt <= limit) return { document, also };
  const dt = roundStepDown(0.8 * limit);
  return {
    document: { ...document, time: { ...document.time, dt } },
    also: [...also, `The step is now ${formatNumber(dt)}, within the stability limit.`],
  };
}

/** Changes the scheme or its options, and with them whatever the scheme cannot take as it is. */
export async function withScheme(given: Experiment, entry: SchemeEntry): Promise<Change> {
  const scheme = schemeWithId(entry.id);
  const isNew = entry.id !== given.scheme?.id;
  let change: Change = { document: { ...given, scheme: entry }, also: [] };
  const setup = readSetup(change.document);
  const adapted = scheme.adapt?.(setup, readOptions(scheme, setup, entry.options));
  if (isNew && adapted?.options)
    change.document.scheme = { ...entry, options: { ...entry.options, ...adapted.options } };
  if (adapted?.grid && JSON.stringify(adapted.grid) !== JSON.stringify(given.grid)) {
    const { n, x } = (change.document.grid = adapted.grid);
    change.also.push(`The grid now has ${n} intervals on [${x.map((end) => formatNumber(end)).join(', ')}].`);
  }
  const options = readOptions(scheme, setup, change.document.scheme!.options);
  if (!scheme.refusal(setup, options) && !acceptsBoundary(scheme, setup, options)) {
    const [set] = scheme.boundaries(setup, options);
    const { document, also } = await withBoundary(change.document, set);
    change = { document, also: [...change.also, `The boundary is now ${describeSet(set)}.`, ...also] };
  }
  return isNew ? withStableStep(change) : change;
}

/** Keeps the scheme if it still applies, and otherwise takes the first that does. */
export async function withApplicableScheme(document: Experiment): Promise<Change> {
  const setup = readSetup(document);
  const present = document.scheme && schemeWithId(document.scheme.id);
  if (present?.task === setup.task) {
    const known = Object.keys(readOptions(present, setup));
    const options = Object.fromEntries(
      Object.entries(document.scheme!.options ?? {}).filter(([name]) => known.includes(name)),
    );
    if (!present.refusal(setup, readOptions(present, setup, options)))
      return withScheme(document, { id: present.id, options });
  }
  const scheme = SCHEMES.find((other) => other.task === setup.task && !refusalOf(other, setup));
  if (!scheme) return { document, also: [] };
  const change = await withScheme({ ...document, scheme: undefined }, { id: scheme.id });
  return { ...change, also: [`The scheme is now ${scheme.name}.`, ...change.also] };
}
