import { expect, test } from 'vitest';
import { firstAndLast, starterOf, STARTERS } from '../testing/documents';

test.each(STARTERS)(
  'the starter of %s for "%s" runs to its end and keeps its invariants',
  async (id, task) => {
    const { info, first, last } = await firstAndLast(starterOf(id, task));
    expect(last.status).toBe('done');
    expect(last.notices.filter(({ level }) => level === 'warning')).toEqual([]);
    for (const { name, scale } of info.quantities.filter(({ role }) => role === 'invariant')) {
      const drift = Math.abs(last.scalars[name] - first.scalars[name]);
      expect(drift / (scale ?? Math.abs(first.scalars[name])), name).toBeLessThan(1e-3);
    }
  },
);
