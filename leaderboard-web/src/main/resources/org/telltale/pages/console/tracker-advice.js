/** @import { RaceEditor } from "./types.js" */

import { phrase, t } from "../i18n/words.js";
import { boatName, markName, timeOfDay } from "../shared/format.js";
import { html } from "../shared/html.js";
import { Card } from "./form.js";
import { withPending } from "./pending.js";

/**
 * @param {number} metres
 * @param {number} uncertaintyM
 */
const measured = (metres, uncertaintyM) => t`${metres}\u00a0m ±\u00a0${uncertaintyM}\u00a0m`;

/**
 * Boats that look to have been over the line, or to have missed a mark.
 * @param {{editor: RaceEditor}} props
 */
export function TrackerAdvice({ editor }) {
  const { advice, board } = editor;
  const race = withPending(editor, editor.race);
  const waypoints = board.regatta.races.find(({ id }) => id === race.id)?.waypoints ?? [];
  const findings = [
    ...(advice?.earlyStarts ?? []).map(({ boat, overM, uncertaintyM, startedAgain }) => ({
      boat,
      code: "OCS",
      text: [
        overM > uncertaintyM
          ? t`Probably over the line at the gun, by ${measured(overM, uncertaintyM)}.`
          : t`Perhaps over the line at the gun, by ${measured(overM, uncertaintyM)}.`,
        startedAgain ? t`She crossed again at ${timeOfDay(startedAgain)}.` : "",
      ]
        .join(" ")
        .trim(),
    })),
    ...(advice?.missedMarks ?? []).map(({ boat, waypoint, wrongSide, nearestM, uncertaintyM }) => ({
      boat,
      code: "NSC",
      text: wrongSide
        ? t`Seems to have passed on the wrong side of ${markName(board, waypoints[waypoint])} on leg ${waypoint}, by ${measured(nearestM, uncertaintyM)}.`
        : t`Seems to have missed ${markName(board, waypoints[waypoint])} on leg ${waypoint}, by ${measured(nearestM, uncertaintyM)}.`,
    })),
  ];
  return (
    findings.length > 0 &&
    html`<${Card} title=${t`What the trackers suggest`}>
    <ul class="items">${findings.map(({ boat, code, text }) => {
      const entered = race.rows[boat]?.entered?.code;
      const score = () =>
        editor.queue(
          { action: "code", race: race.id, classes: [race.class], boat, code },
          phrase`Scored ${boatName(editor, boat)} ${code} in ${editor.name}`,
        );
      return html`<li><span class="who"><strong>${boatName(editor, boat)}</strong><small>${text}</small></span>
        ${entered ? html`<span class="tag">${entered}</span>` : html`<button type="button" aria-label=${t`Score ${boatName(editor, boat)} ${code}`} onClick=${score}>${t`Score ${code}`}</button>`}</li>`;
    })}</ul>
    <p class="footnote">${t`This is advice. GPS does not know where her bow is, so go by what the committee saw.`}</p>
  <//>`
  );
}
