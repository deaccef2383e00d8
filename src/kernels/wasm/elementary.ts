import type { Arena, Vector } from './arena';

export const ELEMENTARY = ['sin', 'cos', 'exp'] as const;

const DEGREE = 17;
const ROUNDER = 1.5 * 2 ** 52;
/** Cut after 32 and after 64 binary places, so that multiples up to 2^20 of the first two parts are exact. */
const QUARTER_TURN = [1.5707963267341256, 6.07710050359346e-11, 2.912732056093356e-20];
const LOG_TWO = [0.6931471803691238, 1.9082149288430703e-10, 4.275175589747649e-20];

function taylor(sign: (degree: number) => number): number[] {
  let factorial = 1;
  return Array.from({ length: DEGREE + 1 }, (_, degree) => sign(degree) / (factorial *= degree || 1));
}

/** In the order of assembly/elementary.ts. The limits are those of no reduction and of any. */
const WAVE_TABLE = [
  ROUNDER,
  2 / Math.PI,
  ...QUARTER_TURN,
  Math.PI / 4,
  1e6,
  ...taylor((p) => (p & 2 ? -1 : 1)),
];
/** Beyond these limits the result is 0 or infinite. */
const EXP_TABLE = [ROUNDER, Math.LOG2E, ...LOG_TWO, -750, 710, ...taylor(() => 1)];

/** Prepares `out` = the function of `of`, which must be another vector. */
export function elementary(
  arena: Arena,
  name: (typeof ELEMENTARY)[number],
  out: Vector,
  of: Vector,
): () => void {
  const kernel = arena.kernels[name];
  const table = arena.from((name === 'exp' ? EXP_TABLE : WAVE_TABLE).flatMap((value) => [value, value]));
  return () => {
    if (kernel(out.address, out.length, of.address, table.address)) return;
    const [to, from] = [out.array, of.array];
    for (let j = 0; j < to.length; j++) to[j] = Math[name](from[j]);
  };
}
