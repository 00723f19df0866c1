import { useState } from "preact/hooks";
import { t } from "../i18n/words.js";
import { write } from "./committee-requests.js";
import { METHODS } from "./format.js";
import { html } from "./html.js";

/**
 * Sends a file as the committee, and says what came of it.
 * @param {{title: string, address: (file: File) => string | Promise<string>, fields?: unknown, children?: unknown}} props
 */
export function Upload({ title, address, fields, children }) {
  const [outcome, setOutcome] = useState({ text: "", failed: false });
  /** @param {{currentTarget: HTMLInputElement}} event */
  const upload = async ({ currentTarget: input }) => {
    const file = input.files?.[0];
    if (file) {
      const { stored, message } = await write("POST", await address(file), file);
      setOutcome({
        text: stored ? `${t`${file.name} is stored.`} ${message}` : `${file.name}, ${message}`,
        failed: Boolean(message),
      });
      input.value = "";
    }
  };
  return html`<section class="card padded">
    <div class="upload"><h3>${title}</h3><small>${children}</small>${fields}<input type="file" aria-label=${title} onChange=${upload} /></div>
    <p role="status" class=${outcome.failed ? "problem" : null}>${outcome.text}</p>
  </section>`;
}

/**
 * An upload of a club's file, which may not say how it is scored.
 * @param {{title: string, address: (file: File) => string | Promise<string>, more?: unknown, children?: unknown}} props the address has a query
 */
export function Import({ title, address, more, children }) {
  const [method, setMethod] = useState("");
  const fields = html`<div class="fields"><label>${t`Score every class by`}
    <select onChange=${(/** @type {{currentTarget: HTMLSelectElement}} */ event) => setMethod(event.currentTarget.value)}>
      <option value="">${t`What the files say`}</option>
      ${Object.entries(METHODS).map(([name, label]) => name !== "none" && html`<option value=${name}>${label}</option>`)}
    </select>
  </label>${more}</div>`;
  /** @param {File} file */
  const withMethod = async (file) => (await address(file)) + (method && `&method=${method}`);
  return html`<${Upload} title=${title} address=${withMethod} fields=${fields}>${children}<//>`;
}
