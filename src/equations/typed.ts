import type { ParsedSystem } from '../language/parser';
import type { Formula } from '../problem/document';
import type { Equation } from '../problem/equation';
import { formula, number } from '../problem/settings';

/** What the catalogue would say about a typed equation, as far as its text tells. */
export function typedEquation({ text, fields }: ParsedSystem, params: Record<string, Formula>): Equation {
  const suffix = (field: string): string => (fields.length > 1 ? `_${field}` : '');
  return {
    id: 'typed',
    name: 'Your equation',
    group: 'Typed',
    summary: '',
    text,
    params: Object.fromEntries(
      Object.entries(params).map(([name, value]) => [
        name,
        typeof value === 'number' ? number(value) : formula(value, ['x', 'y', 't']),
      ]),
    ),
    dimensions: [1, 2],
    integrals: fields.flatMap((field) => [
      { name: `mass${suffix(field)}`, label: `integral of ${field}`, density: field },
      { name: `power${suffix(field)}`, label: `integral of |${field}|²`, density: `|${field}|^2` },
    ]),
    starters: {},
  };
}
