/** @import { RaceEditor } from "./types.js" */
import { useState } from "preact/hooks";
import { said, t } from "../i18n/words.js";
import { write } from "../shared/committee-requests.js";
import { boatName } from "../shared/format.js";
import { html } from "../shared/html.js";
import { Card, Checkbox, Field, Fold, Form } from "./form.js";

/**
 * @typedef {object} Judged
 * @property {string} boat
 * @property {string} verdict
 * @property {string} finding
 * @property {{YachtName?: string, SailNo?: string, RefNo?: string}} certificate
 * @property {Record<string, string[]>} sailed by race, the classes in which she sailed on her old certificate
 */

/**
 * A measurement protest is first judged, and only then carried out.
 * @param {{editor: RaceEditor}} props
 */
export function Protest({ editor }) {
  const { file } = editor;
  const [judged, setJudged] = useState(/** @type {Judged | null} */ (null));
  const [certificate, setCertificate] = useState(/** @type {Blob | null} */ (null));
  const boats = (file.boats ?? [])
    .filter((boat) => boat.ratings?.orc)
    .map(({ id }) => [String(id), boatName(editor, String(id))]);
  /** @param {import("./form.js").Typed} typed */
  const judge = async (typed) => {
    const boat = typed.text("boat");
    const answer = await write("POST", `${editor.api}/boats/${encodeURIComponent(boat)}/protest`, certificate ?? "");
    const finding = `${boatName(editor, boat)}: ${said(answer.findingPhrase ?? answer.finding)}`;
    setJudged(answer.stored ? /** @type {Judged} */ (/** @type {unknown} */ ({ ...answer, boat, finding })) : null);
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
        : html`<${Verdict} editor=${editor} judged=${judged} done=${() => setJudged(null)} more=${cancel} />`;
  return (
    boats.length > 0 &&
    html`<${Card} title=${t`Protests`}><${Fold} title=${t`A measurement protest`} content=${content} /><//>`
  );
}

/** @param {{editor: RaceEditor, judged: Judged, done: () => void, more: unknown}} props */
function Verdict({ editor, judged, done, more }) {
  const { boat, verdict, certificate, sailed } = judged;
  const { regatta } = editor.board;
  const races = verdict === "rescored" ? [] : regatta.races.filter(({ id }) => Object.hasOwn(sailed, id));
  const classes = regatta.classes.filter(({ id }) => races.some((race) => sailed[race.id]?.includes(id)));
  const raceNames = races.map(({ name }) => name).join(", ");
  const told = [certificate.YachtName, certificate.SailNo, certificate.RefNo].filter(Boolean).join(" · ");
  /** @param {import("./form.js").Typed} typed */
  const decision = (typed) => ({
    action: "measurement-protest",
    boat,
    certificate,
    verdict,
    classes: classes.length > 1 ? typed.all("classes") : undefined,
  });
  return html`<${Form} editor=${editor} label=${t`Carry it out`} decision=${decision} done=${done} more=${more}>
    <p role="status">${judged.finding}</p>
    ${told && html`<p class="quiet">${t`The new certificate: ${told}`}</p>`}
    ${races.length > 0 && html`<p class="quiet">${t`The races that she sailed on the old one: ${raceNames}`}</p>`}
    ${classes.length > 1 && classes.map(({ id, name }) => html`<${Checkbox} name="classes" value=${id} checked>${name}<//>`)}
  <//>`;
}
