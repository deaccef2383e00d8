/** Weights that give a derivative at `at` from values at the nodes 0 to count - 1, by Fornberg's recurrence. */
export function stencilWeights(order: number, count: number, at: number): Float64Array {
  // weights[j][m] belongs to node j and derivative m.
  const weights = Array.from({ length: count }, () => new Float64Array(order + 1));
  weights[0][0] = 1;
  for (let last = 1; last < count; last++) {
    const previous = weights[last - 1];
    for (let m = order; m >= 0; m--) {
      weights[last][m] = ((m && m * previous[m - 1]) - (last - 1 - at) * previous[m]) / last;
    }
    for (let j = 0; j < last; j++) {
      for (let m = order; m >= 0; m--) {
        weights[j][m] = ((last - at) * weights[j][m] - (m && m * weights[j][m - 1])) / (last - j);
      }
    }
  }
  return Float64Array.from(weights, (row) => row[order]);
}

/** A derivative of sixth order along lines of `length` nodes that lie `stride` apart, one-sided near the ends. */
export function differentiateBounded(
  values: Float64Array,
  order: number,
  h: number,
  length: number,
  stride: number,
): Float64Array {
  const count = Math.min(length, 5 + 2 * Math.ceil(order / 2));
  const stencils = Array.from({ length: count }, (_, at) => stencilWeights(order, count, at));
  const scale = h ** -order;
  const result = new Float64Array(values.length);
  for (let index = 0; index < values.length; index++) {
    const place = Math.floor(index / stride) % length;
    const at = place - Math.max(0, Math.min(place - (count >> 1), length - count));
    const weights = stencils[at];
    let sum = 0;
    for (let j = 0; j < count; j++) sum += weights[j] * values[index + (j - at) * stride];
    result[index] = sum * scale;
  }
  return result;
}

/** The antiderivative with zero mean of each row of `length` nodes, by the trapezoidal rule. */
export function integrateBounded(values: Float64Array, h: number, length: number): Float64Array {
  const result = new Float64Array(values.length);
  for (let first = 0; first < values.length; first += length) {
    let mean = 0;
    for (let j = first + 1; j < first + length; j++) {
      result[j] = result[j - 1] + (h * (values[j - 1] + values[j])) / 2;
      mean += (result[j - 1] + result[j]) / (2 * (length - 1));
    }
    for (let j = first; j < first + length; j++) result[j] -= mean;
  }
  return result;
}
