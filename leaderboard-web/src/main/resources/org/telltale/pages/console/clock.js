import { readLocal, writeLocal } from "../shared/storage.js";

const SYNC_MS = 30_000;
const TRIES = 3;
const HAS_OFFSET = /(Z|[-+]\d\d:\d\d)$/;

/** How far the server's clock is ahead of this tablet's. It is remembered for a reload out of coverage. */
let skewMs = Number(readLocal("skew"));

/** The quickest of a few round trips says most, and the server answered about half way through it. */
async function synchronise() {
  let quickestMs = 2000;
  for (let i = 0; i < TRIES; i++) {
    const askedMs = Date.now();
    const answer = await fetch("/api/time", { signal: AbortSignal.timeout(quickestMs + 500) })
      .then((response) => response.json())
      .catch(() => null);
    const tookMs = Date.now() - askedMs;
    if (answer?.time && tookMs <= quickestMs) {
      quickestMs = tookMs;
      skewMs = Date.parse(answer.time) - askedMs - tookMs / 2;
      writeLocal("skew", String(skewMs));
    }
  }
}

/** Resolves once the clock has been set for the first time, or has failed to be. */
export function startClockSync() {
  setInterval(synchronise, SYNC_MS);
  document.addEventListener("visibilitychange", synchronise);
  return synchronise();
}

export const serverNow = () => Date.now() + skewMs;

/**
 * To the nearest second.
 * @param {number} timeMs
 */
export const isoSeconds = (timeMs) => new Date(Math.round(timeMs / 1000) * 1000).toISOString().replace(".000", "");

/**
 * The time of day in the regatta's zone.
 * @param {string} zone
 * @param {number | string} time
 */
export function clock(zone, time) {
  if (typeof time === "string" && !HAS_OFFSET.test(time)) {
    return time.slice(11, 19);
  }
  return new Date(time).toLocaleTimeString("en-GB", { timeZone: zone });
}

/**
 * The date in the regatta's zone, as a date field holds it.
 * @param {string} zone
 * @param {number} timeMs
 */
export const dateIn = (zone, timeMs) => new Date(timeMs).toLocaleDateString("sv-SE", { timeZone: zone });

/**
 * A time that was typed has no offset, and is in the regatta's zone wherever the tablet believes itself to be.
 * @param {string} zone
 * @param {string} time
 */
export function withOffset(zone, time) {
  if (HAS_OFFSET.test(time)) {
    return time;
  }
  const wallMs = Date.parse(`${time}Z`);
  const offsetMs = (/** @type {number} */ ms) => Date.parse(`${dateIn(zone, ms)}T${clock(zone, ms)}Z`) - ms;
  return isoSeconds(wallMs - offsetMs(wallMs - offsetMs(wallMs)));
}
