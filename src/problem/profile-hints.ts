/** What an equation tells the iterations that find its waves, where the general rules do not suit it. */
export interface ProfileHints {
  /** The first guess for a computed wave, as a formula in x, the parameters and the wave's keys. */
  guess?: string;
}
