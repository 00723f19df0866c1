/** @import { RaceEditor, Weather } from "./types.js" */

import { said, t } from "../i18n/words.js";
import { write } from "../shared/committee-requests.js";
import { degrees, knots, median, timeOfDay } from "../shared/format.js";
import { html } from "../shared/html.js";
import { WindArrow } from "../shared/wind-card.js";
import { WindForm } from "../shared/wind-form.js";
import { ALERTS, Readings, windOf } from "./alerts.js";
import { Card, Field, Fold, Form } from "./form.js";
import { LimitChart } from "./wind-chart.js";
import { Sensors } from "./wind-sensors.js";

/** @type {Record<keyof Weather["limits"], string>} */
const LIMITS = {
  startLeastKt: t`Least to start, kt`,
  startMostKt: t`Most to start, kt`,
  raceLeastKt: t`Least to race, kt`,
  raceMostKt: t`Most to race, kt`,
  shiftDeg: t`Shift on the first beat, °`,
  offAxisDeg: t`Off the axis later, °`,
  latePercent: t`Fleet late, %`,
  beforeStartMinutes: t`Watch before the start, min`,
  longMeanMinutes: t`Long mean, min`,
  shortMeanMinutes: t`Short mean, min`,
  means: t`Short means beyond a limit`,
  withinMinutes: t`Within, min`,
  silenceMinutes: t`Sensor silent for, min`,
};

/**
 * The shorter way, positive to the right.
 * @param {number} fromDeg
 * @param {number} toDeg
 */
const turn = (fromDeg, toDeg) => ((toDeg - fromDeg + 540) % 360) - 180;

/**
 * The limits that apply at this stage of the race, each with the figure that it is held against.
 * @param {RaceEditor} editor
 * @param {Weather} weather
 * @returns {{name: string, value: number, limit: number, unit: string, least?: boolean}[]}
 */
export function gaugesOf(
  { race, now, written },
  { limits, shortMean, longMean, startDirectionDeg, axisDeg, latePercent },
) {
  const racing = Date.parse(race.start ?? "") <= now() && !race.finalAt;
  if (racing && written.offshore) {
    return [];
  }
  const mean = racing ? shortMean : longMean;
  const rounded = Object.values(race.rows).some((row) => row.atMarks.length > 0);
  const offAxis =
    axisDeg !== null && longMean?.directionDeg != null ? Math.abs(turn(axisDeg, longMean.directionDeg)) : null;
  const toWindward =
    Math.abs(turn(axisDeg ?? startDirectionDeg ?? 0, startDirectionDeg ?? longMean?.directionDeg ?? 0)) <= 45;
  return [
    mean && {
      name: racing ? t`Least wind to race` : t`Least wind to start`,
      value: mean.speedKt,
      limit: racing ? limits.raceLeastKt : limits.startLeastKt,
      unit: `\u00a0${t`kt`}`,
      least: true,
    },
    mean && {
      name: racing ? t`Most wind to race` : t`Most wind to start`,
      value: mean.speedKt,
      limit: racing ? limits.raceMostKt : limits.startMostKt,
      unit: `\u00a0${t`kt`}`,
    },
    racing &&
      !rounded &&
      toWindward &&
      startDirectionDeg !== null &&
      shortMean?.directionDeg != null && {
        name: t`Shift since the start`,
        value: Math.abs(turn(startDirectionDeg, shortMean.directionDeg)),
        limit: limits.shiftDeg,
        unit: "°",
      },
    (!racing || rounded) &&
      toWindward &&
      offAxis !== null && { name: t`Wind off the axis`, value: offAxis, limit: limits.offAxisDeg, unit: "°" },
    latePercent !== null && {
      name: t`Fleet to miss the time limit`,
      value: latePercent,
      limit: limits.latePercent,
      unit: "\u00a0%",
    },
  ].filter((gauge) => gauge !== null && gauge !== false);
}

