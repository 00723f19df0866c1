/** @import { Typed } from "./form.js" */
import { useState } from "preact/hooks";
import { html } from "../shared/html.js";
import { Field } from "./form.js";

/**
 * One field of the regatta file as a form shows it. It is a number, unless it is text or has choices.
 * @typedef {{label: string, text?: boolean, choices?: [value: string | boolean, label: string][], usual?: string}} SettingField
 * @typedef {Record<string, SettingField>} SettingFields by their names in the file
 */

/** @param {{fields: SettingFields, written?: Record<string, unknown>}} props */
export function Settings({ fields, written }) {
  return Object.entries(fields).map(
    ([name, { label, text, choices, usual }]) =>
      html`<${Field} key=${name} name=${name} label=${label} value=${written?.[name]} figure=${!text} placeholder=${usual}
        options=${choices?.map(([value, words]) => [String(value), words])} />`,
  );
}

/**
 * What those fields hold. An empty one is undefined.
 * @param {Typed} typed
 * @param {SettingFields} fields
 * @returns {Record<string, unknown>}
 */
export function settingsOf(typed, fields) {
  return Object.fromEntries(
    Object.entries(fields).map(([name, { text, choices }]) => {
      const given = choices?.find(([value]) => String(value) === typed.text(name))?.[0] ?? typed.text(name);
      return [name, given === "" ? undefined : text || choices ? given : typed.number(name)];
    }),
  );
}

/**
 * Fields that few need. Folded away they are still part of their form.
 * @param {{title: string, children?: unknown}} props
 */
export function Rare({ title, children }) {
  return html`<details class="rare"><summary>${title}</summary><div class="fields">${children}</div></details>`;
}

/**
 * For a form whose fields depend on a value: the newest value until `hold` is called, and from then on the one that was shown.
 * @template T
 * @param {T} newest
 * @returns {[shown: T, hold: () => void]}
 */
export function useHeld(newest) {
  const [held, setHeld] = useState(/** @type {[T] | null} */ (null));
  return [held ? held[0] : newest, () => setHeld(held ?? [newest])];
}
