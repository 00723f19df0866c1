/** @import { RegattaEditor, FileBoat, Setting } from "./types.js" */
/** @import { Typed } from "./form.js" */
import { useState } from "preact/hooks";
import { phrase, said, t } from "../i18n/words.js";
import { read, write } from "../shared/committee-requests.js";
import { html } from "../shared/html.js";
import { Import } from "../shared/upload.js";
import { freeId, withoutResults } from "./edits.js";
import { Card, Checkbox, ConfirmButton, Field, Fold, Form, Mistake } from "./form.js";
import { MeasurementForm } from "./measurements.js";

/** @type {Record<string, [label: string, least: number, most: number, brief?: string]>} */
const RATINGS = {
  tot: [t`TCC: IRC, LYS`, 0.1, 10, "TCC"],
  echo: ["ECHO", 0.1, 10],
  py: [t`Portsmouth number`, 200, 3000],
  phrf: ["PHRF", -500, 1000],
  tod: [t`Seconds a mile`, -1000, 5000],
  loa: [t`Length, m`, 1, 100, t`Length`],
};

const RULES = { npv: t`NPV-2008`, rpo: t`RPO-2017` };

/** @param {FileBoat} boat */
const labelOf = (boat) => String(boat.name ?? boat.sailNumber ?? boat.id);

/** @param {{editor: RegattaEditor}} props */
export function Boats({ editor }) {
  const boats = editor.file.boats ?? [];
  return html`<${Card} title=${t`Boats`} aside=${html`<b>${boats.length}</b>`}>
      <${Fold} title=${t`Enter a boat`} start=${boats.length === 0} content=${() => html`<${BoatForm} editor=${editor} />`} />
      ${boats.map((boat) => {
        const { orc, ...others } = boat.ratings ?? {};
        const facts = [
          boat.name && boat.sailNumber,
          boat.classes
            ?.map((id) => editor.board.regatta.classes.find((each) => each.id === String(id))?.name)
            .join(" + "),
          orc && (orc.APHD ? `APH ${orc.APHD}` : orc.GPH ? `GPH ${orc.GPH}` : t`ORC certificate`),
          ...(Object.hasOwn(editor.measured, boat.id) ? (editor.measured[boat.id] ?? []) : []),
          ...Object.entries(others).map(
            ([name, value]) => name in RATINGS && `${RATINGS[name]?.[3] ?? RATINGS[name]?.[0]} ${value}`,
          ),
        ];
        const title = html`<span class="who"><strong>${labelOf(boat)}</strong><small>${facts.filter(Boolean).join(" · ")}</small>
          ${editor.certificateWarnings.filter((warning) => warning.boat === String(boat.id)).map(({ text, textPhrase }) => html`<small class="problem">${said(textPhrase ?? text)}</small>`)}</span>`;
        return html`<${Fold} key=${boat.id} title=${title} content=${(/** @type {() => void} */ close) => html`<${BoatForm} editor=${editor} boat=${boat} done=${close} />`} />`;
      })}
      ${boats.some((boat) => boat.ratings?.orc?.RefNo) && html`<${CheckWithOrc} editor=${editor} />`}
    <//>`;
}

/** @param {{editor: RegattaEditor}} props */
export function ImportBoats({ editor }) {
  const [rescore, setRescore] = useState(false);
  const mistake = html`<label class="tick"><input type="checkbox" onChange=${() => setRescore(!rescore)} />${t`Its ratings correct a mistake: rescore the races sailed`}</label>`;
  return html`<${Import} title=${t`Import a file`} address=${() => `${editor.api}/import?rescore=${rescore}`} more=${mistake}>${t`An entry list (CSV or xlsx), or ORC certificates.`} ${t`A sheet of NPV or RPO measurements rates a whole fleet.`}<//>`;
}

