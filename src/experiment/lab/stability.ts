import { stabilityDiagram, type StabilityDiagram } from '../../analysis/stability/diagram';
import { chooseStep } from '../auto-step';
import { checkExperiment, timeGridOf } from '../gate';
import { problemOf } from './refine';

/** The dispersion and stability diagram of an experiment. */
export async function stabilityOf(input: unknown): Promise<StabilityDiagram> {
  const checked = checkExperiment(input);
  const { document, scheme, options } = checked;
  const problem = await problemOf(checked);
  if (document.time && document.time.dt === undefined) {
    const dt = await chooseStep(problem, scheme, options);
    problem.time = timeGridOf({ ...document, time: { ...document.time, dt } });
  }
  return stabilityDiagram(problem, scheme, options, document.stability?.level);
}