/** @param {{editor: RaceEditor, weather: Weather}} props */
function Gauges({ editor, weather }) {
  const mean = weather.shortMean;
  const racing = Object.values(editor.race.rows).filter((row) => row.status === "racing");
  const impliedKt = median(racing.flatMap((row) => row.impliedWindKt ?? []));
  const leg = editor.race.legs[Math.max(-1, ...racing.map((row) => row.atMarks.length))];
  const fleet = [
    impliedKt && t`${knots(impliedKt)} implied by its speed so far`,
    leg?.windSource === "inferred" && t`${degrees(leg.windDirectionDeg)} inferred from its angles`,
  ].filter(Boolean);
  /** @param {number} value */
  const figure = (value) => Number(value.toFixed(1));
  return html`<div class="padded wind-now">
      ${mean?.directionDeg != null && html`<${WindArrow} directionDeg=${mean.directionDeg} />`}
      <div><strong>${mean ? windOf(mean) : t`No wind is being measured`}</strong>
        <small>${mean ? t`Measured: the ${weather.limits.shortMeanMinutes}-minute mean, at 5 m above the water` : t`Connect a sensor, or type the wind in under Wind. No data is not a calm.`}</small>
        ${fleet.length > 0 && html`<small>${t`From the fleet: ${fleet.join(", ")}`}</small>`}</div>
    </div>
    <ul class="gauges">${gaugesOf(editor, weather).map(({ name, value, limit, unit, least }) => {
      const room = least ? value - limit : limit - value;
      const used = Math.min(1, least ? limit / Math.max(value, 0.01) : value / Math.max(limit, 0.01));
      const margin = figure(Math.abs(room)) + unit;
      return html`<li class=${room < 0 ? "beyond" : used > 0.8 ? "near" : null}>
        <span>${name}, ${limit}${unit}</span><b>${room < 0 ? t`${margin} beyond` : t`${margin} to spare`}</b>
        <i><i style=${{ width: `${100 * used}%` }} /></i>
      </li>`;
    })}</ul>`;
}

/** @param {{editor: RaceEditor}} props */
export function WindSummary({ editor }) {
  return (
    editor.advice && html`<${Card} title=${t`Wind`}><${Gauges} editor=${editor} weather=${editor.advice.weather} /><//>`
  );
}

/** @param {{editor: RaceEditor}} props */
export function WindLimits({ editor }) {
  const weather = editor.advice?.weather;
  if (!weather) {
    return html`<${Card} title=${t`Wind`}><p class="padded quiet">${t`Loading the wind…`}</p><//>`;
  }
  const { limits, history } = weather;
  const nowMs = editor.now();
  const marks = editor.race.start ? [[Date.parse(editor.race.start), t`Start`]] : [];
  const directed = history.filter((mean) => mean.directionDeg !== null);
  const rounded = Object.values(editor.race.rows).some((row) => row.atMarks.length > 0);
  const fromStart = !rounded && weather.startDirectionDeg !== null;
  const middleDeg = (fromStart ? weather.startDirectionDeg : weather.axisDeg) ?? directed.at(-1)?.directionDeg ?? 0;
  const limitDeg = fromStart ? limits.shiftDeg : limits.offAxisDeg;
  const turns = directed.map((mean) => [Date.parse(mean.until), turn(middleDeg, Number(mean.directionDeg))]);
  const widestDeg = Math.max(limitDeg, ...turns.map(([, deg]) => Math.abs(Number(deg)))) + 10;
  const strongestKt = Math.max(8, ...history.map((mean) => mean.speedKt));
  /** @param {{speedKt: string, directionDeg: string}} wind */
  const send = (wind) =>
    write(
      "POST",
      `${editor.api}/wind`,
      JSON.stringify({ id: "hand", time: new Date(editor.now()).toISOString(), ...wind }),
    );
  return html`<${Card} title=${t`Wind against the limits`}>
      <${Gauges} editor=${editor} weather=${weather} />
      ${
        history.length > 0 &&
        html`<${LimitChart} title=${t`Speed`} nowMs=${nowMs} marks=${marks} range=${[0, strongestKt > limits.startMostKt * 0.6 ? Math.max(strongestKt, limits.raceMostKt) * 1.12 : strongestKt * 1.4]}
          points=${history.map((mean) => [Date.parse(mean.until), mean.speedKt])}
          lines=${[
            ...[limits.raceLeastKt, limits.raceMostKt].map((kt) => [kt, t`${kt} kt to race`]),
            ...[limits.startLeastKt, limits.startMostKt].map((kt) => [kt, t`${kt} kt to start`]),
            ...[10, 20]
              .filter((kt) => kt > limits.startLeastKt + 3 && kt < limits.startMostKt - 3)
              .map((kt) => [kt, t`${kt} kt`]),
          ]} />
        <${LimitChart} title=${t`Direction, with right at the top`} nowMs=${nowMs} marks=${marks} range=${[-widestDeg, widestDeg]} points=${turns}
          lines=${[[limitDeg, degrees(middleDeg + limitDeg)], [0, fromStart ? t`${degrees(middleDeg)} at the start` : weather.axisDeg === null ? degrees(middleDeg) : t`${degrees(middleDeg)} the axis`], [-limitDeg, degrees(middleDeg - limitDeg + 360)]]} />`
      }
      <${Fold} title=${t`Change the limits`} content=${(/** @type {() => void} */ close) => html`<${LimitsForm} editor=${editor} limits=${limits} done=${close} />`} />
      <${Fold} title=${t`Sensors`} content=${() => html`<${Sensors} editor=${editor} heard=${weather.heard} />`} />
    <//>
    <${WindForm} send=${send} />
    ${weather.typed?.length ? html`<${TypedWinds} editor=${editor} typed=${weather.typed} />` : null}`;
}

