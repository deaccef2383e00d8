import { InputError, suggestion } from '../../language/input-error';
import { heights } from '../../math/values';
import type { Settings } from '../../problem/settings';
import { checkExperiment, type Checked } from '../gate';
import { optionSettings } from '../read-scheme';
import { Run } from '../run';
import { axisValues, numbersOf, type Outcome, type SweepPlan } from './sweep-plan';
import { driftsOf, warningsOf } from './timed-run';
import { plainExperiment, withoutStep } from './variants';

function isWhole({ setup, scheme }: Checked, key: string): boolean {
  const groups: Record<string, Settings> = {
    'equation.params': setup.equation.params,
    'scheme.options': optionSettings(scheme, setup),
  };
  const [, group, name] = /^(?:(.*)\.)?(.*)$/.exec(key)!;
  const setting = groups[group]?.[name];
  return ['grid.n', 'grid.ny', 'seed'].includes(key) || (setting?.kind === 'number' && !!setting.integer);
}

/** The points of a document's sweep. It throws an InputError if the experiment or a key is wrong. */
export function planSweep(input: unknown): SweepPlan {
  const checked = checkExperiment(input);
  const { sweep, time } = checked.document;
  if (!sweep) throw new InputError('There is nothing to vary.', { key: 'sweep' });
  const keys = [...new Set([...numbersOf(checked.document).keys(), ...(time ? ['time.dt'] : [])])];
  const axes = sweep.vary.map((axis, index) => {
    const { key, log = false } = axis;
    if (!keys.includes(key)) {
      throw new InputError(`The experiment has no number "${key}".${suggestion(key, keys)}`, {
        key: `sweep.vary.${index}.key`,
      });
    }
    return { key, log, values: axisValues(axis, isWhole(checked, key)) };
  });
  const base = plainExperiment(checked.document);
  const isStepReplaced = sweep.autoStep || axes.some(({ key }) => key === 'time.dt');
  return {
    base: isStepReplaced ? withoutStep(base) : base,
    axes,
    count: axes.reduce((count, { values }) => count * values.length, 1),
  };
}

/** Runs one point. To the run's own scalars it adds the range of the first field, the drifts and a blow-up's time. */
export async function sweepPoint(document: unknown): Promise<Outcome> {
  let run: Run;
  try {
    run = await Run.start(document);
  } catch (error) {
    if (error instanceof InputError) return { status: 'invalid', scalars: {}, messages: [error.message] };
    throw error;
  }
  const { info } = run;
  const first = info.document.time && (await run.frame());
  await run.advance();
  const frame = await run.frame();
  run.dispose();
  const values = heights(frame.state[info.fields[0].name]);
  const drifts = Object.entries(first ? driftsOf(info, first, frame) : {});
  return {
    status: frame.status,
    scalars: {
      ...(frame.status === 'blow-up' && first && { blowUpTime: frame.t }),
      maximum: values.reduce((most, value) => Math.max(most, value)),
      minimum: values.reduce((least, value) => Math.min(least, value)),
      ...Object.fromEntries(drifts.map(([name, drift]) => [`${name}Drift`, drift])),
      ...frame.scalars,
    },
    messages: warningsOf({ info, frame }),
  };
}
