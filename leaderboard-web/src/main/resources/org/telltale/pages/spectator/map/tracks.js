/** @import { Position, RaceContext } from "../../shared/types.js" */

import { Deltas } from "../../live/figures.js";
import { addressOf, fetchDocument } from "../../live/race-documents.js";

/** @typedef {{seconds: number, lon: number, north: number}} Point north is in degrees of Mercator's chart */

const LEAST_WAIT_MS = 1500;
const MOST_POINTS = 2000;

/**
 * @param {Position} position
 * @param {number} [seconds]
 * @returns {Point}
 */
export function pointOf({ lat, lon }, seconds = 0) {
  return { seconds, lon, north: (Math.asinh(Math.tan((lat * Math.PI) / 180)) * 180) / Math.PI };
}

/**
 * A fortieth of the time that the course takes at 6 kt.
 * @param {RaceContext} context
 */
export function tailSeconds({ race }) {
  return Math.min(3 * 3600, 60 * Math.max(1, Math.round((race.distanceNm ?? 0) / 4)));
}

/** @param {string} text */
function decode(text) {
  const deltas = new Deltas(text);
  const points = [];
  for (let [seconds, lat, lon] = [0, 0, 0]; deltas.more; ) {
    seconds += deltas.signed();
    lat += deltas.signed();
    lon += deltas.signed();
    points.push(pointOf({ lat: lat / 1e6, lon: lon / 1e6 }, seconds));
  }
  return points;
}

/** The boats' tracks: the past from the server, and the rest from their positions on the board. */
export class Tracks {
  /** @type {Map<string, Point[]>} */
  #points = new Map();
  #subject = "";
  #wanted = false;
  #askedMs = 0;
  #loaded;

  /** @param {() => void} loaded */
  constructor(loaded) {
    this.#loaded = loaded;
  }

  /** @param {string} boat */
  of(boat) {
    return this.#points.get(boat) ?? [];
  }

  /**
   * @param {RaceContext} context
   * @param {string[]} followed the boats whose whole tracks are shown
   */
  follow(context, followed) {
    const subject = JSON.stringify([context.snapshots, followed, context.race.status]);
    this.#wanted ||= subject !== this.#subject;
    this.#subject = subject;
    for (const [boat, seen] of Object.entries(context.race.positions)) {
      const point = pointOf(seen, Math.floor(Date.parse(seen.time) / 1000));
      let points = this.of(boat);
      const step = point.seconds - (points.at(-1)?.seconds ?? point.seconds);
      if (step !== 0 || points.length === 0) {
        // After a backlog, or a jump of the replay, only the server knows where she has been.
        this.#wanted ||= step < 0 || step > tailSeconds(context) / 2;
        points = step < 0 ? points.filter(({ seconds }) => seconds < point.seconds) : points;
        points.push(point);
        this.#points.set(
          boat,
          points.length > MOST_POINTS ? points.filter((_, index) => (points.length - index) % 2) : points,
        );
      }
    }
    if (this.#wanted && Date.now() - this.#askedMs > LEAST_WAIT_MS) {
      this.#load(context, followed);
    }
  }

  /**
   * @param {RaceContext} context
   * @param {string[]} followed
   */
  async #load(context, followed) {
    this.#wanted = false;
    this.#askedMs = Number.POSITIVE_INFINITY;
    const query = [["tail", String(tailSeconds(context))], ...followed.map((boat) => ["boat", boat])];
    /** @type {Record<string, string> | null} */
    const tracks = await fetchDocument(addressOf(context, "tracks", query), context.replayMs);
    this.#askedMs = Date.now();
    this.#wanted ||= !tracks;
    for (const [boat, text] of Object.entries(tracks ?? {})) {
      const shown = this.of(boat);
      const points = decode(text).filter(({ seconds }) => seconds < (shown.at(-1)?.seconds ?? 0));
      const until = points.at(-1)?.seconds ?? 0;
      this.#points.set(boat, [...points, ...shown.filter(({ seconds }) => seconds > until)]);
    }
    this.#loaded();
  }
}
