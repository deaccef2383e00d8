import type { SeenCrest } from './theory';

/** A stretch of a track on which the wave is alone and keeps its speed: a least-squares line through its places. */
export class Flight {
  count = 0;
  end: number;
  /** With its mean height, width and wavenumber, and at its mean place. */
  readonly crest: Required<SeenCrest> = { x: 0, height: 0, width: 0, wavenumber: 0 };
  private meanTime = 0;
  private timeSquares = 0;
  private products = 0;

  constructor(readonly start: number) {
    this.end = start;
  }

  add(t: number, crest: SeenCrest): void {
    this.count++;
    this.end = t;
    const late = t - this.meanTime;
    this.meanTime += late / this.count;
    for (const key of ['x', 'height', 'width', 'wavenumber'] as const)
      this.crest[key] += ((crest[key] ?? 0) - this.crest[key]) / this.count;
    this.timeSquares += late * (t - this.meanTime);
    this.products += late * (crest.x - this.crest.x);
  }

  get speed(): number {
    return this.products / this.timeSquares;
  }

  /** Whether it has the points to give a speed. */
  get isSettled(): boolean {
    return this.count >= 2;
  }

  placeAt(t: number): number {
    return this.crest.x + this.speed * (t - this.meanTime);
  }
}
