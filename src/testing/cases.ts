import { describe, expect, test } from 'vitest';
import { measure } from '../experiment/measure';
import { compute } from '../experiment/result';

/** Runs acceptance cases: each experiment must end with its status, and each measure lie in its range. */
export function testCases(title, cases) {
  describe(title, () => {
    test.each(cases)('$name', async ({ experiment, checks, status = 'done' }) => {
      const result = await compute(experiment);
      expect(result.status).toBe(status);
      for (const check of checks) {
        const value = measure(check, result, experiment);
        expect(value, JSON.stringify(check)).toBeGreaterThanOrEqual(check.between[0]);
        expect(value, JSON.stringify(check)).toBeLessThanOrEqual(check.between[1]);
      }
    });
  });
}
