import type { ComplexVector } from '../kernels/wasm/arena';
import type { Expr } from '../language/expr';
import { compilePointwise } from '../language/pointwise';
import { print } from '../language/print';
import { FourierSpace, type NodalVector } from '../math/fft/fourier-space';
import { tabulate } from '../math/values';
import { pointsOf, type Grid } from '../problem/grid';
import type { Multiplier } from '../problem/profile-hints';

/** The Fourier coefficients of a real profile as one vector: the real parts, then the imaginary ones. */
export type Spectrum = Float64Array;

/** Evaluates a formula in `u` at the nodes. The result is valid until the next call. */
export type NodalFormula = (u: Float64Array) => Float64Array;

/** Transforms, products and formulas for real profiles on a periodic grid. Only its factories allocate. */
export class Spectra {
  readonly space: FourierSpace;
  readonly size: number;
  /** The share of each entry in an integral: a real space stores a mode and its mirror image once. */
  readonly measure: Float64Array;
  private readonly nodal: NodalVector;
  private readonly modes: ComplexVector;
  /** Pairs of stored modes that mirror each other. */
  private readonly mirrors: number[] = [];
  private readonly formulas = new Map<string, NodalFormula>();

  constructor(readonly grid: Grid) {
    const space = (this.space = new FourierSpace(grid.x, grid.y, false));
    this.size = 2 * space.modes;
    this.nodal = space.nodalVector();
    this.modes = space.spectrum();
    const isOwnMirror = (mode: number): boolean => (2 * space.jx[mode]) % grid.x.n === 0;
    this.measure = tabulate(
      this.size,
      (at) => grid.cell * space.points * (isOwnMirror(at % space.modes) ? 1 : 2),
    );
    const rows = grid.y?.n ?? 1;
    const width = space.modes / rows;
    for (let row = 0; 2 * row <= rows; row++) {
      for (const column of [0, width - 1].filter(isOwnMirror))
        this.mirrors.push(row * width + column, ((rows - row) % rows) * width + column);
    }
  }

  spectrum(): Spectrum {
    return new Float64Array(this.size);
  }

  values(): Float64Array {
    return new Float64Array(this.space.points);
  }

  /** The multiplier at every entry of a spectrum. */
  tabulate(multiplier: Multiplier): Float64Array {
    const { kx, ky, modes } = this.space;
    const table = this.spectrum();
    for (let mode = 0; mode < modes; mode++) table[mode] = multiplier(kx[mode], ky[mode]);
    return table.copyWithin(modes, 0, modes);
  }

  formula(expr: Expr): NodalFormula {
    const key = print(expr);
    if (!this.formulas.has(key)) {
      const { outputs, run } = compilePointwise(this.space.arena, this.space.points, [expr], {
        varying: new Map([['u', this.nodal]]),
        fixed: new Map(Object.entries(pointsOf(this.grid))),
      });
      this.formulas.set(key, (u) => {
        this.nodal.re.array.set(u);
        run(0);
        return outputs[0].re.array;
      });
    }
    return this.formulas.get(key)!;
  }

  /** `out` = the coefficients of the values, times the multiplier if there is one. */
  forward(values: Float64Array, out: Spectrum, multiplier?: Float64Array): Spectrum {
    const { modes, points } = this.space;
    this.nodal.re.array.set(values);
    this.space.forward(this.nodal, this.modes);
    const re = this.modes.re.array;
    const im = this.modes.im.array;
    const scale = 1 / points;
    for (let mode = 0; mode < modes; mode++) {
      const factor = multiplier ? scale * multiplier[mode] : scale;
      out[mode] = factor * re[mode];
      out[modes + mode] = factor * im[mode];
    }
    return out;
  }

  /** Also clears from `spectrum` the round-off that no real profile has, which an iteration could amplify unseen. */
  inverse(spectrum: Spectrum, out: Float64Array): Float64Array {
    const { mirrors } = this;
    const { modes } = this.space;
    for (let pair = 0; pair < mirrors.length; pair += 2) {
      const a = mirrors[pair];
      const b = mirrors[pair + 1];
      spectrum[a] = spectrum[b] = (spectrum[a] + spectrum[b]) / 2;
      spectrum[modes + a] = (spectrum[modes + a] - spectrum[modes + b]) / 2;
      spectrum[modes + b] = -spectrum[modes + a];
    }
    const re = this.modes.re.array;
    const im = this.modes.im.array;
    for (let mode = 0; mode < modes; mode++) {
      re[mode] = spectrum[mode];
      im[mode] = spectrum[modes + mode];
    }
    this.space.inverse(this.modes, this.nodal);
    out.set(this.nodal.re.array);
    return out;
  }

  /** The integral of a times b, or of a times the multiplier applied to b. */
  inner(a: Spectrum, b: Spectrum, multiplier?: Float64Array): number {
    const { measure } = this;
    let sum = 0;
    if (multiplier) for (let j = 0; j < a.length; j++) sum += measure[j] * multiplier[j] * a[j] * b[j];
    else for (let j = 0; j < a.length; j++) sum += measure[j] * a[j] * b[j];
    return sum;
  }

  norm(spectrum: Spectrum): number {
    return Math.sqrt(this.inner(spectrum, spectrum));
  }

  distance(a: Spectrum, b: Spectrum): number {
    let sum = 0;
    for (let j = 0; j < a.length; j++) sum += this.measure[j] * (a[j] - b[j]) ** 2;
    return Math.sqrt(sum);
  }

  /** The profile moved by (dx, dy). */
  shifted(spectrum: Spectrum, dx: number, dy = 0): Spectrum {
    const { kx, ky, modes } = this.space;
    const out = this.spectrum();
    for (let mode = 0; mode < modes; mode++) {
      const angle = kx[mode] * dx + ky[mode] * dy;
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      out[mode] = cos * spectrum[mode] + sin * spectrum[modes + mode];
      out[modes + mode] = cos * spectrum[modes + mode] - sin * spectrum[mode];
    }
    return out;
  }

  /** The derivative in x. */
  slope(spectrum: Spectrum): Spectrum {
    const { kx, jx, modes } = this.space;
    const out = this.spectrum();
    for (let mode = 0; mode < modes; mode++) {
      if (2 * jx[mode] === this.grid.x.n) continue;
      out[mode] = -kx[mode] * spectrum[modes + mode];
      out[modes + mode] = kx[mode] * spectrum[mode];
    }
    return out;
  }
}
