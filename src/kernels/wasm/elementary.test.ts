import { describe, expect, it } from 'vitest';
import { noise } from '../../math/special';
import { tabulate } from '../../math/values';
import { Arena } from './arena';
import { ELEMENTARY, elementary } from './elementary';

function apply(name, values) {
  const arena = new Arena();
  const out = arena.vector(values.length);
  elementary(arena, name, out, arena.from(values))();
  return out.array;
}

function worstRelativeError(name, values) {
  const errors = apply(name, values).map((value, j) => Math.abs(value / Math[name](values[j]) - 1));
  return Math.max(...errors);
}

describe.each(ELEMENTARY)('%s', (name) => {
  it('agrees with Math to rounding at every scale', () => {
    for (const scale of [1e-200, 1e-8, 0.1, 1, 7, 100, ...(name === 'exp' ? [] : [1e5, 1e7, 1e300])]) {
      const values = tabulate(4001, (j) => scale * noise(j, 1, 2));
      expect(worstRelativeError(name, values), `scale ${scale}`).toBeLessThan(2.5 * Number.EPSILON);
    }
  });

  it('treats zero, extremes and what is not finite as Math does, also next to an ordinary value', () => {
    for (const value of [0, NaN, Infinity, -Infinity, 1e308, -1e308, 5e-324]) {
      expect([...apply(name, [value])]).toEqual([Math[name](value)]);
      expect([...apply(name, [0, 0, value])]).toEqual([0, 0, value].map(Math[name]));
    }
  });
});

it('keeps its relative accuracy at the zeros of sin and cos', () => {
  const values = tabulate(2000, (j) => ((j + 1) * Math.PI) / 2);
  for (const name of ['sin', 'cos']) expect(worstRelativeError(name, values)).toBeLessThan(1e-14);
});

it('overflows and underflows where exp does', () => {
  expect(worstRelativeError('exp', [709.78, -708])).toBeLessThan(2 * Number.EPSILON);
  const edges = [709.79, -740, -745, -745.2];
  expect([...apply('exp', edges)]).toEqual(edges.map(Math.exp));
});
