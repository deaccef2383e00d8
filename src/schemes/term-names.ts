import { formatNumber } from '../language/input-error';
import { isPde, type Model } from '../language/model';
import type { Monomial } from '../language/operator';

/** A linear term as a message quotes it, such as `u_xxt`. */
export function nameOfTerm(field: string, { x, y, hilbert }: Monomial, timeOrder = 0): string {
  const subscript = 'x'.repeat(Math.max(x, 0)) + 'y'.repeat(y) + 't'.repeat(timeOrder);
  const derivative = subscript ? `${field}_${subscript}` : field;
  const transformed = hilbert ? `H(${derivative})` : derivative;
  if (x >= 0) return transformed;
  return `${x < -1 ? `${formatNumber(-x)}-fold ` : ''}antiderivative of ${transformed}`;
}

export const cannotTreat = (term: string, reason = ''): string =>
  `It cannot treat the term "${term}"${reason && `: ${reason}`}.`;

/** Why a model is not a single real equation of this order in time. */
export function singleFieldRefusal(model: Model, timeOrder: 1 | 2): string | undefined {
  if (!isPde(model)) return 'It needs a differential equation in x and t.';
  const [field, ...others] = model.fields;
  if (others.length > 0)
    return `It treats a single field, and this equation has ${model.fields.map(({ name }) => name).join(', ')}.`;
  if (field.complex) return `It treats real fields, and ${field.name} is complex.`;
  if (field.timeOrder === timeOrder) return undefined;
  return timeOrder === 1
    ? cannotTreat(`${field.name}_tt`, 'it is for equations of first order in time')
    : `It is for equations of second order in time, and this one has no "${field.name}_tt".`;
}
