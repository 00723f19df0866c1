/** @import { RaceContext } from "../shared/types.js" */
import { useState } from "preact/hooks";
import { language, t } from "../i18n/words.js";
import { pageOf, useQuery } from "../shared/address.js";
import { html } from "../shared/html.js";

/**
 * The ways to show this page elsewhere.
 * @param {{context: RaceContext}} props
 */
export function Sharing({ context }) {
  const query = useQuery();
  const [copied, setCopied] = useState("");
  const page = pageOf(context.board.regatta.id);
  // A link names its race, or it would show a later one tomorrow.
  const here = new URLSearchParams({ ...Object.fromEntries(query), race: context.race.id, class: context.race.class });
  here.delete("mode");
  const link = `${location.origin}${page}?${here}`;
  if (query.get("mode") === "embed") {
    return html`<nav class="downloads" aria-label="Telltale"><a href=${link} target="_blank" rel="noopener">${t`Open in Telltale`}</a></nav>`;
  }
  const frame = `<iframe src="${location.origin}${page}?mode=embed&amp;lang=${language}" title="Telltale" width="100%" height="720" style="border:0"></iframe>`;
  /** @type {(label: string, text: string) => unknown} */
  const line = (label, text) => html`<div class="fields">
    <label>${label}<input readonly value=${text} onFocus=${(/** @type {{currentTarget: HTMLInputElement}} */ event) => event.currentTarget.select()} /></label>
    ${navigator.clipboard && html`<button type="button" onClick=${() => navigator.clipboard.writeText(text).then(() => setCopied(text))}>${copied === text ? t`Copied` : t`Copy`}</button>`}
  </div>`;
  return html`<details class="sharing">
    <summary>${t`Share`}</summary>
    ${line(t`A link to this view`, link)}
    ${line(t`For your club's site`, frame)}
    <nav class="downloads" aria-label=${t`Share`}><a href="${page}?mode=screen">${t`Show it on the clubhouse screen`}</a></nav>
  </details>`;
}
