import type { Curve } from './extremum';

/**
 * What lies outside the waves that peak at these nodes: its largest height, and its share of the integral of the
 * squared height. A wave reaches as far as its flanks keep falling.
 */
export function radiationOf(
  { values, period }: Curve,
  level: number,
  peaks: readonly { node: number; sign: number }[],
): { radiation: number; radiationShare: number } {
  const count = values.length;
  const isWave = new Uint8Array(count);
  for (const { node, sign } of peaks) {
    for (const direction of [1, -1]) {
      for (let [at, taken] = [node, 0]; taken < count; taken++) {
        isWave[at] = 1;
        const next = period ? (at + direction + count) % count : at + direction;
        if (!(sign * values[next] <= sign * values[at])) break;
        at = next;
      }
    }
  }
  let [radiation, outside, total] = [0, 0, 0];
  for (let j = 0; j < count; j++) {
    const height = Math.abs(values[j] - level);
    total += height * height;
    if (isWave[j]) continue;
    outside += height * height;
    if (height > radiation) radiation = height;
  }
  return { radiation, radiationShare: outside / total };
}
