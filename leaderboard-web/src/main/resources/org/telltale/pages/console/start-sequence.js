import { t } from "../i18n/words.js";
import { shortDuration } from "../shared/format.js";

/** RRS 26: the seconds before the start, and what is signalled then. */
const SIGNALS = /** @type {[number, (left: string) => string][]} */ ([
  [300, (left) => t`Warning signal: class flag up in ${left}`],
  [240, (left) => t`Preparatory flag up in ${left}`],
  [60, (left) => t`Preparatory flag down in ${left}`],
  [0, (left) => t`Start: class flag down in ${left}`],
]);

/**
 * When the start is, if the sequence begins now or at the next full minute that leaves 15 s to get ready.
 * @param {number} nowMs
 * @param {string} when "now" or "minute"
 */
export function sequenceStartMs(nowMs, when) {
  const warningMs = when === "now" ? nowMs : Math.ceil((nowMs + 15_000) / 60_000) * 60_000;
  return warningMs + 300_000;
}

/**
 * Rounded up, so that zero comes with the gun. It is below zero after the start.
 * @param {string} start ISO 8601
 * @param {number} nowMs
 */
export const secondsToStart = (start, nowMs) => Math.ceil((Date.parse(start) - nowMs) / 1000);

/**
 * A short tone in each of the five seconds before a signal, a long one with it, and otherwise null.
 * @param {number} left seconds to the start
 */
export function toneAt(left) {
  const toSignal = Math.min(...SIGNALS.map(([at]) => left - at).filter((seconds) => seconds >= 0));
  if (toSignal === 0) {
    return { hertz: 520, seconds: 1 };
  }
  return toSignal <= 5 ? { hertz: 1040, seconds: 0.08 } : null;
}

/**
 * What comes next: a signal, or after the start the time limit.
 * @param {number} left seconds to the start
 * @param {number | undefined} limitMinutes
 */
export function countdownText(left, limitMinutes) {
  const next = SIGNALS.find(([at]) => at < left);
  if (next) {
    return next[1](shortDuration(left - next[0]));
  }
  return limitMinutes ? t`${shortDuration(Math.max(0, limitMinutes * 60 + left))} to the time limit` : t`Race time`;
}
