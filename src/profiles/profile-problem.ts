import { mul, num, type Expr } from '../language/expr';
import { maxAbs } from '../math/values';
import type { Balance, Motion, WaveEquation } from '../problem/profile-hints';
import { signOf } from './existence';
import type { Spectra, Spectrum } from './spectra';

/** A symbol this large at kx = 0 has a pole there, so the mode must vanish. */
const POLE = 1e15;

/** symbol · w = weight · force(w) on a grid, with the sign that makes the symbol positive for short waves. */
export class ProfileProblem {
  readonly balance: Balance;
  readonly force: Expr;
  /** 1 for a mode that may vary, and 0 for one that is held at zero. There the symbol is 1 and the weight 0. */
  readonly free: Float64Array;
  readonly symbol: Float64Array;
  readonly weight: Float64Array;

  constructor(
    readonly equation: WaveEquation,
    readonly motion: Motion,
    readonly spectra: Spectra,
  ) {
    const { symbol, weight } = (this.balance = equation.at(motion));
    const { kx, modes } = spectra.space;
    const sign = signOf(symbol);
    const raw = spectra.tabulate(symbol);
    this.force = mul(num(sign), equation.force);
    this.free = raw.map((value, j) =>
      Number(kx[j % modes] !== 0 || !(equation.zeroMean || Math.abs(value) > POLE)),
    );
    this.symbol = raw.map((value, j) => (this.free[j] ? sign * value : 1));
    this.weight = weight ? spectra.tabulate(weight).map((value, j) => value * this.free[j]) : this.free;
  }
}

/** A profile as a spectrum and at the nodes. The spectrum is the state: a transform would add round-off to its tail. */
export class Iterate {
  readonly spectrum: Spectrum;
  readonly values: Float64Array;
  /** The largest modulus; NaN if a value is not finite. */
  height = 0;

  constructor(private readonly spectra: Spectra) {
    this.spectrum = spectra.spectrum();
    this.values = spectra.values();
  }

  /** Brings the values up to date with the spectrum. */
  synthesise(): void {
    this.height = maxAbs(this.spectra.inverse(this.spectrum, this.values));
  }

  /** Takes the free modes of these values. */
  assign(values: Float64Array, free: Float64Array): void {
    this.spectra.forward(values, this.spectrum, free);
    this.synthesise();
  }

  get isBounded(): boolean {
    return this.height <= 1e8;
  }
}
