import { formatNumber, InputError } from '../language/input-error';
import { componentsOf, isPde, type PdeModel } from '../language/model';
import { toProgram } from '../language/program';
import type { Setup } from '../problem/problem';
import { LIMITS } from './limits';

/** A transform's tables and work space, and a few intermediate results. */
const OVERHEAD = 8;

/** The parts of the terms that do not change in time, each of which is kept at every node. */
function fixedArrays({ fields }: PdeModel): number {
  const changes: boolean[] = [];
  for (const step of toProgram(fields.flatMap(({ terms }) => terms.map(({ value }) => value))).instructions) {
    if (step.op === 'input') changes.push(step.name !== 'x' && step.name !== 'y');
    else changes.push('args' in step && step.args.some((arg) => changes[arg]));
  }
  return changes.filter((change) => !change).length;
}

/** About what a four-stage Fourier scheme holds: its stages, its coefficients and the terms' inputs. */
export function bytesNeeded(model: PdeModel, points: number): number {
  const { fields, inputs } = model;
  const isCoupled = fields.some(({ couplings }) => couplings.length > 0);
  const perField = fields.map(({ timeOrder, terms }) => {
    const reach = isCoupled ? componentsOf(model).length : timeOrder;
    return timeOrder * (4 + 2 * reach) + terms.length * (5 + 6 * reach);
  });
  const arrays = perField.reduce((sum, count) => sum + count, OVERHEAD + 2 * inputs.length);
  return 8 * points * (arrays * (fields.some(({ complex }) => complex) ? 2 : 1) + fixedArrays(model));
}

export function checkMemory({ model, grid, task }: Setup): void {
  const bytes = isPde(model) && task === 'evolve' && grid.periodic ? bytesNeeded(model, grid.points) : 0;
  if (bytes <= LIMITS.memoryBytes) return;
  const gigabytes = (count: number): string => `${formatNumber(count / 2 ** 30, 3)} GB`;
  throw new InputError(
    `On this grid the equation needs about ${gigabytes(bytes)} of memory, and a run may have ${gigabytes(LIMITS.memoryBytes)}. Use fewer points.`,
    { key: 'grid.n' },
  );
}
