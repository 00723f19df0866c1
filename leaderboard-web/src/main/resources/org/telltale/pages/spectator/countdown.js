/** @import { Row, RaceContext } from "../shared/types.js" */

import { t } from "../i18n/words.js";
import { boatName, shortDuration } from "../shared/format.js";
import { html } from "../shared/html.js";

/**
 * How long she has left to beat a boat that is home.
 * @param {{context: RaceContext, row: Row}} props
 */
export function Countdown({ context, row }) {
  const finisher = row.timeToBeat?.finisher;
  if (!finisher) {
    return null;
  }
  const left = Math.ceil((Date.parse(finisher.by) - context.now()) / 1000);
  const rival = boatName(context, finisher.boat);
  return left >= 0
    ? html`<small class="to-beat" role="timer">${t`${shortDuration(left)} left to beat ${rival}`}</small>`
    : html`<small>${t`Too late to beat ${rival}`}</small>`;
}
