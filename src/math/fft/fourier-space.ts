import { Arena, type ComplexVector, type Vector } from '../../kernels/wasm/arena';
import { tabulate, type Values } from '../values';
import { complexFft } from './complex-fft';
import { realFfts, shuffledNode, type RealFft, type RealFfts, type StagedFft } from './real-fft';

export interface PeriodicAxis {
  n: number;
  length: number;
}

/** Nodal values in an arena; `im` is present in a complex space. */
export interface NodalVector {
  re: Vector;
  im?: Vector;
}

/** A complex number for every mode of a space, outside its arena. */
export interface Modes {
  re: Float64Array;
  im: Float64Array;
}

/** Neither direction scales or changes its input. */
export interface Transforms {
  forward: (from: NodalVector, to: ComplexVector) => void;
  inverse: (from: ComplexVector, to: NodalVector) => void;
}

/** Columns are gathered and transformed this many at a time, so that a block stays in the cache. */
const COLUMN_BLOCK = 8;

const modeNumber = (index: number, n: number): number => (2 * index > n ? index - n : index);

/**
 * The Fourier modes of a periodic line or rectangle, and the transforms to and from them.
 * A real space keeps only the modes with kx >= 0. Neither direction scales: a round trip multiplies by `points`.
 */
export class FourierSpace {
  readonly points: number;
  readonly modes: number;
  /** Per mode, x fastest: its signed mode numbers and its wavenumbers. A Nyquist mode counts as positive. */
  readonly jx: Float64Array;
  readonly jy: Float64Array;
  readonly kx: Float64Array;
  readonly ky: Float64Array;
  readonly forward: Transforms['forward'];
  /** Keeps its input. */
  readonly inverse: Transforms['inverse'];
  /** Faster transforms for pointwise work. Their nodal values are in the order that `shuffle` gives. */
  readonly shuffled: Transforms;
  /** Present for a real line of even length. */
  readonly staged?: StagedFft;
  private readonly width: number;
  private readonly rows: number;
  private buffers?: { nodal: NodalVector; spectrum: ComplexVector };

  constructor(
    readonly x: PeriodicAxis,
    readonly y: PeriodicAxis | undefined,
    readonly complex: boolean,
    readonly arena: Arena = new Arena(),
  ) {
    const width = (this.width = complex ? x.n : Math.floor(x.n / 2) + 1);
    const rows = (this.rows = y?.n ?? 1);
    this.points = x.n * rows;
    this.modes = width * rows;
    this.jx = tabulate(this.modes, (at) => modeNumber(at % width, x.n));
    this.jy = tabulate(this.modes, (at) => modeNumber(Math.floor(at / width), rows));
    this.kx = this.jx.map((j) => (2 * Math.PI * j) / x.length);
    this.ky = this.jy.map((j) => (2 * Math.PI * j) / (y?.length ?? 1));

    const withColumns = y ? this.planColumns() : (transforms: Transforms) => transforms;
    const real = complex ? undefined : realFfts(arena, x.n);
    this.staged = y ? undefined : real?.staged;
    const [natural, shuffled] = this.planRows(real).map(withColumns);
    this.forward = natural.forward;
    this.inverse = natural.inverse;
    this.shuffled = shuffled ?? natural;
  }

  /** Nodal values in the order of the `shuffled` transforms. */
  shuffle(values: Float64Array): Float64Array {
    const { n } = this.x;
    return this.complex ? values : values.map((_, at) => values[at - (at % n) + shuffledNode(at % n, n)]);
  }

  nodalVector(): NodalVector {
    return this.complex ? this.arena.complexVector(this.points) : { re: this.arena.vector(this.points) };
  }

  spectrum(): ComplexVector {
    return this.arena.complexVector(this.modes);
  }

  /** The Fourier coefficients of nodal values, divided by `points`. It allocates, so it is not for inner loops. */
  analyse(values: Values): Modes {
    const { nodal, spectrum } = this.scratch();
    nodal.re.array.set(values.re);
    if (values.im) nodal.im?.array.set(values.im);
    else nodal.im?.array.fill(0);
    this.forward(nodal, spectrum);
    const scaled = (part: Vector): Float64Array => part.array.map((value) => value / this.points);
    return { re: scaled(spectrum.re), im: scaled(spectrum.im) };
  }

