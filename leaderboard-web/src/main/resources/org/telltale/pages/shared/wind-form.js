import { useState } from "preact/hooks";
import { t } from "../i18n/words.js";
import { degrees, knots } from "./format.js";
import { html } from "./html.js";

/**
 * The wind as it is now, read off a hand-held gauge and a compass.
 * @param {{send: (wind: {speedKt: string, directionDeg: string}) => Promise<{stored: boolean, message: string}>}} props
 */
export function WindForm({ send }) {
  const [outcome, setOutcome] = useState({ text: "", failed: false });
  /** @param {SubmitEvent & {currentTarget: HTMLFormElement}} event */
  const submit = async (event) => {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const wind = { speedKt: String(form.get("speedKt")), directionDeg: String(form.get("directionDeg")) };
    const { stored, message } = await send(wind);
    const done = t`${knots(Number(wind.speedKt))} from ${degrees(Number(wind.directionDeg))} is stored.`;
    setOutcome({ text: stored ? done : message, failed: !stored });
  };
  return html`<form class="card padded fields" onSubmit=${submit}>
    <h3>${t`The wind now`}</h3>
    <label>${t`Speed, knots`} <input name="speedKt" type="number" inputmode="decimal" min="0" max="200" step="any" required /></label>
    <label>${t`From, degrees true`} <input name="directionDeg" type="number" inputmode="numeric" min="0" max="360" required /></label>
    <button class="primary">${t`Store the wind`}</button>
    <p role="status" class=${outcome.failed ? "problem" : null}>${outcome.text}</p>
  </form>`;
}