/** @param {{editor: RegattaEditor, boat?: FileBoat, done?: () => void}} props */
function BoatForm({ editor, boat, done }) {
  const { file } = editor;
  const classes = file.classes ?? [];
  /** @param {Typed} typed */
  const decision = (typed) => {
    const label = typed.text("name") || typed.text("sailNumber");
    if (!label) {
      throw new Mistake("name", t`give her name or her sail number`);
    }
    const id = boat?.id ?? freeId(typed.text("sailNumber") || label, [...(file.boats ?? []), ...(file.marks ?? [])]);
    const chosen = typed.all("class");
    const fields = { name: typed.text("name"), sailNumber: typed.text("sailNumber"), mmsi: typed.text("mmsi") };
    /** @type {Setting[]} */
    const settings = [
      ...(boat ? [] : [/** @type {Setting} */ ([["boats", id], { id }])]),
      ...Object.entries(fields).map(([name, value]) => /** @type {Setting} */ ([["boats", id, name], value])),
      ...Object.entries(RATINGS).map(
        ([name, [, least, most]]) =>
          /** @type {Setting} */ ([["boats", id, "ratings", name], typed.number(name, least, most)]),
      ),
    ];
    if (classes.length > 1) {
      if (chosen.length === 0) {
        throw new Mistake("class", t`tick at least one class`);
      }
      settings.push([["boats", id, "classes"], chosen]);
    }
    return [boat ? phrase`Changed ${label}` : phrase`Entered ${label}`, settings];
  };
  const remove = () =>
    boat &&
    editor.decide(phrase`Removed ${labelOf(boat)}`, [
      ...(file.races ?? []).flatMap((race) => withoutResults(race, (id) => id === String(boat.id))),
      [["boats", boat.id], null],
    ]);
  return html`<${Form} editor=${editor} label=${boat ? t`Save` : t`Enter her`} decision=${decision} done=${done} more=${boat && html`<${ConfirmButton} label=${t`Remove`} confirmation=${t`Yes, remove her`} act=${remove} />`}>
      <${Field} name="name" label=${t`Boat's name`} value=${boat?.name} /><${Field} name="sailNumber" label=${t`Sail number`} value=${boat?.sailNumber} />
      ${classes.length > 1 && classes.map(({ id, name }) => html`<${Checkbox} name="class" value=${id} checked=${boat && (!boat.classes?.length || boat.classes.includes(id))}>${name ?? id}<//>`)}
      <p class="quiet">${t`Her rating, for the method of her class.`} ${boat && t`A change here rescores every race.`}</p>
      ${Object.entries(RATINGS).map(([name, [label]]) => html`<${Field} name=${name} label=${label} figure=${name !== "phrf"} value=${boat?.ratings?.[name]} />`)}
      <${Field} name="mmsi" label=${t`MMSI, for AIS`} figure value=${boat?.mmsi} />
    <//>
    ${
      boat &&
      Object.entries(RULES).map(
        ([system, rule]) => html`<${Fold} key=${system} title=${t`Her measurements for ${rule}`}
      content=${(/** @type {() => void} */ close) => html`<${MeasurementForm} editor=${editor} boat=${boat} label=${labelOf(boat)} system=${system} done=${close} />`} />`,
      )
    }
    ${boat?.sailNumber && html`<${LookUp} editor=${editor} boat=${boat} />`}`;
}

/** @param {{editor: RegattaEditor, boat: FileBoat}} props */
function LookUp({ editor, boat }) {
  const [answer, setAnswer] = useState("");
  const [found, setFound] = useState(/** @type {Record<string, string>[]} */ ([]));
  const ask = async () => {
    setAnswer(t`Asking ORC…`);
    const { json, problem } = await read(`/api/certificates?${new URLSearchParams({ sail: String(boat.sailNumber) })}`);
    setFound(json?.rms ?? []);
    setAnswer(problem || said(json.warningPhrase ?? json.warning));
  };
  /** @param {Record<string, string>} certificate */
  const use = async (certificate) => {
    // Her entry names it first, so that it cannot go to another boat with her number.
    const named = await write(
      "POST",
      `${editor.api}/import`,
      `Id,RefNo\n"${String(boat.id).replaceAll('"', '""')}",${certificate.RefNo}`,
    );
    const { stored, message } = named.stored
      ? await write("POST", `${editor.api}/import`, JSON.stringify({ rms: [certificate] }))
      : named;
    setFound([]);
    setAnswer(stored ? t`It is hers from the next race.` : message);
  };
  return html`<div class="buttons spaced">
    <button type="button" onClick=${ask}>${t`Look up her ORC certificate`}</button>
    ${found.map((each) => html`<button type="button" onClick=${() => use(each)}>${t`Use ${each.YachtName}, ${each.Family}, of ${each.IssueDate?.slice(0, 10)}`}</button>`)}
    <p role="status">${answer}</p>
  </div>`;
}

/** @param {{editor: RegattaEditor}} props */
function CheckWithOrc({ editor }) {
  const [answer, setAnswer] = useState("");
  const check = async () => {
    setAnswer(t`Asking ORC…`);
    const gone = [];
    for (const boat of (editor.file.boats ?? []).filter((each) => each.ratings?.orc?.RefNo)) {
      const { json, problem } = await read(
        `/api/certificates?${new URLSearchParams({ ref: String(boat.ratings?.orc?.RefNo) })}`,
      );
      if (problem) {
        return setAnswer(problem);
      }
      gone.push(...(json.rms.length > 0 ? [] : [labelOf(boat)]));
    }
    setAnswer(
      gone.length > 0
        ? t`Replaced or expired, as ORC no longer serves them: the certificates of ${gone.join(", ")}.`
        : t`Every certificate is still active.`,
    );
  };
  return html`<div class="buttons padded"><button type="button" onClick=${check}>${t`Ask ORC if any has been replaced`}</button><p role="status">${answer}</p></div>`;
}
