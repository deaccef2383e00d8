/** What is known about the solitons of an integrable equation, as plain data. The page imports this file. */

/** u_t + (c + alpha u + alpha1 u²) u_x + mu u_xxx = 0, with u counted from the level that the waves stand on. */
export interface KdvTheory {
  kind: 'kdv';
  c: number;
  alpha: number;
  alpha1: number;
  mu: number;
}

/** i (u_t + c u_x) + a u_xx + g |u|² u = 0, with any constant potential. */
export interface NlsTheory {
  kind: 'nls';
  c: number;
  a: number;
  g: number;
}

export type Theory = KdvTheory | NlsTheory;

/** A crest as the tracker sees it. */
export interface SeenCrest {
  x: number;
  /** The value of the field, or its modulus. A trough is a crest below the level. */
  height: number;
  /** The square root of its height above the level over its curvature. */
  width: number;
  /** The slope of the phase of a complex field. */
  wavenumber?: number;
}

/** What the tracker needs to know about a run. */
export interface WaveSetting {
  level: number;
  /** Absent on a bounded grid. */
  wrap?: { start: number; period: number };
  theory?: Theory;
}

export interface Soliton {
  speed: number;
  /** Its tails fall as exp(-decay |x|). */
  decay: number;
  wavenumber: number;
}

/** The soliton that has this crest, if the equation has one. */
export function solitonOf({ theory, level }: WaveSetting, crest: SeenCrest): Soliton | undefined {
  if (!theory) return undefined;
  const height = crest.height - level;
  if (theory.kind === 'nls') {
    const { wavenumber = 0 } = crest;
    const decay = height * Math.sqrt(theory.g / (2 * theory.a));
    return decay > 0 ? { speed: theory.c + 2 * theory.a * wavenumber, decay, wavenumber } : undefined;
  }
  const excess = (theory.alpha * height) / 3 + (theory.alpha1 * height ** 2) / 6;
  const decay = Math.sqrt(excess / theory.mu);
  return decay > 0 ? { speed: theory.c + excess, decay, wavenumber: 0 } : undefined;
}

/** How far a soliton is moved to the right when it passes another from left to right. */
export function collisionShift(own: Soliton, other: Soliton): number {
  const apart = (own.wavenumber - other.wavenumber) ** 2;
  const [sum, difference] = [own.decay + other.decay, own.decay - other.decay];
  return Math.log((apart + sum ** 2) / (apart + difference ** 2)) / own.decay;
}
