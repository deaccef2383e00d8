import type { Expr } from '../language/expr';
import type { Params } from './problem';
import type { Settings } from './settings';

/** How a wave moves: its speed, and for a wave that rotates in the complex plane its frequency at rest. */
export interface Motion {
  speed: number;
  mu: number;
  /** For a lattice: the step of the trapezoidal rule, where that stands in for exact integrals. */
  quadratureStep?: number;
}

/** A real, even Fourier multiplier. */
export type Multiplier = (kx: number, ky: number) => number;

/**
 * symbol · w = weight · force(w) for the real profile w of one wave.
 * The field is (level + scale w(z)) exp(i (carrier z + frequency t)), with z = x - speed t.
 */
export interface Balance {
  symbol: Multiplier;
  weight?: Multiplier;
  carrier?: number;
  frequency?: number;
  level?: number;
  scale?: number;
}

/** What an equation asks of its solitary waves. */
export interface WaveEquation {
  /** What tells the waves of the family apart. */
  key: 'speed' | 'mu';
  /** A real formula in `u`, and with a potential in x and y. */
  force: Expr;
  /** The text of the term that depends on the place, if one does. */
  potential?: string;
  /** The modes with kx = 0 are held at zero. */
  zeroMean?: boolean;
  at(motion: Motion): Balance;
}

/** What an equation tells the iterations that find its waves, where the general rules do not suit it. */
export interface ProfileHints {
  /** The first guess for a computed wave, as a formula in x, the parameters and the wave's keys. */
  guess?: string;
  /** For a model that is no differential equation. */
  equation?(params: Params): WaveEquation;
  /** Options of Petviashvili's iteration that are added, or take the place of the general ones. */
  options?: Settings;
  /** Defaults of its general options. */
  defaults?: { exponent?: string; stop?: 'discrepancy' | 'residual-only'; maxIterations?: number };
  /** Its stabilising factor compares the sums of both sides, not their products with the iterate. */
  factorFromSums?: boolean;
  /** The parameter that Newton's method raises from 0, where `guess` is a wave; undefined if it cannot. */
  continuation?(params: Params): string | undefined;
}
