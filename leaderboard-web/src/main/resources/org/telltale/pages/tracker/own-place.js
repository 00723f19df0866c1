/** @import { Board, Race, Row } from "../shared/types.js" */

import { t } from "../i18n/words.js";
import { useWatch } from "../live/watch.js";
import { deadline, gap } from "../shared/format.js";
import { html } from "../shared/html.js";

/**
 * A boat's own standing in each of her classes, from the given one on.
 * @param {{regattaId: string, boat: string, index?: number}} props
 */
export function OwnPlace({ regattaId, boat, index = 0 }) {
  const { board, race, state, now } = useWatch(regattaId, ({ regatta, races }) => {
    const hers = regatta.races.flatMap(({ id }) => races[id]?.[regatta.boats[boat]?.classes[index] ?? ""] ?? []);
    return hers.findLast(({ status }) => status === "racing") ?? hers.findLast(({ status }) => status === "finished");
  });
  const row = race?.rows[boat];
  const className = board?.regatta.classes.find(({ id }) => id === race?.class)?.name;
  return html`${row && html`<${Standing} board=${board} race=${race} row=${row} className=${className} nowMs=${now()} old=${state !== "live"} />`}
    ${board?.regatta.boats[boat]?.classes[index + 1] && html`<${OwnPlace} regattaId=${regattaId} boat=${boat} index=${index + 1} />`}`;
}

/** @param {{board: Board, race: Race, row: Row, className: string, nowMs: number, old: boolean}} props */
function Standing({ board, race, row, className, nowMs, old }) {
  const { lead, nextPlace } = row.timeToBeat ?? {};
  const facts = [
    [
      row.projected ? t`Projected place` : t`Place`,
      row.place ? t`${row.place} of ${Object.keys(race.rows).length}` : (row.code ?? "–"),
    ],
    [t`Behind the leader`, gap(row.gapSeconds)],
    [
      row.place === 1 ? t`To keep the lead, finish by` : t`To take the lead, finish by`,
      lead && deadline(race, lead, nowMs),
    ],
    [t`To gain a place, finish by`, nextPlace && nextPlace !== lead && deadline(race, nextPlace, nowMs)],
  ].filter(([, value]) => value);
  return html`<section class="card padded standing">
    <h3>${board.regatta.races.find(({ id }) => id === race.id)?.name} · ${className} ${old && html`<span class="tag">${t`Out of date`}</span>`}</h3>
    <dl>${facts.map(([name, value]) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>
  </section>`;
}
