/** @import { Phrase } from "../i18n/words.js" */
/** @import { RaceContext, Split } from "../shared/types.js" */

import { said, t } from "../i18n/words.js";
import { addressOf, useRaceDocument } from "../live/race-documents.js";
import { Choice, go } from "../shared/address.js";
import { boatName, outcome } from "../shared/format.js";
import { Gain, html, Loading, Notice } from "../shared/html.js";

/** @typedef {{name: string, namePhrase?: Phrase, method: string, official: boolean, rows: (Split & {boat: string, change: number})[]}} Trial */

/** @param {Trial} trial */
const nameOf = ({ name, namePhrase }) => said(namePhrase ?? name);

/**
 * The same race under the other handicaps that the boats' ratings allow.
 * @param {{context: RaceContext, chosen: string | null, method: string | null}} props
 */
export function MethodsView({ context, chosen, method }) {
  /** @type {{json: {races: {methods: Trial[]}[]} | null, failed: boolean}} */
  const { json, failed } = useRaceDocument(context, addressOf(context, "methods"));
  const [official, ...others] = json?.races[0]?.methods ?? [];
  const shown =
    others.find(({ name }) => name === method) ?? others.find((trial) => trial.method !== "scratch") ?? others[0];
  if (!json) {
    return html`<${Loading} failed=${failed} />`;
  }
  if (!official || !shown) {
    return html`<${Notice} title=${t`These boats have no ratings for another handicap`} />`;
  }
  /** @param {Trial} trial */
  const winner = ({ rows }) => (rows[0] ? boatName(context, rows[0].boat) : "–");
  const places = new Map(official.rows.map((row) => [row.boat, row.place]));
  return html`<nav class="card trials" aria-label=${t`Handicap`}>
      <p><span>${nameOf(official)} <span class="tag">${t`Official`}</span></span><small>${t`First: ${winner(official)}`}</small></p>
      ${others.map((trial) => html`<${Choice} key=${trial.name} to=${{ method: trial.name }} current=${trial === shown}>${nameOf(trial)}<small>${t`First: ${winner(trial)}`}</small><//>`)}
    </nav>
    <section class="card">
      <h3 class="padded">${nameOf(shown)} <span class="pill odd">${t`Unofficial`}</span></h3>
      <p class="tight padded"><select aria-label=${t`Handicap`} onChange=${(/** @type {{currentTarget: HTMLSelectElement}} */ event) => go({ method: event.currentTarget.value })}>
        ${others.map((trial) => html`<option value=${trial.name} selected=${trial === shown}>${nameOf(trial)}</option>`)}
      </select></p>
      <p class="warning">${t`For interest only. The result stands as the sailing instructions score it.`}</p>
      <table>
        <thead><tr><th class="place">${t`Place`}</th><th class="boat">${t`Boat`}</th><th>${shown.method === "rpo" ? t`Speed ratio` : shown.method === "scratch" ? t`Time` : t`Corrected`}</th><th class="wraps">${t`Official place`}</th></tr></thead>
        <tbody>${shown.rows.map((row) => {
          const projected = context.race.rows[row.boat]?.projected;
          return html`<tr key=${row.boat} class="${row.boat === chosen ? "chosen" : ""} ${projected ? "projected" : ""}">
            <td class="place"><b>${row.place}</b></td>
            <th class="boat" scope="row">${boatName(context, row.boat)}<${Gain} places=${row.change} /></th>
            <td class="figure">${projected && "≈\u2009"}${outcome(row)}</td><td>${places.get(row.boat) ?? "–"}</td>
          </tr>`;
        })}</tbody>
      </table>
    </section>`;
}
