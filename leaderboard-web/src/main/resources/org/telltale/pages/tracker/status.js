/** @import { FixQueue } from "./fix-queue.js" */
/** @import { Receiver } from "./receiver.js" */
import { t } from "../i18n/words.js";

export const LOST_MS = 15_000;
/** In weak coverage a request hangs, and only the queue shows it. */
const BEHIND = 4;

/** @type {Record<string, string>} */
const REJECTED = {
  inaccurate: t`The position is too rough to use. Turn on precise location for this browser, and give the phone a view of the sky.`,
  future: t`This phone's clock is ahead, so its fixes are not used. Set its date and time to automatic.`,
};

/**
 * What the page tells the sailor. Where several things are wrong, it names the one to mend first.
 * @param {Receiver} receiver
 * @param {FixQueue} queue
 * @param {boolean} ashore
 * @returns {[good: boolean, title: string, advice: string]}
 */
export function trackingStatus(receiver, queue, ashore) {
  if (receiver.state === "insecure") {
    return [
      false,
      t`The browser withholds the position`,
      t`It gives it only to pages that begin with https. Use one of the apps below, or ask the organiser for a secure address.`,
    ];
  }
  if (receiver.state === "denied") {
    return [
      false,
      t`The browser withholds the position`,
      t`Allow location for this site, and for the browser in the phone's settings. Then start again.`,
    ];
  }
  if (receiver.state === "off") {
    return [
      false,
      t`Not tracking`,
      queue.waiting.length
        ? t`Keep this page open until the queue is empty.`
        : t`Start before you leave the harbour, and stop when you have finished.`,
    ];
  }
  if (receiver.state === "starting") {
    return [false, t`Waiting for a position`, t`If the browser asks, allow it to use your location.`];
  }
  if (receiver.state === "unavailable" || receiver.silentMs > LOST_MS) {
    return [false, t`No position`, t`The phone gives none. Check that location is on, and give it a view of the sky.`];
  }
  if (queue.link === "refused") {
    return [false, t`The key is refused`, t`Ask the race committee for a new code.`];
  }
  if (queue.link === "offline" || queue.waiting.length > BEHIND) {
    return [true, t`Tracking, out of coverage`, t`The fixes are kept, and go when the server can be reached.`];
  }
  const reason = queue.rejected.split(",")[0];
  const problem = ashore
    ? t`The race committee has taken this tracker off its boat.`
    : reason && (REJECTED[reason] ?? t`The phone's position makes no sense to the server.`);
  return problem
    ? [false, t`Fixes are not being used`, problem]
    : [true, t`Tracking`, t`The server has your position.`];
}
