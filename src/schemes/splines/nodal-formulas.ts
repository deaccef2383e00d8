import { Arena, type Vector } from '../../kernels/wasm/arena';
import { mentions, type Expr } from '../../language/expr';
import { compilePointwise } from '../../language/pointwise';

/** Real formulas in x, t and some named arrays, evaluated at fixed places without allocating. */
export interface NodalFormulas {
  inputs: Float64Array[];
  outputs: Float64Array[];
  run(t: number): void;
}

export function nodalFormulas(places: Float64Array, names: string[], exprs: Expr[]): NodalFormulas {
  const arena = new Arena();
  const inputs: Vector[] = names.map(() => arena.vector(places.length));
  const { outputs, run } = compilePointwise(arena, places.length, exprs, {
    varying: new Map(names.map((name, index) => [name, { re: inputs[index] }])),
    fixed: new Map([['x', places]]),
  });
  // The arena is not added to again, so its views stay valid.
  return { inputs: inputs.map(({ array }) => array), outputs: outputs.map(({ re }) => re.array), run };
}

/** Whether a matrix that is built from these formulas is the same at every step. */
export const areSteady = (exprs: Expr[], names: string[]): boolean =>
  !exprs.some((expr) => mentions(expr, [...names, 't']));

/** For a Jacobian: a power such as |u|^(1/2) has no derivative at 0, and a step stays consistent without that entry. */
export const finiteOrZero = (value: number): number => (Number.isFinite(value) ? value : 0);
