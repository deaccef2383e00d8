/** The index of the interval of increasing `nodes` that holds `x`; the first or last one outside them. */
export function intervalOf(nodes: ArrayLike<number>, x: number): number {
  let [low, high] = [0, nodes.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (nodes[middle] <= x) low = middle;
    else high = middle;
  }
  return low;
}

export function interpolateLinearly(nodes: ArrayLike<number>, values: ArrayLike<number>, x: number): number {
  const j = intervalOf(nodes, x);
  return values[j] + ((values[j + 1] - values[j]) * (x - nodes[j])) / (nodes[j + 1] - nodes[j]);
}

/** The natural cubic spline through values at increasing nodes. Beyond the nodes it keeps the end values. */
export function cubicSpline(nodes: ArrayLike<number>, values: ArrayLike<number>): (x: number) => number {
  const last = nodes.length - 1;
  const slope = (j: number): number => (values[j + 1] - values[j]) / (nodes[j + 1] - nodes[j]);
  const [curvature, upper] = [new Float64Array(last + 1), new Float64Array(last + 1)];
  for (let j = 1; j < last; j++) {
    const [before, after] = [nodes[j] - nodes[j - 1], nodes[j + 1] - nodes[j]];
    const pivot = 2 * (before + after) - before * upper[j - 1];
    upper[j] = after / pivot;
    curvature[j] = (6 * (slope(j) - slope(j - 1)) - before * curvature[j - 1]) / pivot;
  }
  for (let j = last - 1; j > 0; j--) curvature[j] -= upper[j] * curvature[j + 1];
  return (x) => {
    if (x <= nodes[0] || x >= nodes[last]) return values[x <= nodes[0] ? 0 : last];
    const j = intervalOf(nodes, x);
    const h = nodes[j + 1] - nodes[j];
    const right = (x - nodes[j]) / h;
    const left = 1 - right;
    const bend = (left ** 3 - left) * curvature[j] + (right ** 3 - right) * curvature[j + 1];
    return left * values[j] + right * values[j + 1] + (bend * h * h) / 6;
  };
}
