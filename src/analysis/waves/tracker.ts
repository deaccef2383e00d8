/** The page imports this file, so it must not import the schemes, the FFT or the language. */
import { FollowedWave, type Collision } from './followed-wave';
import { solitonOf, type SeenCrest, type WaveSetting } from './theory';

/** Two waves disturb each other within this many times the sum of their widths. */
const REACH = 4.5;
/** A crest lower than this share of a wave does not disturb it. */
const FAINT = 0.05;
/** The cost of a match beyond which a crest is a new wave. */
const WORST_MATCH = 6;
const [MOST_MISSES, FEWEST_SIGHTINGS, MOST_LIVE, MOST_ENDED] = [3, 3, 32, 32];

export interface WaveRow {
  id: number;
  /** When its crest was first seen, and last, if it is gone. */
  born: number;
  ended?: number;
  x: number;
  /** During a collision, the height and speed are those from before it. */
  height: number;
  speed?: number;
  theorySpeed?: number;
  /** It has been seen alone, which a ripple in a wave train never is. */
  isSolitary: boolean;
  collisions: Collision[];
}

/** A line on the space-time map. NaN in `x` breaks it, at a wrap and where the crest was hidden. */
export interface Track {
  id: number;
  t: number[];
  x: number[];
}

/** Follows the crests of a run's frames through time, across periodic wraps and collisions. */
export class CrestTracker {
  private live: FollowedWave[] = [];
  private ended: FollowedWave[] = [];
  private t = -Infinity;
  private made = 0;
  /** The number of waves in the first frame. */
  private atStart = 0;

  constructor(private readonly setting: WaveSetting) {}

  /** Takes the next frame. One that is no later than the last, as in a replay, is ignored. */
  add({ t, crests = [] }: { t: number; crests?: readonly SeenCrest[] }): void {
    if (!(t > this.t)) return;
    const old = this.live;
    const before = old.map((wave) => wave.placeAt(this.t));
    this.match(t, crests);
    this.t = t;
    const now = this.live.map((wave) => wave.placeAt(t));
    old.forEach((wave, a) =>
      old.forEach((other, b) => {
        const turns = this.laps(now[a] - now[b]) - this.laps(before[a] - before[b]);
        if (turns !== 0 && this.disturbs(other, wave)) wave.pass(other, turns);
      }),
    );
    const areAlone = this.live.map((wave, a) =>
      this.live.every(
        (other, b) =>
          a === b ||
          !this.disturbs(other, wave) ||
          Math.abs(this.nearest(now[a] - now[b])) > REACH * (wave.usual.width + other.usual.width),
      ),
    );
    this.live.forEach((wave, a) => wave.settle(t, areAlone[a]));
    this.retire();
  }

  /** The waves that are still there, tallest first, and then those that are gone. */
  table(): WaveRow[] {
    const listed = this.listed();
    // A crest that came and went without ever being alone was a fringe of the collision, not a partner in it.
    const partners = listed.filter((wave) => wave.steady || this.live.includes(wave));
    return listed.map((wave) => ({
      id: wave.id,
      born: wave.born,
      ...(this.ended.includes(wave) && { ended: wave.seenAt }),
      x: this.wrapped(wave.crest.x),
      height: wave.usual.height,
      speed: wave.speed,
      theorySpeed: solitonOf(this.setting, wave.usual)?.speed,
      isSolitary: !!wave.steady,
      collisions: wave.collisions((other) => partners.includes(other)),
    }));
  }

  tracks(): Track[] {
    const start = this.setting.wrap?.start ?? 0;
    return this.listed().map(({ id, points }) => {
      const line = points.flatMap((point, index) => {
        const hasWrapped =
          this.setting.wrap &&
          index > 0 &&
          Math.abs(this.laps(point.x - start) - this.laps(points[index - 1].x - start)) > 0;
        return hasWrapped ? [{ t: point.t, x: NaN }, point] : [point];
      });
      return { id, t: line.map(({ t }) => t), x: line.map(({ x }) => this.wrapped(x)) };
    });
  }

