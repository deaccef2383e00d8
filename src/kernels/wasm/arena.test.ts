import { expect, it } from 'vitest';
import { noise } from '../../math/special';
import { maxAbs, tabulate } from '../../math/values';
import { primitive } from '../../language/primitives';
import { Arena } from './arena';
import { ELEMENTWISE } from './kernels';

const LENGTHS = [1, 2, 3, 4, 5, 7, 8, 9, 33];

function randomVectors(arena, length) {
  let stream = 0;
  const values = () => (stream++, tabulate(length, (j) => noise(j, length, stream)));
  return () => arena.complexFrom(values(), values());
}

function plainSum(products, length) {
  const sum = { re: new Float64Array(length), im: new Float64Array(length) };
  for (const { factor, of, plus } of products) {
    for (let j = 0; j < length; j++) {
      const [x, y] = ['re', 'im'].map(
        (part) => of[part].array[j] + (plus ? plus.weight * plus.other[part].array[j] : 0),
      );
      sum.re[j] += factor.re.array[j] * x - factor.im.array[j] * y;
      sum.im[j] += factor.re.array[j] * y + factor.im.array[j] * x;
    }
  }
  return sum;
}

it('sums up to five products, with and without a second input, also in place', () => {
  for (const length of LENGTHS) {
    const arena = new Arena();
    const random = randomVectors(arena, length);
    // After its leading one, each bit of the pattern is a product, and says whether that has a second input.
    for (let pattern = 1; pattern < 64; pattern++) {
      const products = [...pattern.toString(2).slice(1)].map((bit) => ({
        factor: random(),
        of: random(),
        plus: bit === '1' ? { weight: -1.5, other: random() } : undefined,
      }));
      const expected = plainSum(products, length);
      const out = products[(pattern + length) % 5]?.of ?? random();
      arena.sumOfProducts(out, products)();
      for (const part of ['re', 'im'])
        expect(maxAbs(expected[part].map((value, j) => value - out[part].array[j]))).toBeLessThan(1e-13);
    }
  }
});

it('sums the parts of exactly its own elements, and passes on a NaN', () => {
  for (const length of LENGTHS) {
    const arena = new Arena();
    const vector = randomVectors(arena, length)();
    new Float64Array(vector.re.array.buffer, vector.re.address + 8 * length, 8).fill(NaN);
    const expected = [...vector.re.array, ...vector.im.array].reduce(
      (sum, value) => sum + Math.abs(value),
      0,
    );
    expect(arena.sumOfParts(vector)).toBeCloseTo(expected, 12);
    vector.im.array[length - 1] = NaN;
    expect(arena.sumOfParts(vector)).toBeNaN();
  }
});

it.each(ELEMENTWISE)('computes %s as JavaScript does, and leaves the next array alone', (name) => {
  for (const length of LENGTHS) {
    const arena = new Arena();
    const out = arena.vector(length);
    const { re: a, im: b } = randomVectors(arena, length)();
    const before = a.array.slice();
    arena.kernels[name](out.address, length, a.address, b.address);
    const isUnary = ['negate', 'sqrt', 'abs'].includes(name);
    expect(out.array).toEqual(
      before.map((value, j) => (isUnary ? primitive(name)(value) : primitive(name)(value, b.array[j]))),
    );
    expect(a.array).toEqual(before);
  }
});
