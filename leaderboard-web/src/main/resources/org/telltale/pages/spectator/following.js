/** @import { Board, RaceContext } from "../shared/types.js" */

import { t } from "../i18n/words.js";
import { Choice, go } from "../shared/address.js";
import { boatName, gap, progress, signal } from "../shared/format.js";
import { html } from "../shared/html.js";
import { readLocal, writeLocal } from "../shared/storage.js";
import { Countdown } from "./countdown.js";

/**
 * This device remembers her for the next visit.
 * @param {Board} board
 * @param {string | null} boat
 * @param {Record<string, string | null>} [more] other changes to the address
 */
export function follow(board, boat, more = {}) {
  writeLocal(`followed.${board.regatta.id}`, boat);
  go({ boat, ...more }, "replaceState");
}

/**
 * The boat that the address names, or else the one that this device follows.
 * @param {Board} board
 * @param {URLSearchParams} query
 */
export function followed(board, query) {
  return query.get("boat") ?? readLocal(`followed.${board.regatta.id}`);
}

/** For a button that is about to go, so that the keyboard does not start again from the top. */
export function focusControls() {
  /** @type {HTMLElement | null} */ (document.querySelector(".controls"))?.focus({ preventScroll: true });
}

/**
 * The followed boat, wherever her row has gone.
 * @param {{context: RaceContext, boat: string}} props
 */
export function Followed({ context, boat }) {
  const row = context.race.rows[boat];
  if (!row) {
    return null;
  }
  const stop = () => {
    focusControls();
    follow(context.board, null, { class: context.race.class, vs: null });
  };
  const placed = context.rows.filter((each) => each.place).length;
  const facts = [
    row.place
      ? row.projected
        ? t`Projected place ${row.place} of ${placed}`
        : t`Place ${row.place} of ${placed}`
      : row.code,
    gap(row.gapSeconds),
    progress(context, row),
    signal(row),
  ];
  return html`<section class="followed-boat" aria-label=${t`The boat that you follow`}>
    <div class="who"><strong>${boatName(context, boat)}</strong><small>${facts.filter(Boolean).join(" · ")}</small><${Countdown} context=${context} row=${row} /></div>
    ${context.race.status !== "scheduled" && html`<${Choice} to=${{ view: "boat", boat }} current=${false}>${t`Why?`}<//>`}
    <button type="button" aria-label=${t`Stop following`} onClick=${stop}>×</button>
  </section>`;
}
