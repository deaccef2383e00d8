import { describe, expect, it } from 'vitest';
import { noise } from '../special';
import { addScaled, maxModulus, tabulate } from '../values';
import { FourierSpace } from './fourier-space';

function directTransform(space, { re, im }) {
  const [nx, ny] = [space.x.n, space.y?.n ?? 1];
  const part = (pick) =>
    tabulate(space.modes, (mode) => {
      let sum = 0;
      for (let at = 0; at < re.length; at++) {
        const turns = ((space.jx[mode] * (at % nx)) % nx) / nx + (space.jy[mode] * Math.floor(at / nx)) / ny;
        sum += pick(re[at], im?.[at] ?? 0, Math.cos(2 * Math.PI * turns), -Math.sin(2 * Math.PI * turns));
      }
      return sum / re.length;
    });
  return { re: part((a, b, c, s) => a * c - b * s), im: part((a, b, c, s) => a * s + b * c) };
}

function check(nx, ny, complex) {
  const space = new FourierSpace({ n: nx, length: 1 }, ny && { n: ny, length: 1 }, complex);
  const random = (stream) => tabulate(space.points, (j) => noise(j, nx, stream));
  const values = complex ? { re: random(1), im: random(2) } : { re: random(1) };
  const modes = space.analyse(values);
  expect(maxModulus(addScaled(modes, directTransform(space, values), -1)), `${nx} x ${ny}`).toBeLessThan(
    1e-14,
  );
  const [nodal, spectrum] = [space.nodalVector(), space.spectrum()];
  const parts = Object.keys(values);
  for (const part of parts) nodal[part].array.set(space.shuffle(values[part]));
  space.shuffled.forward(nodal, spectrum);
  expect(spectrum.im.array.map((value) => value / space.points)).toEqual(modes.im);
  space.shuffled.inverse(spectrum, nodal);
  const natural = space.synthesise(spectrum);
  for (const part of parts) expect(nodal[part].array).toEqual(space.shuffle(natural[part]));
  expect(maxModulus(addScaled(space.synthesise(modes), values, -1)), `${nx} x ${ny} back`).toBeLessThan(
    1e-14,
  );
}

describe.each([false, true])('complex: %s', (complex) => {
  it('equals the direct sum for every length up to 130, and for large smooth and prime ones', () => {
    for (let n = 1; n <= 130; n++) check(n, undefined, complex);
    for (const n of [256, 375, 384, 512, 521, 1000, 1024, 1042, 2048]) check(n, undefined, complex);
  });

  it('equals the direct sum in two dimensions', () => {
    for (const nx of [2, 3, 4, 5, 8, 10, 14, 15, 16, 21, 34])
      for (const ny of [2, 3, 7, 8, 12, 25]) check(nx, ny, complex);
  });
});

it('gives the same stage with the sum inside the transforms as with each done apart', () => {
  for (const n of [...tabulate(50, (j) => 2 * j + 2), 1000, 1024]) {
    const space = new FourierSpace({ n, length: 1 }, undefined, false);
    const { arena, shuffled, staged } = space;
    let stream = 0;
    const random = (length) => (stream++, tabulate(length, (j) => noise(j, n, stream)));
    const [a, y, b, z, c] = [0, 1, 2, 3, 4].map(() =>
      arena.complexFrom(random(space.modes), random(space.modes)),
    );
    const [term, sum, base, fusedTerm, fusedSum] = [0, 1, 2, 3, 4].map(() => space.spectrum());
    const [values, nodal, fusedNodal] = [0, 1, 2].map(() => ({ re: arena.from(random(n)) }));
    const second = { factor: b, of: z };
    const expectSame = (one, other) => {
      for (const part of Object.keys(one))
        expect(
          maxModulus(addScaled({ re: one[part].array }, { re: other[part].array }, -1)),
          `n = ${n}`,
        ).toBeLessThan(1e-14 * n);
    };
    shuffled.forward(values, term);
    for (const plus of [undefined, { weight: -0.5, other: y }]) {
      arena.sumOfProducts(sum, [{ factor: a, of: term, plus }, second])();
      shuffled.inverse(sum, nodal);
      staged.through(
        values.re.address,
        fusedSum,
        { factor: a, of: fusedTerm, plus },
        second,
        fusedNodal.re.address,
      )();
      expectSame(term, fusedTerm);
      expectSame(sum, fusedSum);
      expect(maxModulus(addScaled({ re: nodal.re.array }, { re: fusedNodal.re.array }, -1))).toBeLessThan(
        1e-13 * n,
      );
    }
    for (const squares of new Set([false, staged.canSquare])) {
      staged.begin(sum, fusedNodal.re.address, squares)();
      expect(fusedNodal.re.array).toEqual(nodal.re.array.map((value) => (squares ? value * value : value)));
    }
    arena.sumOfProducts(base, [{ factor: c, of: y }])();
    arena.sumOfProducts(sum, [{ factor: a, of: term }, second, { factor: c, of: y }])();
    staged.finish(values.re.address, fusedSum, a, second, base)();
    expectSame(sum, fusedSum);
  }
});
