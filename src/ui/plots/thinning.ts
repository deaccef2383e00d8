export interface Curve {
  x: Float64Array;
  y: Float64Array;
}

/** Keeps the least and the greatest value of each stretch, so that no peak and no ripple goes missing from a plot. */
export function thinned({ x, y }: Curve, most: number): Curve {
  if (y.length <= most) return { x, y };
  const kept: number[] = [];
  const stretch = Math.ceil((2 * y.length) / most);
  for (let first = 0; first < y.length; first += stretch) {
    let [low, high] = [first, first];
    for (let j = first + 1; j < Math.min(y.length, first + stretch); j++) {
      if (y[j] < y[low]) low = j;
      if (y[j] > y[high]) high = j;
    }
    kept.push(Math.min(low, high), Math.max(low, high));
  }
  return { x: Float64Array.from(kept, (j) => x[j]), y: Float64Array.from(kept, (j) => y[j]) };
}

/** The curve's values at `count` even places over a range, and NaN beyond its ends. Where nodes crowd, the extreme one. */
export function resampled(
  { x, y }: Curve,
  [from, to]: readonly [number, number],
  count: number,
): Float64Array {
  const values = new Float64Array(count).fill(NaN);
  const spacing = (to - from) / (count - 1);
  const slack = x[1] - x[0] + 1e-9 * spacing;
  for (let at = 0, j = 0; at < count; at++) {
    const place = from + at * spacing;
    if (place < x[0] - slack || place > x[x.length - 1] + slack) continue;
    const first = j;
    while (j < x.length - 2 && x[j + 1] < place) j++;
    const share = Math.max(0, Math.min(1, (place - x[j]) / (x[j + 1] - x[j])));
    values[at] = y[j] + share * (y[j + 1] - y[j]);
    if (at === 0 || j - first < 3) continue;
    for (let passed = first + 1; passed <= j; passed++)
      if (Math.abs(y[passed]) > Math.abs(values[at])) values[at] = y[passed];
  }
  return values;
}
