import { formatNumber } from '../language/input-error';
import { speedBeyond } from './shared';

/** The solitary wave of u_t + c u_x + a u u_x + b u^2 u_x + d u_xxx = 0, given the names or values of those four. */
export function gardnerWave(c: string, a: string, b: string, d: string, quadratic: number): string {
  const s = `(speed - ${c})`;
  return `${quadratic < 0 ? '-' : ''}6${s}/(|${a}| + sqrt(${a}^2 + 6 ${b} ${s}) cosh(sqrt(${s}/${d}) z))`;
}

export function gardnerRefusal(
  speed: number,
  c: number,
  a: number,
  b: number,
  d: number,
): string | undefined {
  const tooSlow = speedBeyond(speed, c, d);
  if (tooSlow || a * a + 6 * b * (speed - c) > 0) return tooSlow;
  if (a === 0) return 'With these signs of the nonlinear terms there is no solitary wave.';
  return `Solitary waves exist for speeds between ${formatNumber(c)} and ${formatNumber(c - (a * a) / (6 * b))}, where they flatten into a table top.`;
}
