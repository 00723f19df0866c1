/** @import { Phrase } from "../i18n/words.js" */
/** @import { RegattaEditor } from "./types.js" */
import { useState } from "preact/hooks";
import { said, t } from "../i18n/words.js";
import { day, timeOfDay } from "../shared/format.js";
import { html } from "../shared/html.js";
import { Card } from "./form.js";
import { usePolled } from "./regatta-editor.js";

const PAGE = 50;

/** @param {{editor: RegattaEditor, undo: (version: number) => void}} props */
export function History({ editor, undo }) {
  const [shown, setShown] = useState(PAGE);
  /** @type {{version: number, time: string, author: string, summary: string, summaryPhrase?: Phrase, undoneBy: number | null, changeCount: number, changes: string[]}[] | null} */
  const entries = usePolled(`${editor.api}/history`, editor.board.regatta.version);
  return html`<${Card} title=${t`Every decision, the newest first`}>
    ${!entries && html`<p class="padded quiet">${t`Loading the history…`}</p>`}
    <ul class="items history">${entries?.slice(0, shown).map(
      ({ version, time, author, summary, summaryPhrase, undoneBy, changeCount, changes }) => html`<li key=${version}>
      <details class="who"><summary><strong>${said(summaryPhrase ?? summary) || t`A decision`}</strong>
        <small>${timeOfDay(time)}, ${day(time)}${author && ` · ${author}`}</small></summary>
        ${changes.map((change) => html`<small>${change}</small>`)}
        ${changeCount > changes.length && html`<small>${t`and ${changeCount - changes.length} more`}</small>`}
      </details>
      ${undoneBy === null ? changeCount > 0 && html`<button type="button" aria-label=${t`Undo: ${said(summaryPhrase ?? summary)}`} onClick=${() => undo(version)}>${t`Undo`}</button>` : html`<span class="tag">${t`Undone`}</span>`}
    </li>`,
    )}</ul>
    ${entries && entries.length > shown && html`<div class="padded"><button type="button" onClick=${() => setShown(shown + PAGE)}>${t`Show earlier ones`}</button></div>`}
  <//>`;
}
