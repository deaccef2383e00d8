/** Below this the power series of erf is used, and above it the continued fraction of erfc. */
const SERIES_LIMIT = 1.5;

function erfSeries(x: number): number {
  let term = x;
  let sum = x;
  for (let n = 1; n < 40; n++) {
    term *= (2 * x * x) / (2 * n + 1);
    sum += term;
  }
  return (2 / Math.sqrt(Math.PI)) * Math.exp(-x * x) * sum;
}

function erfcFraction(x: number): number {
  let tail = x;
  for (let n = 120; n > 0; n--) tail = x + n / 2 / tail;
  return Math.exp(-x * x) / (Math.sqrt(Math.PI) * tail);
}

export function erf(x: number): number {
  return Math.abs(x) < SERIES_LIMIT ? erfSeries(x) : Math.sign(x) * (1 - erfcFraction(Math.abs(x)));
}

export function erfc(x: number): number {
  return x < SERIES_LIMIT ? 1 - erf(x) : erfcFraction(x);
}

/** Jacobi's amplitude for the parameter m = k² in [0, 1], by the arithmetic-geometric mean. */
export function jacobiAmplitude(u: number, m: number): number {
  if (!(m >= 0 && m <= 1)) return NaN;
  if (m === 1) return Math.atan(Math.sinh(u));
  const descend = (a: number, b: number, scale: number): number => {
    const mean = (a + b) / 2;
    const ratio = (a - b) / 2 / mean;
    if (ratio < 1e-16) return scale * mean * u;
    const phi = descend(mean, Math.sqrt(a * b), 2 * scale);
    return (phi + Math.asin(ratio * Math.sin(phi))) / 2;
  };
  return descend(1, Math.sqrt(1 - m), 1);
}

/** The complete elliptic integral of the first kind: a quarter of the period of sn. */
export function ellipticK(m: number): number {
  let [a, b] = [1, Math.sqrt(1 - m)];
  if (b === 0) return Infinity;
  for (let n = 0; n < 12; n++) [a, b] = [(a + b) / 2, Math.sqrt(a * b)];
  return Math.PI / (2 * a);
}

const bits = new DataView(new ArrayBuffer(24));

/** A value in [-1, 1) that looks random but depends on its arguments alone. Stored links rely on every bit. */
export function noise(x: number, y: number, stream: number): number {
  // Adding zero turns -0 into 0.
  bits.setFloat64(0, x + 0);
  bits.setFloat64(8, y + 0);
  bits.setFloat64(16, stream + 0);
  let hash = 0x9e3779b9;
  for (let offset = 0; offset < 24; offset += 4) {
    hash = Math.imul(hash ^ bits.getInt32(offset), 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
    hash ^= hash >>> 16;
  }
  return hash / 2 ** 31;
}
