/** @import { RaceContext, Wind } from "./types.js" */

import { t } from "../i18n/words.js";
import { degrees, knots, legsDone, timeOfDay } from "./format.js";
import { html } from "./html.js";

export const WIND_SOURCES = {
  committee: t`from the committee`,
  sensors: t`measured`,
  inferred: t`inferred from the fleet`,
};

/**
 * The sensors' means, the oldest first.
 * @param {RaceContext} context
 */
function readings({ race }) {
  return Object.entries(race.wind).sort(([one], [other]) => Date.parse(one) - Date.parse(other));
}

/**
 * The newest measured wind, or else that of the leg which the leading boat is on.
 * @param {RaceContext} context
 * @returns {{directionDeg?: number, speedKt: number | null, source: string} | null}
 */
export function latestWind(context) {
  const measured = readings(context).at(-1);
  if (measured) {
    return { ...measured[1], source: t`at ${timeOfDay(measured[0]).slice(0, 5)}` };
  }
  const { legs } = context.race;
  const leg = legs[Math.min(legs.length - 1, Math.max(0, ...context.rows.map(legsDone)))];
  return leg?.windSource && leg.windDirectionDeg != null
    ? { directionDeg: leg.windDirectionDeg, speedKt: leg.windSpeedKt, source: WIND_SOURCES[leg.windSource] }
    : null;
}

/**
 * Points the way that the wind blows.
 * @param {{directionDeg: number}} props
 */
export function WindArrow({ directionDeg }) {
  return html`<svg class="wind-arrow" viewBox="-20 -20 40 40" aria-hidden="true">
    <circle r="19" /><path d="M0 13 8 0H2.5V-13h-5V0H-8z" transform="rotate(${directionDeg})" />
  </svg>`;
}

/** @param {{context: RaceContext}} props */
export function WindCard({ context }) {
  const wind = latestWind(context);
  const [speed, from] = [knots(wind?.speedKt), degrees(wind?.directionDeg)];
  const history = readings(context);
  const directed = history.filter(([, mean]) => mean.directionDeg !== undefined);
  const nowDeg = directed.at(-1)?.[1].directionDeg ?? 0;
  return html`<section class="card padded wind" aria-label=${t`Wind`}>
    <div class="wind-now">
      ${wind?.directionDeg !== undefined && html`<${WindArrow} directionDeg=${wind.directionDeg} />`}
      <div>
        <strong>${speed && from ? t`${speed} from ${from}` : from ? t`From ${from}` : speed || t`No wind data`}</strong>
        <small>${wind ? t`Wind ${wind.source}` : t`No sensor has reported.`}</small>
      </div>
    </div>
    ${history.length > 1 && html`<${Trace} name=${t`Speed`} history=${history} label=${knots} value=${(/** @type {Wind} */ mean) => mean.speedKt} />`}
    ${
      directed.length > 1 &&
      html`<${Trace} name=${t`Direction`} history=${directed} label=${(/** @type {number} */ value) => degrees(value + 360)}
        value=${(/** @type {Wind} */ mean) => nowDeg + (((mean.directionDeg ?? 0) - nowDeg + 540) % 360) - 180} />`
    }
  </section>`;
}

/** @param {{name: string, history: [string, Wind][], value: (mean: Wind) => number, label: (value: number) => string}} props */
function Trace({ name, history, value, label }) {
  const times = history.map(([time]) => Date.parse(time));
  const values = history.map(([, mean]) => value(mean));
  const [least, most, began, ended] = [
    Math.min(...values),
    Math.max(...values),
    Math.min(...times),
    Math.max(...times),
  ];
  const points = history.map(([time, mean]) => {
    const height = most > least ? (value(mean) - least) / (most - least) : 0.5;
    return `${(100 * (Date.parse(time) - began)) / (ended - began)},${95 - 90 * height}`;
  });
  return html`<figure>
    <figcaption>${name} <small>${t`${label(least)} to ${label(most)}, since ${timeOfDay(history[0]?.[0]).slice(0, 5)}`}</small></figcaption>
    <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true"><polyline points=${points.join(" ")} /></svg>
  </figure>`;
}
