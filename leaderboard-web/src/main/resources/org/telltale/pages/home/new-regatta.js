import { useState } from "preact/hooks";
import { t } from "../i18n/words.js";
import { apiOf } from "../shared/address.js";
import { write } from "../shared/committee-requests.js";
import { html } from "../shared/html.js";

/**
 * An id that can stand in an address, and that no other regatta has.
 * @param {string} name
 * @param {string[]} taken
 */
export function regattaId(name, taken) {
  const stem =
    name
      .normalize("NFD")
      .toLowerCase()
      .replace(/\p{M}/gu, "")
      .replace(/[^a-z0-9]+/g, "-")
      .replace(/^-|-$/g, "")
      .slice(0, 60) || "regatta";
  let id = stem;
  for (let number = 2; taken.includes(id); number++) {
    id = `${stem}-${number}`;
  }
  return id;
}

/** @param {{taken: string[]}} props */
export function NewRegatta({ taken }) {
  const [problem, setProblem] = useState("");
  const here = Intl.DateTimeFormat().resolvedOptions().timeZone;
  /** @param {SubmitEvent & {currentTarget: HTMLFormElement}} event */
  const create = async (event) => {
    event.preventDefault();
    const { name, timeZone } = Object.fromEntries(new FormData(event.currentTarget));
    const id = regattaId(String(name), taken);
    const { stored, message } = await write("PUT", apiOf(id), JSON.stringify({ format: 1, id, name, timeZone }), {
      "If-None-Match": "*",
    });
    setProblem(message);
    if (stored) {
      location.assign(`/regattas/${id}/committee`);
    }
  };
  return html`<form class="card padded fields" onSubmit=${create}>
    <h3>${t`A new regatta`}</h3>
    <label>${t`Its name`} <input name="name" required /></label>
    <label>${t`Time zone`} <select name="timeZone">${[...new Set([here, ...Intl.supportedValuesOf("timeZone")])].map((zone) => html`<option>${zone}</option>`)}</select></label>
    <button class="primary">${t`Create it`}</button>
    ${problem && html`<p class="problem" role="alert">${problem}</p>`}
  </form>`;
}
