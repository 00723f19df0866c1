/** @import { Label } from "./labels.js" */
/** @import { Pixel, Surface } from "./surface.js" */
/** @import { Row, RaceContext } from "../../shared/types.js" */
/** @import { Point, Tracks } from "./tracks.js" */
import { boatName } from "../../shared/format.js";
import { reducedMotion } from "../sliding-rows.js";
import { tailSeconds } from "./tracks.js";

const HULL = new Path2D("M0-9C4.5-4 4.5 3 3 8H-3C-4.5 3-4.5-4 0-9Z");
const TOUCH_PX = 24;

/** A boat that reports more seldom than this would seem to stand still, and be shown that much late. */
const LONGEST_MOTION_MS = 35_000;
const SHORT_MOTION_MS = 1500;

/** @type {(fromDeg: number, toDeg: number) => number} */
const turn = (fromDeg, toDeg) => ((((toDeg - fromDeg) % 360) + 540) % 360) - 180;

/** Takes a boat along her own track to her last fix, in about the time until the next is due. She is never drawn ahead of it. */
export class Motion {
  #from;
  #to;
  #beganMs = performance.now();
  #lastsMs = 0;

  /**
   * @param {number} seconds
   * @param {number} headingDeg
   */
  constructor(seconds, headingDeg) {
    this.#from = { seconds, headingDeg };
    this.#to = this.#from;
  }

