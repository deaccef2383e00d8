import { describe, expect, test } from 'vitest';
import { PAPER_LIST } from '.';
import { isAsMarked } from './compare';
import { rowsOfPaper } from './paper';
import { recompute } from './recompute';

describe('every row can be computed, and is within 5 % of its reference value unless it is marked', () => {
  test.each(PAPER_LIST)('$id', async (paper) => {
    const rows = rowsOfPaper(paper);
    const outcomes = await recompute(rows);
    const misses = rows
      .map((row, index) => ({ row, ours: outcomes[index] }))
      .filter(({ row, ours }) => !isAsMarked(ours, row))
      .map(
        ({ row, ours }) =>
          `${row.label}, ${row.quantity.label}: ${JSON.stringify(ours)} for ${row.reference}`,
      );
    expect(misses).toEqual([]);
  });
});
