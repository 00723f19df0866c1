/** @import { Signal } from "./types.js" */
import { t } from "../i18n/words.js";
import { shortDuration } from "../shared/format.js";

/** @type {Record<string, (left: string) => string>} */
const WORDING = {
  warning: (left) => t`Warning signal: class flag up in ${left}`,
  preparatory: (left) => t`Preparatory flag up in ${left}`,
  "one-minute": (left) => t`Preparatory flag down in ${left}`,
  starting: (left) => t`Start: class flag down in ${left}`,
};

/**
 * From the first signal to the gun.
 * @param {Signal[]} signals
 */
export const sequenceMs = (signals) => 1000 * Math.max(...signals.map(({ secondsBefore }) => secondsBefore));

/**
 * When the start is, if the sequence begins now or at the next full minute that leaves 15 s to get ready.
 * @param {Signal[]} signals
 * @param {number} nowMs
 * @param {string} when "now" or "minute"
 */
export function sequenceStartMs(signals, nowMs, when) {
  const warningMs = when === "now" ? nowMs : Math.ceil((nowMs + 15_000) / 60_000) * 60_000;
  return warningMs + sequenceMs(signals);
}

/**
 * Rounded up, so that zero comes with the gun. It is below zero after the start.
 * @param {string} start ISO 8601
 * @param {number} nowMs
 */
export const secondsToStart = (start, nowMs) => Math.ceil((Date.parse(start) - nowMs) / 1000);

/**
 * A short tone in each of the five seconds before any class's signal, a long one with it, and otherwise null.
 * @param {Signal[]} signals
 * @param {number[]} lefts each class's seconds to its start
 */
export function toneAt(signals, lefts) {
  const toEach = lefts.flatMap((left) => signals.map(({ secondsBefore }) => left - secondsBefore));
  const toSignal = Math.min(...toEach.filter((seconds) => seconds >= 0));
  if (toSignal === 0) {
    return { hertz: 520, seconds: 1 };
  }
  return toSignal <= 5 ? { hertz: 1040, seconds: 0.08 } : null;
}

/**
 * It is infinite once the class has started.
 * @param {Signal[]} signals
 * @param {number} left seconds to the start
 */
export const secondsToSignal = (signals, left) =>
  Math.min(...signals.map(({ secondsBefore }) => left - secondsBefore).filter((seconds) => seconds > 0));

/**
 * What comes next: a signal, or after the start the time limit.
 * @param {Signal[]} signals
 * @param {number} left seconds to the start
 * @param {number | undefined} limitMinutes
 */
export function countdownText(signals, left, limitMinutes) {
  const next = signals.find(({ secondsBefore }) => secondsBefore < left);
  if (next) {
    return WORDING[next.name]?.(shortDuration(left - next.secondsBefore));
  }
  return limitMinutes ? t`${shortDuration(Math.max(0, limitMinutes * 60 + left))} to the time limit` : t`Race time`;
}
