/** @import { RaceEditor } from "./types.js" */
import { useState } from "preact/hooks";
import { said, t } from "../i18n/words.js";
import { write } from "../shared/committee-requests.js";
import { boatName } from "../shared/format.js";
import { html } from "../shared/html.js";
import { Card, Field, Fold, Form } from "./form.js";

/**
 * A measurement protest is first judged, and only then carried out.
 * @param {{editor: RaceEditor}} props
 */
export function Protest({ editor }) {
  const { board, file } = editor;
  const [judged, setJudged] = useState(
    /** @type {{address: string, certificate: Blob, verdict?: string, finding?: string} | null} */ (null),
  );
  const [certificate, setCertificate] = useState(/** @type {Blob | null} */ (null));
  const boats = (file.boats ?? [])
    .filter((boat) => boat.ratings?.orc)
    .map(({ id }) => [String(id), boatName(editor, String(id))]);
  /** @param {import("./form.js").Typed} typed */
  const judge = async (typed) => {
    const boat = typed.text("boat");
    const sailed = board.regatta.races.filter(({ id }) =>
      Object.values(board.races[id] ?? {}).some(
        (race) => race.status !== "scheduled" && race.rows[boat] && race.rows[boat].code !== "DNC",
      ),
    );
    const address = `${editor.api}/boats/${encodeURIComponent(boat)}/protest?${new URLSearchParams(sailed.map(({ id }) => ["race", id]))}`;
    const answer = await write("POST", address, certificate ?? "");
    setJudged(
      answer.stored && certificate
        ? {
            address,
            certificate,
            verdict: answer.verdict,
            finding: `${boatName(editor, boat)}: ${said(answer.findingPhrase ?? answer.finding)}`,
          }
        : null,
    );
    return answer;
  };
  const cancel = html`<button type="button" onClick=${() => setJudged(null)}>${t`Close`}</button>`;
  const content = () =>
    !judged
      ? html`<${Form} editor=${editor} label=${t`Judge it`} decision=${judge}>
        <p class="quiet">${t`A protest after the prize-giving changes nothing. For the issuer's own mistake, import the certificate under Boats.`}</p>
        <${Field} name="boat" label=${t`The protested boat`} required options=${[["", t`Choose`], ...boats]} />
        <${Field} name="certificate" label=${t`Her certificate as measured again: JSON, CSV or .rms`} type="file" required
          onChange=${(/** @type {{currentTarget: HTMLInputElement}} */ event) => setCertificate(event.currentTarget.files?.[0] ?? null)} />
      <//>`
      : judged.verdict === "dismissed"
        ? html`<div class="buttons"><p role="status">${judged.finding}</p>${cancel}</div>`
        : html`<${Form} key="verdict" editor=${editor} label=${t`Carry it out`} decision=${() => write("POST", `${judged.address}&apply=true`, judged.certificate)} done=${() => setJudged(null)} more=${cancel}>
          <p role="status">${judged.finding}</p>
        <//>`;
  return (
    boats.length > 0 &&
    html`<${Card} title=${t`Protests`}><${Fold} title=${t`A measurement protest`} content=${content} /><//>`
  );
}
