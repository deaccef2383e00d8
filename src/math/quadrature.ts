export interface Rule {
  nodes: Float64Array;
  weights: Float64Array;
}

/** The Gauss-Legendre rule on [0, 1], exact for polynomials of degree below 2 count. */
export function gaussLegendre(count: number): Rule {
  const [nodes, weights] = [new Float64Array(count), new Float64Array(count)];
  for (let j = 0; j < count; j++) {
    let root = -Math.cos((Math.PI * (j + 0.75)) / (count + 0.5));
    let slope = 1;
    for (let sweep = 0; sweep < 8; sweep++) {
      let [previous, value] = [1, root];
      for (let n = 2; n <= count; n++)
        [previous, value] = [value, ((2 * n - 1) * root * value - (n - 1) * previous) / n];
      slope = (count * (root * value - previous)) / (root * root - 1);
      root -= value / slope;
    }
    nodes[j] = (1 + root) / 2;
    weights[j] = 1 / ((1 - root * root) * slope * slope);
  }
  return { nodes, weights };
}
