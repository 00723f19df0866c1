/** @import { Phrase } from "../i18n/words.js" */
/** @import { RegattaEditor } from "./types.js" */
/** @import { Alert } from "../shared/types.js" */
import { useEffect, useState } from "preact/hooks";
import { listed, phrase, said, t } from "../i18n/words.js";
import { degrees, knots, timeOfDay } from "../shared/format.js";
import { html } from "../shared/html.js";
import { readLocal } from "../shared/storage.js";
import { clock } from "./clock.js";
import { sound } from "./sound.js";

const REPEAT_MS = 4000;

/** A connection that comes straight back needs no alarm. */
const BRIEF_OUTAGE_MS = 1500;

/** @type {Record<string, Phrase>} */
export const ALERTS = {
  "no-start-light-wind": phrase`Too little wind to start`,
  "no-start-strong-wind": phrase`Too much wind to start`,
  "abandon-light-wind": phrase`Wind too light: consider abandoning`,
  "abandon-strong-wind": phrase`Wind too strong: consider abandoning`,
  "abandon-wind-shift": phrase`Wind shift: consider abandoning`,
  "abandon-time-limit": phrase`Time limit: consider shortening or abandoning`,
  "course-off-wind": phrase`The course is off the wind`,
  "sensor-silent": phrase`The wind sensor is silent`,
};

/** @param {Alert} alert */
const keyOf = (alert) => JSON.stringify([alert.race, alert.kind]);

/** @param {{speedKt: number, directionDeg: number | null}} mean */
export const windOf = ({ speedKt, directionDeg }) =>
  directionDeg === null ? knots(speedKt) : t`${knots(speedKt)} from ${degrees(directionDeg)}`;

/** @param {{alert: Alert}} props */
export function Readings({ alert }) {
  return html`<ul class="readings">${alert.readings.map(
    (mean) => html`<li>${timeOfDay(mean.from)}–${timeOfDay(mean.until)}: <b>${windOf(mean)}</b></li>`,
  )}</ul>`;
}

/**
 * Seen and heard until somebody acknowledges it, also after it has cleared. Classes that share an alert share its banner.
 * @param {{editor: RegattaEditor, offline: boolean}} props
 */
export function AlertBanners({ editor, offline }) {
  const { board } = editor;
  const [lostMs, setLostMs] = useState(0);
  useEffect(() => {
    const timer = offline ? setTimeout(() => setLostMs(editor.now()), BRIEF_OUTAGE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [offline]);
  /** @param {Alert} alert */
  const isOnItsWay = (alert) =>
    editor.pending.some(
      ({ action, alert: key }) =>
        key === keyOf(alert) ||
        (action?.action === "acknowledge" &&
          action.race === alert.race &&
          action.kind === alert.kind &&
          Date.parse(String(action.at)) >= Date.parse(alert.raisedAt)),
    );
  const open = new Map(
    (board.alerts ?? [])
      .filter((alert) => !alert.acknowledgedAt && !isOnItsWay(alert))
      .map((alert) => [keyOf(alert), alert]),
  );
  const ringing = [...open.keys(), lostMs || ""].join("");
  useEffect(() => {
    const ring = () => sound([880, 660, 880, 660], 0.25);
    const timer = ringing ? setInterval(ring, REPEAT_MS) : undefined;
    if (ringing) {
      ring();
    }
    return () => clearInterval(timer);
  }, [ringing]);

  /** @param {Alert} alert */
  const acknowledge = (alert) =>
    editor.queue(
      {
        action: "acknowledge",
        race: alert.race,
        kind: alert.kind,
        at: new Date(Math.max(editor.now(), Date.parse(alert.raisedAt))).toISOString(),
        by: readLocal("author") ?? undefined,
      },
      phrase`Acknowledged: ${ALERTS[alert.kind]}`,
    );
  /** @param {string} key */
  const classesWith = (key) =>
    board.regatta.classes.length < 2
      ? ""
      : `, ${listed(
          board.regatta.classes
            .filter(({ id }) =>
              board.alerts?.some((each) => each.class === id && keyOf(each) === key && !each.acknowledgedAt),
            )
            .map(({ name }) => name),
        )}`;
  const unsent = editor.queued.length;
  return html`<div class="alerts">
    ${[...open].map(
      ([key, alert]) => html`<section class="alert" role="alert" key=${key}>
      <div><strong>${said(ALERTS[alert.kind] ?? alert.kind)}</strong>
        <p>${board.regatta.races.find(({ id }) => id === alert.race)?.name}${classesWith(key)}, ${alert.clearedAt ? t`${timeOfDay(alert.raisedAt)}, cleared at ${timeOfDay(alert.clearedAt)}` : timeOfDay(alert.raisedAt)}. ${said(alert.messagePhrase ?? alert.message)}</p>
        <${Readings} alert=${alert} /></div>
      <button type="button" onClick=${() => acknowledge(alert)}>${t`Acknowledge`}</button>
    </section>`,
    )}
    ${
      lostMs > 0 &&
      html`<section class="alert" role="alert">
      <div><strong>${t`This console lost the server`}</strong>
        <p>${t`At ${clock(board.regatta.timeZone, lostMs)}.`} ${offline ? t`No wind alert can reach it. Finishes that you tap are kept.` : t`It is connected again.`}</p></div>
      <button type="button" onClick=${() => setLostMs(0)}>${t`Acknowledge`}</button>
    </section>`
    }
    ${offline && !lostMs && html`<p class="banner">${t`No connection, so no alerts.`} ${unsent > 0 && t`${unsent} not sent yet.`}</p>`}
  </div>`;
}