  /**
   * @param {number} seconds
   * @param {number | undefined} headingDeg
   * @param {number} furthestSeconds a longer step is a jump
   */
  moveTo(seconds, headingDeg, furthestSeconds) {
    const step = seconds - this.#to.seconds;
    if (step !== 0) {
      const nowMs = performance.now();
      const waitedMs = nowMs - this.#beganMs;
      this.#from = this.at(nowMs);
      this.#to = { seconds, headingDeg: headingDeg ?? this.#to.headingDeg };
      // A little slow, so that she is still moving when a fix is a little late.
      const usualMs =
        waitedMs > LONGEST_MOTION_MS
          ? SHORT_MOTION_MS
          : 0.6 * waitedMs + 0.5 * (Math.min(this.#lastsMs, 2 * waitedMs) || waitedMs);
      this.#lastsMs = step < 0 || step > furthestSeconds || reducedMotion.matches ? 0 : usualMs;
      this.#beganMs = nowMs;
    }
  }

  /** @param {number} nowMs */
  at(nowMs) {
    const share = this.#lastsMs > 0 ? Math.min(1, Math.max(0, nowMs - this.#beganMs) / this.#lastsMs) : 1;
    return {
      seconds: this.#from.seconds + share * (this.#to.seconds - this.#from.seconds),
      headingDeg: this.#from.headingDeg + Math.min(1, 2 * share) * turn(this.#from.headingDeg, this.#to.headingDeg),
      moving: share < 1,
    };
  }
}

/**
 * Her track between two moments. It ends where she was at the second, or at her first fix.
 * @param {Point[]} points
 * @param {number} from
 * @param {number} until
 */
export function between(points, from, until) {
  const last = Math.max(
    0,
    points.findLastIndex(({ seconds }) => seconds <= until),
  );
  const part = points.slice(Math.min(last, 1 + points.findLastIndex(({ seconds }) => seconds < from)), last + 1);
  const [before, after] = [points[last], points[last + 1]];
  if (before && after && until > before.seconds) {
    const share = (until - before.seconds) / (after.seconds - before.seconds);
    part.push({
      seconds: until,
      lon: before.lon + share * turn(before.lon, after.lon),
      north: before.north + share * (after.north - before.north),
    });
  }
  return part;
}

/** The boats on the map, with their tails and the line of equal advantage. */
export class Fleet {
  /** @type {Map<string, Motion>} */
  #motions = new Map();

  /** @type {{row: Row, point: Point, pixel: Pixel, headingDeg: number, line: Pixel[], role: string}[]} */
  #drawn = [];

  moving = false;

  /** @param {RaceContext} context */
  moveTo(context) {
    for (const [boat, seen] of Object.entries(context.race.positions)) {
      const seconds = Math.floor(Date.parse(seen.time) / 1000);
      const motion = this.#motions.get(boat) ?? new Motion(seconds, seen.courseDeg ?? 0);
      this.#motions.set(boat, motion);
      motion.moveTo(seconds, seen.courseDeg, 2 * tailSeconds(context));
    }
  }

  /** @param {string | undefined} boat */
  pointOf(boat) {
    return this.#drawn.find(({ row }) => row.boat === boat)?.point;
  }

  /** @param {Pixel} pixel */
  nearest([x, y]) {
    const near = this.#drawn.map(({ row, pixel }) => ({
      boat: row.boat,
      away: Math.hypot(pixel[0] - x, pixel[1] - y),
    }));
    return near.filter(({ away }) => away < TOUCH_PX).sort((one, other) => one.away - other.away)[0]?.boat;
  }

  /**
   * @param {Surface} surface
   * @param {RaceContext} context
   * @param {Tracks} tracks
   * @param {string[]} followed the chosen boat, and perhaps her rival
   * @returns {Label[]} in the board's order
   */
  draw(surface, context, tracks, followed) {
    const { race, rows } = context;
    const nowMs = performance.now();
    const over = race.status === "finished";
    const tail = tailSeconds(context);
    this.moving = false;
    this.#drawn = rows.flatMap((row) => {
      const motion = race.positions[row.boat] && this.#motions.get(row.boat)?.at(nowMs);
      const whole = over || followed.includes(row.boat);
      const track = motion ? between(tracks.of(row.boat), whole ? 0 : motion.seconds - tail, motion.seconds) : [];
      const point = track.at(-1);
      if (!motion || !point) {
        return [];
      }
      this.moving ||= motion.moving;
      const first = followed.length > 0 ? row.boat === followed[0] : row.place === 1;
      const role = first ? "accent" : row.boat === followed[1] ? "rival" : "ink";
      const line = whole || row.status !== "finished" ? track.map((each) => surface.at(each)) : [];
      return [{ row, point, pixel: surface.at(point), headingDeg: motion.headingDeg, line, role }];
    });
    const plain = this.#drawn.filter(({ role }) => role === "ink");
    const special = this.#drawn.filter(({ role }) => role !== "ink");
    surface.stroke(
      plain.map(({ line }) => line),
      { colour: "ink", opacity: over ? Math.min(0.25, 4 / plain.length) : 0.35 },
    );
    this.#drawAdvantage(surface, context);
    for (const { line, role } of special) {
      surface.stroke([line], { colour: role, width: 2, dash: role === "rival" ? [6, 3] : [] });
    }
    const size = rows.length > 60 ? 0.7 : 1;
    for (const { row, pixel, headingDeg, role } of [...plain.reverse(), ...special].filter(({ pixel }) =>
      surface.shows(pixel),
    )) {
      const lost = row.status === "stale" || row.status === "silent";
      surface.drawShape(HULL, pixel, {
        fill: lost ? "water" : role,
        edge: lost ? role : "water",
        turnDeg: headingDeg,
        size: role === "ink" ? size : 1.2,
      });
    }
    return this.#drawn
      .filter(({ row, role }) => role !== "ink" || row.status !== "finished")
      .map(({ row, pixel, role }) => ({
        key: `boat ${row.boat}`,
        pixel,
        text: `${row.place ?? ""} ${boatName(context, row.boat)}`.trim(),
        kind: role,
      }));
  }

  /**
   * @param {Surface} surface
   * @param {RaceContext} context
   */
  #drawAdvantage(surface, { race: { advantage } }) {
    const leader = this.#drawn.find(({ row }) => row.boat === advantage?.boat);
    if (leader && advantage) {
      const [x, y] = leader.pixel;
      const reach = Math.min(surface.width, surface.height) / 3;
      const radians = (advantage.axisDeg * Math.PI) / 180;
      const [across, down] = [reach * Math.cos(radians), reach * Math.sin(radians)];
      surface.stroke(
        [
          [
            [x - across, y - down],
            [x + across, y + down],
          ],
        ],
        { colour: "accent", width: 1.5, dash: [10, 4, 2, 4] },
      );
    }
  }
}