  private listed(): FollowedWave[] {
    const isReal = (wave: FollowedWave): boolean =>
      wave.sightings >= FEWEST_SIGHTINGS || wave.id <= this.atStart;
    return [this.live, this.ended].flatMap((waves) =>
      waves.filter(isReal).sort((a, b) => this.sizeOf(b.usual) - this.sizeOf(a.usual)),
    );
  }

  /** Pairs crests with waves, the cheapest pair first. What is left over is new. */
  private match(t: number, crests: readonly SeenCrest[]): void {
    const pairs = this.live
      .flatMap((wave) => crests.map((crest) => ({ wave, crest, ...this.bestFit(wave, crest, t) })))
      .filter(({ cost }) => cost < WORST_MATCH)
      .sort((a, b) => a.cost - b.cost);
    const free = new Set(crests);
    for (const { wave, crest, x } of pairs)
      if (wave.seenAt !== t && free.delete(crest)) wave.see(t, { ...crest, x });
    const born = [...free].map((crest) => new FollowedWave(++this.made, t, crest, this.setting));
    for (const wave of born) wave.see(t, wave.crest);
    this.live = [...this.live, ...born];
    if (this.t === -Infinity) this.atStart = this.made;
  }

  /**
   * A crest may go on from the wave's last sighting, or take up its last flight. The flight is preferred, because two
   * solitons of like height trade places in a collision without their crests ever meeting.
   */
  private bestFit(wave: FollowedWave, crest: SeenCrest, t: number): { cost: number; x: number } {
    const fit = (
      like: SeenCrest,
      place: number,
      reach: number,
      share: number,
    ): { cost: number; x: number } => {
      const gap = this.nearest(crest.x - place);
      const change =
        (crest.height - like.height) / (share * Math.max(this.sizeOf(like), this.sizeOf(crest)) || 1);
      return { cost: (gap / reach) ** 2 + change ** 2, x: place + gap };
    };
    const drift = wave.driftTo(t);
    const doubt = wave.sightings < 2 && !this.setting.theory ? 6 : 1.5;
    const onward = fit(wave.crest, drift, doubt * wave.crest.width + Math.abs(drift - wave.crest.x) / 4, 0.3);
    onward.cost += 1;
    const { steady } = wave;
    const resumed = steady && fit(steady.crest, steady.placeAt(t), 8 * steady.crest.width, 0.1);
    return resumed && resumed.cost < onward.cost ? resumed : onward;
  }

  private retire(): void {
    const isKept = (wave: FollowedWave, index: number): boolean =>
      wave.misses <= MOST_MISSES && (wave.seenAt === this.t || index < MOST_LIVE);
    const gone = this.live.filter((wave, index) => !isKept(wave, index));
    if (gone.length === 0) return;
    this.live = this.live.filter(isKept);
    this.ended = [...this.ended, ...gone].sort((a, b) => b.sightings - a.sightings).slice(0, MOST_ENDED);
  }

  private disturbs(other: FollowedWave, wave: FollowedWave): boolean {
    return this.sizeOf(other.usual) >= FAINT * this.sizeOf(wave.usual);
  }

  private sizeOf({ height }: SeenCrest): number {
    return Math.abs(height - this.setting.level);
  }

  /** It changes by one whenever a distance goes through zero or a whole period. */
  private laps(distance: number): number {
    const { wrap } = this.setting;
    return wrap ? Math.floor(distance / wrap.period) : Number(distance >= 0);
  }

  private nearest(distance: number): number {
    const { wrap } = this.setting;
    return wrap ? distance - wrap.period * Math.round(distance / wrap.period) : distance;
  }

  private wrapped(x: number): number {
    const { wrap } = this.setting;
    return wrap ? x - wrap.period * this.laps(x - wrap.start) : x;
  }
}
