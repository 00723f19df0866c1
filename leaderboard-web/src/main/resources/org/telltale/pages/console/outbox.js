/** @import { Queued, RegattaEditor, Unread } from "./types.js" */
import { useState } from "preact/hooks";
import { said, t } from "../i18n/words.js";
import { html } from "../shared/html.js";
import { clock } from "./clock.js";

/**
 * What waits to be sent, and what the officer has yet to read. While boats are being tapped it is always there and keeps its
 * height until it is opened, so that it never comes to cover one.
 * @param {{editor: RegattaEditor, unread: Unread[], read: (id: string, again?: boolean) => void, steady: boolean}} props
 */
export function Outbox({ editor, unread, read, steady }) {
  const [opened, setOpened] = useState(false);
  const { queued } = editor;
  const empty = queued.length + unread.length === 0;
  if (empty && opened) {
    setOpened(false);
  }
  if (empty && !steady) {
    return null;
  }
  const counts = [
    queued.length > 0 && t`${queued.length} not sent yet.`,
    unread.length > 0 && t`${unread.length} to read.`,
  ].filter(Boolean);
  const listed = opened || !steady;
  return html`<section class="outbox" aria-label=${t`Waiting and unread`}>
    <ul>
      ${
        listed &&
        unread.map(
          ({ id, text, again }) => html`<li key=${id} class="note failed" role="alert"><span>${text}</span>
            ${again && html`<button type="button" onClick=${() => read(id, true)}>${t`Send it all the same`}</button>`}
            <button type="button" onClick=${() => read(id)}>${t`OK`}</button></li>`,
        )
      }
      ${opened && queued.map((item) => html`<${Waiting} key=${item.id} editor=${editor} item=${item} />`)}
    </ul>
    ${
      (steady || queued.length > 0) &&
      html`<button type="button" class="summary ${unread.length > 0 ? "unread" : ""}" aria-expanded=${opened} disabled=${empty} onClick=${() => setOpened(!opened)}>
        <span aria-live="polite"><b>${empty ? t`Nothing is waiting to be sent.` : counts.join(" ")}</b> ${!listed && unread.at(-1)?.text}</span></button>`
    }
  </section>`;
}

/** @param {{editor: RegattaEditor, item: Queued}} props */
function Waiting({ editor, item }) {
  const text = said(item.summary);
  return html`<li class="waiting"><span>${item.madeAt && html`<b>${clock(editor.board.regatta.timeZone, item.madeAt)}</b> `}${text}</span>
    ${
      item.takenBack
        ? html`<small>${t`To be undone`}</small>`
        : html`<button type="button" aria-label=${t`Take back: ${text}`} onClick=${() => editor.takeBack(item.id)}>${t`Take back`}</button>`
    }</li>`;
}
