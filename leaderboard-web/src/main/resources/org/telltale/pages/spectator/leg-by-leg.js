/** @import { Leg, RaceContext, Split } from "../shared/types.js" */

import { t } from "../i18n/words.js";
import { Choice } from "../shared/address.js";
import {
  boatName,
  degrees,
  gap,
  knots,
  markName,
  miles,
  outcome,
  outcomeName,
  shortDuration,
} from "../shared/format.js";
import { Gain, html, Notice } from "../shared/html.js";
import { WIND_SOURCES } from "../shared/wind-card.js";

/**
 * The course, and the results at each mark.
 * @param {{context: RaceContext, chosen: string | null, leg: number}} props legs are numbered from 1
 */
export function LegByLeg({ context, chosen, leg }) {
  const numbers = context.outline.waypoints.slice(1).map((_, index) => index + 1);
  const shown = numbers.includes(leg) ? leg : Math.max(1, ...context.rows.map((row) => row.atMarks.length));
  return html`${
    numbers.length > 0 &&
    html`<section class="card">
      <nav class="segments padded" aria-label=${t`Leg`}>
        ${numbers.map((number) => html`<${Choice} to=${{ leg: String(number) }} current=${number === shown}><span><span class="roomy">${t`Leg`} </span>${number}</span><//>`)}
      </nav>
      <${AtMark} context=${context} chosen=${chosen} leg=${shown} />
    </section>`
  }
    <${Course} legs=${context.race.legs} />`;
}

/** @param {{context: RaceContext, chosen: string | null, leg: number}} props */
function AtMark({ context, chosen, leg }) {
  const { waypoints } = context.outline;
  const mark = leg === waypoints.length - 1 ? t`the finish` : markName(context.board, waypoints[leg]);
  const rounded = context.rows
    .map((row) => ({
      boat: row.boat,
      before: row.atMarks[leg - 2],
      at: row.atMarks[leg - 1],
      alone: row.onLegs[leg - 1],
    }))
    .filter(({ at }) => at?.elapsedSeconds != null)
    .sort((one, other) => (one.at?.place ?? Number.MAX_VALUE) - (other.at?.place ?? Number.MAX_VALUE));
  if (rounded.length === 0) {
    return html`<${Notice} title=${t`No boat has been timed at ${mark} yet`} />`;
  }
  const best = rounded[0]?.at?.correctedSeconds;
  const pcs = context.race.method === "pcs";
  /** @param {Split | undefined} split */
  const behind = (split) => (best == null || split?.place == null ? "" : gap((split.correctedSeconds ?? best) - best));
  return html`<table>
    <thead>
      <tr class="groups roomy"><th colspan=${pcs ? 4 : 3}>${t`The race to ${mark}`}</th><th class="apart" colspan="4">${t`This leg alone`}</th></tr>
      <tr class="groups tight"><th colspan="3">${t`The race to ${mark}`}</th><th class="apart">${t`Leg alone`}</th></tr>
      <tr>
        <th class="place">${t`Place`}</th>
        <th class="boat">${t`Boat`}</th>
        ${pcs && html`<th class="roomy">${t`Implied wind`}</th>`}
        <th>${outcomeName(context)}</th>
        <th class="apart">${t`Place`}</th>
        <th class="roomy">${t`Elapsed`}</th>
        ${pcs && html`<th class="roomy">${t`Implied wind`}</th>`}
        ${context.race.method !== "scratch" && html`<th class="roomy">${outcomeName(context)}</th>`}
      </tr>
    </thead>
    <tbody>
      ${rounded.map(
        ({
          boat,
          before,
          at,
          alone,
        }) => html`<tr key=${boat} class=${boat === chosen ? "chosen" : at?.place === 1 ? "first" : null}>
        <td class="place"><b>${at?.place ?? "–"}</b></td>
        <th class="boat" scope="row">${boatName(context, boat)}<${Gain} places=${before?.place && at?.place ? before.place - at.place : 0} />
          <small>${pcs && html`<span class="tight">${knots(at?.impliedWindKt)}</span>`}</small>
        </th>
        ${pcs && html`<td class="roomy">${knots(at?.impliedWindKt)}</td>`}
        <td><strong>${outcome(at)}</strong><small>${behind(at)}</small></td>
        <td class="apart"><strong>${alone?.place}</strong>
          <small class="tight">${outcome(alone, shortDuration)}</small>
        </td>
        <td class="roomy quiet">${shortDuration(alone?.elapsedSeconds)}</td>
        ${pcs && html`<td class="roomy">${knots(alone?.impliedWindKt)}</td>`}
        ${context.race.method !== "scratch" && html`<td class="roomy">${outcome(alone, shortDuration)}</td>`}
      </tr>`,
      )}
    </tbody>
  </table>`;
}

/** @param {{legs: Leg[]}} props */
function Course({ legs }) {
  return html`<section class="card">
    <h3 class="padded">${t`The course as scored`}</h3>
    <table>
      <thead><tr><th class="place">${t`Leg`}</th><th>${t`Length`}</th><th>${t`Bearing`}</th><th>${t`Wind`}</th></tr></thead>
      <tbody>
        ${legs.map(
          (leg, index) => html`<tr>
          <th class="place" scope="row">${index + 1}</th>
          <td>${miles(leg.distanceNm)}</td>
          <td>${degrees(leg.bearingDeg)}</td>
          <td>${degrees(leg.windDirectionDeg)} ${knots(leg.windSpeedKt)}
            <small class="wraps">${leg.windSource ? WIND_SOURCES[leg.windSource] : t`not known`}</small>
            ${leg.currentKt && html`<small class="wraps">${t`current ${knots(leg.currentKt)} towards ${degrees(leg.currentTowardDeg)}`}</small>`}
          </td>
        </tr>`,
        )}
      </tbody>
    </table>
  </section>`;
}
