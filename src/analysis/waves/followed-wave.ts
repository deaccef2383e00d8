import { Flight } from './flight';
import { collisionShift, solitonOf, type SeenCrest, type WaveSetting } from './theory';

/** A flight ends when the crest strays from it by these shares of its width or its height. */
const [OFF_COURSE, OFF_HEIGHT] = [0.1, 0.03];
const MOST_POINTS = 2000;
const MOST_COLLISIONS = 200;

export interface Collision {
  /** The middle of the time that the wave was not alone. */
  t: number;
  /** The ids of the waves that it passed. */
  partners: number[];
  /** The gap at `t` between the lines that it followed before and after; positive to the right. */
  shift: number;
  theoryShift?: number;
}

/** The time from one flight to the next. */
interface Encounter {
  before: Flight;
  after?: Flight;
  /** How often it has passed each other wave from left to right, less the other way. */
  passes: Map<FollowedWave, number>;
}

/** One wave through time. Its places are not wrapped, so they run on across the ends of a periodic domain. */
export class FollowedWave {
  /** The latest sighting. */
  crest: SeenCrest;
  seenAt: number;
  sightings = 0;
  /** Frames since it was last seen, leaving out those in which another crest may have hidden it. */
  misses = 0;
  /** The latest flight that gives a speed. */
  steady?: Flight;
  /** NaN in `x` marks a time in which it was hidden. */
  points: { t: number; x: number }[] = [];
  private latestSpeed?: number;
  private flight?: Flight;
  private encounter?: Encounter;
  private readonly encounters: Encounter[] = [];
  private stride = 1;

  constructor(
    readonly id: number,
    readonly born: number,
    crest: SeenCrest,
    private readonly setting: WaveSetting,
  ) {
    this.crest = crest;
    this.seenAt = born;
  }

  /** Its crest when it was last undisturbed, if it ever was. */
  get usual(): SeenCrest {
    return this.encounter?.before.crest ?? this.crest;
  }

  get speed(): number | undefined {
    return this.encounter?.before.speed ?? (this.flight?.isSettled ? this.flight.speed : this.latestSpeed);
  }

  /** Where it would be if it went on as when it was last seen. */
  driftTo(t: number): number {
    const speed = this.latestSpeed ?? solitonOf(this.setting, this.crest)?.speed ?? 0;
    return this.crest.x + speed * (t - this.seenAt);
  }

  placeAt(t: number): number {
    return this.seenAt === t ? this.crest.x : (this.steady?.placeAt(t) ?? this.driftTo(t));
  }

  see(t: number, crest: SeenCrest): void {
    if (t > this.seenAt) this.latestSpeed = (crest.x - this.crest.x) / (t - this.seenAt);
    [this.crest, this.seenAt, this.misses] = [crest, t, 0];
    if (this.sightings++ % this.stride === 0) this.points.push({ t, x: crest.x });
    if (this.points.length > MOST_POINTS) {
      this.points = this.points.filter(({ x }, index) => index % 2 === 0 || Number.isNaN(x));
      this.points.splice(0, this.points.length - 0.75 * MOST_POINTS);
      this.stride *= 2;
    }
  }

  /** Ends the frame at `t`, in which other waves were near it or not. */
  settle(t: number, isAlone: boolean): void {
    const isSeen = this.seenAt === t;
    if (!isSeen && !Number.isNaN(this.points.at(-1)!.x)) this.points.push({ t, x: NaN });
    if (!isSeen && (isAlone || !this.steady)) this.misses++;
    if (!isSeen || !isAlone) return this.interrupt();
    if (!this.flight || this.hasLeft(this.flight)) this.flight = new Flight(t);
    this.flight.add(t, this.crest);
    if (!this.flight.isSettled) return;
    this.steady = this.flight;
    if (this.encounter && [...this.encounter.passes.values()].some(Boolean)) {
      this.encounters.push({ ...this.encounter, after: this.flight });
      if (this.encounters.length > MOST_COLLISIONS) this.encounters.shift();
    }
    this.encounter = undefined;
  }

  /** Notes that it has passed another wave, from left to right if `turns` is positive. */
  pass(other: FollowedWave, turns: number): void {
    this.interrupt();
    this.encounter?.passes.set(other, (this.encounter.passes.get(other) ?? 0) + turns);
  }

  collisions(isPartner: (wave: FollowedWave) => boolean): Collision[] {
    return this.encounters.flatMap(({ before, after, passes }) => {
      const passed = [...passes].filter(([other, turns]) => turns !== 0 && isPartner(other));
      if (passed.length === 0) return [];
      const t = (before.end + after!.start) / 2;
      const own = solitonOf(this.setting, before.crest);
      const theoryShift = passed.reduce((sum, [other, turns]) => {
        const partner = solitonOf(this.setting, other.steady?.crest ?? other.crest);
        return own && partner ? sum + turns * collisionShift(own, partner) : NaN;
      }, 0);
      return {
        t,
        partners: passed.map(([other]) => other.id),
        shift: after!.placeAt(t) - before.placeAt(t),
        ...(Number.isFinite(theoryShift) && { theoryShift }),
      };
    });
  }

  private interrupt(): void {
    if (this.steady) this.encounter ??= { before: this.steady, passes: new Map() };
    this.flight = undefined;
  }

  private hasLeft(flight: Flight): boolean {
    const { x, height, width } = this.crest;
    return (
      Math.abs(height - flight.crest.height) > OFF_HEIGHT * Math.abs(height - this.setting.level) ||
      (flight.isSettled && Math.abs(x - flight.placeAt(this.seenAt)) > OFF_COURSE * width)
    );
  }
}