  /** The inverse of `analyse`. */
  synthesise(modes: Modes | ComplexVector): Values {
    const { nodal, spectrum } = this.scratch();
    spectrum.re.array.set('array' in modes.re ? modes.re.array : modes.re);
    spectrum.im.array.set('array' in modes.im ? modes.im.array : modes.im);
    this.inverse(spectrum, nodal);
    return nodal.im
      ? { re: nodal.re.array.slice(), im: nodal.im.array.slice() }
      : { re: nodal.re.array.slice() };
  }

  /** Applies a Fourier multiplier to nodal values. */
  multiply(values: Values, symbol: Modes): Values {
    return this.synthesise(multiplyModes(this.analyse(values), symbol));
  }

  private scratch(): { nodal: NodalVector; spectrum: ComplexVector } {
    return (this.buffers ??= { nodal: this.nodalVector(), spectrum: this.spectrum() });
  }

  /** For the natural order, then for the shuffled one if it differs. */
  private planRows(real?: RealFfts): Transforms[] {
    const { rows } = this;
    const [pitch, modePitch] = [8 * this.x.n, 8 * this.width];
    if (!real) {
      const fft = complexFft(this.arena, this.x.n);
      const eachRow = (xr: Vector, xi: Vector, yr: Vector, yi: Vector): void => {
        for (let at = 0; at < rows * pitch; at += pitch)
          fft(xr.address + at, xi.address + at, yr.address + at, yi.address + at);
      };
      return [
        {
          forward: (from, to) => eachRow(from.re, from.im!, to.re, to.im),
          inverse: (from, to) => eachRow(from.im, from.re, to.im!, to.re),
        },
      ];
    }
    const byRows = (fft: RealFft): Transforms => ({
      forward({ re: u }, { re, im }) {
        for (let row = 0, at = 0; row < rows; row++, at += modePitch)
          fft.forward(u.address + row * pitch, re.address + at, im.address + at);
      },
      inverse({ re, im }, { re: u }) {
        for (let row = 0, at = 0; row < rows; row++, at += modePitch)
          fft.inverse(re.address + at, im.address + at, u.address + row * pitch);
      },
    });
    return [real.natural, real.shuffled].map(byRows);
  }

  /** Makes transforms of the plane from those of its rows. */
  private planColumns(): (ofRows: Transforms) => Transforms {
    const { arena, width, rows } = this;
    const { copyBlock } = arena.kernels;
    const fft = complexFft(arena, rows, { batch: COLUMN_BLOCK });
    const [ar, ai, br, bi] = [0, 1, 2, 3].map(() => arena.vector(rows * COLUMN_BLOCK).address);
    const columns = (xr: number, xi: number, yr: number, yi: number): void => {
      for (let column = 0; column < width; column += COLUMN_BLOCK) {
        const count = Math.min(COLUMN_BLOCK, width - column);
        copyBlock(ar, COLUMN_BLOCK, xr + 8 * column, width, count, rows);
        copyBlock(ai, COLUMN_BLOCK, xi + 8 * column, width, count, rows);
        fft(ar, ai, br, bi);
        copyBlock(yr + 8 * column, width, br, COLUMN_BLOCK, count, rows);
        copyBlock(yi + 8 * column, width, bi, COLUMN_BLOCK, count, rows);
      }
    };
    const mixed = arena.complexVector(this.modes);
    return ({ forward, inverse }) => ({
      forward(from, to) {
        forward(from, to);
        columns(to.re.address, to.im.address, to.re.address, to.im.address);
      },
      inverse(from, to) {
        columns(from.im.address, from.re.address, mixed.im.address, mixed.re.address);
        inverse(mixed, to);
      },
    });
  }
}

export function multiplyModes(a: Modes, b: Modes): Modes {
  const [re, im] = [new Float64Array(a.re.length), new Float64Array(a.re.length)];
  for (let j = 0; j < re.length; j++) {
    re[j] = a.re[j] * b.re[j] - a.im[j] * b.im[j];
    im[j] = a.re[j] * b.im[j] + a.im[j] * b.re[j];
  }
  return { re, im };
}
