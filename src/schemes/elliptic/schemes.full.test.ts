import { expect, test } from 'vitest';
import { compute } from '../../experiment/result';

test.each([
  ['cg', 32, 2713, 495155, 0.024433],
  ['pcg-jacobi', 32, 1580, 171682, 0.024433],
  ['pcg-dd', 32, 22, 5.02, 0.024433],
  ['pcg-piecewise', 64, 20, 4.67, 0.024474],
])('%s at n = %i needs about %i iterations', async (id, n, iterations, condition, uMax) => {
  const { scalars } = await compute({
    version: 1,
    task: 'elliptic',
    equation: { id: 'degenerate-elliptic' },
    grid: { x: [0, 1], n, y: [0, 1] },
    boundary: 'zero',
    scheme: { id },
  });
  expect(Math.abs(scalars.iterations / iterations - 1)).toBeLessThan(0.02);
  expect(scalars.condition / condition).toBeCloseTo(1, 2);
  expect(scalars.uMax).toBeCloseTo(uMax, 6);
});
