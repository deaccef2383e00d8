/**
 * out[m] = Σ weights[k] values[first + m stride + k spacing]. It takes three weights a pass, held in variables,
 * because a loop over a few weights at every node costs several times the arithmetic.
 */
export function slide(
  out: Float64Array,
  weights: Float64Array,
  values: Float64Array,
  first = 0,
  stride = 1,
  spacing = 1,
): void {
  const last = weights.length - 1;
  out.fill(0);
  for (let k = 0; k <= last; k += 3) {
    // Beyond the last weight, a zero multiplies the value that is read anyway.
    const a = weights[k];
    const b = k + 1 <= last ? weights[k + 1] : 0;
    const c = k + 2 <= last ? weights[k + 2] : 0;
    const second = k + 1 <= last ? spacing : 0;
    const third = k + 2 <= last ? 2 * spacing : 0;
    for (let m = 0, at = first + k * spacing; m < out.length; m++, at += stride)
      out[m] += a * values[at] + b * values[at + second] + c * values[at + third];
  }
}
