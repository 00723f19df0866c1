/** @import { RaceContext } from "../shared/types.js" */

import { t } from "../i18n/words.js";
import { boatName } from "../shared/format.js";
import { html, Notice } from "../shared/html.js";
import { useSlidingRows } from "./sliding-rows.js";

/**
 * The series as it would stand if every race ended as projected.
 * @param {{context: RaceContext, chosen: string | null}} props
 */
export function SeriesTable({ context, chosen }) {
  const { board, race } = context;
  const rows = board.series[race.class]?.rows ?? [];
  const body = useSlidingRows(JSON.stringify(rows.map((row) => row.boat)));
  const counted = rows[0]?.scores.map((score) => score.race) ?? [];
  if (counted.length === 0) {
    return html`<${Notice} title=${t`No race has been completed yet`} />`;
  }
  /** @param {string} raceId */
  const raceName = (raceId) => board.regatta.races.find(({ id }) => id === raceId)?.name ?? raceId;
  const projected = rows.some((row) => row.scores.some((score) => score.projected));
  const final = counted.every((id) => board.races[id]?.[race.class]?.finalAt);
  return html`<section class="card">
    <h3 class="padded">${projected ? t`The series as it would stand now` : t`The series`} <span class="pill">${projected ? t`Projected` : final ? t`Final` : t`Provisional`}</span></h3>
    <table>
      <thead><tr><th class="place">${t`Rank`}</th><th class="boat"><div class="series-line">
        <span>${t`Boat`}</span><span class="scores">${counted.map((id, index) => html`<abbr title=${raceName(id)}>${t`R${index + 1}`}</abbr>`)}</span>
      </div></th><th>${t`Total`}</th><th>${t`Net`}</th></tr></thead>
      <tbody ref=${body}>
        ${rows.map(
          (
            row,
          ) => html`<tr key=${row.boat} class="${row.rank === 1 ? "first" : ""} ${row.boat === chosen ? "chosen" : ""} ${projected ? "projected" : ""}">
          <td class="place"><b>${row.rank}</b></td>
          <th class="boat" scope="row"><div class="series-line"><span>${boatName(context, row.boat)}</span><span class="scores">
            ${row.scores.map((score) => {
              const text = `${score.projected ? "≈" : ""}${score.points}`;
              return html`<span title=${raceName(score.race)} class=${score.discarded ? "quiet" : null}>${score.discarded ? `(${text})` : text}${score.code && html`<small>${score.code}</small>`}</span>`;
            })}
          </span></div></th>
          <td class="quiet figure">${row.total}</td>
          <td class="figure"><strong>${row.net}</strong></td>
        </tr>`,
        )}
      </tbody>
    </table>
    <p class="footnote">${t`Discards are in brackets.`} ${projected && t`≈ Projected: she is still racing.`}</p>
  </section>`;
}