/** @param {{editor: RaceEditor, limits: Weather["limits"], done: () => void}} props */
function LimitsForm({ editor, limits, done }) {
  /** @param {import("./form.js").Typed} typed */
  const decision = (typed) => ({
    action: "set-limits",
    ...typed.changed(Object.fromEntries(Object.keys(LIMITS).map((name) => [name, typed.number(name)]))),
  });
  return html`<${Form} editor=${editor} label=${t`Save the limits`} decision=${decision} done=${done}>
    <p class="quiet">${t`They hold for every race. An empty field goes back to the usual figure.`}</p>
    ${Object.entries(LIMITS).map(([name, label]) => html`<${Field} name=${name} label=${label} figure value=${limits[/** @type {keyof typeof LIMITS} */ (name)]} />`)}
  <//>`;
}

/** @param {{editor: RaceEditor, typed: NonNullable<Weather["typed"]>}} props */
function TypedWinds({ editor, typed }) {
  return html`<${Card} title=${t`Winds that were typed in`}><ul class="items">${typed.toReversed().map(
    (wind) => html`<li key=${wind.time}><span class="who"><strong>${windOf(wind)}</strong>
        <small>${timeOfDay(wind.time)}${wind.withdrawn && ` · ${t`taken back, and not counted`}`}</small>
        ${wind.differs && !wind.withdrawn && html`<span class="problem" role="alert">${t`This differs greatly from the sensors. Is it a slip?`}</span>`}</span>
      <button type="button" onClick=${() => editor.act({ action: wind.withdrawn ? "restore-wind" : "withdraw-wind", time: wind.time })}>${wind.withdrawn ? t`Count it again` : t`Take back`}</button></li>`,
  )}</ul><//>`;
}

/** @param {import("../shared/types.js").Alert} alert */
function acknowledgement({ acknowledgedAt, acknowledgedBy }) {
  if (!acknowledgedAt) {
    return t`not acknowledged`;
  }
  const time = timeOfDay(acknowledgedAt);
  return acknowledgedBy ? t`acknowledged at ${time} by ${acknowledgedBy}` : t`acknowledged at ${time}`;
}

/** @param {{editor: RaceEditor}} props */
export function WindRecord({ editor }) {
  const alerts = (editor.board.alerts ?? [])
    .filter((alert) => alert.race === editor.race.id && alert.class === editor.race.class)
    .toReversed();
  return html`<${Card} title=${t`Alerts on record`}>
    ${alerts.length === 0 && html`<p class="padded quiet">${t`None in this race.`}</p>`}
    <ul class="items">${alerts.map(
      (alert) => html`<li><div class="who"><strong>${said(ALERTS[alert.kind] ?? alert.kind)}</strong>
        <small>${alert.clearedAt ? t`${timeOfDay(alert.raisedAt)} to ${timeOfDay(alert.clearedAt)}` : t`${timeOfDay(alert.raisedAt)} and still on`} · ${acknowledgement(alert)}</small>
        <p>${said(alert.messagePhrase ?? alert.message)}</p><${Readings} alert=${alert} /></div></li>`,
    )}</ul>
  <//>`;
}
