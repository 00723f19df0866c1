/** @import { BoatLine, Column } from "./boat-list.js" */
/** @import { RegattaEditor, FileBoat } from "./types.js" */
/** @import { Typed } from "./form.js" */
import { useState } from "preact/hooks";
import { said, t } from "../i18n/words.js";
import { read, write } from "../shared/committee-requests.js";
import { html } from "../shared/html.js";
import { Import } from "../shared/upload.js";
import { arranged, labelOf, RARE_RATINGS, RATINGS, ratingAt, ratingLines } from "./boat-list.js";
import { Card, Checkbox, ConfirmButton, Field, Fold, Form } from "./form.js";
import { MeasurementForm } from "./measurements.js";
import { RatingStart, ratingStart } from "./rating-start.js";
import { Rare } from "./settings.js";

const RULES = { npv: t`NPV-2008`, rpo: t`RPO-2017` };

/** @type {[Column, string][]} */
const COLUMNS = [
  ["sailNumber", t`Sail number`],
  ["name", t`Boat`],
  ["classes", t`Classes`],
  ["ratings", t`Rating`],
];

/**
 * @param {FileBoat} boat
 * @param {string} classId
 */
const sailsIn = (boat, classId) => !boat.classes?.length || boat.classes.map(String).includes(classId);

/** @param {{editor: RegattaEditor}} props */
export function Boats({ editor }) {
  const boats = editor.file.boats ?? [];
  return html`<${Card} title=${t`Boats`} aside=${html`<b>${boats.length}</b>`}>
      <${Fold} title=${t`Enter a boat`} start=${boats.length === 0} content=${() => html`<${BoatForm} editor=${editor} />`} />
      ${boats.length > 0 && html`<${BoatTable} editor=${editor} boats=${boats} />`}
      ${boats.some((boat) => boat.ratings?.orc?.RefNo) && html`<${CheckWithOrc} editor=${editor} />`}
    <//>`;
}

/** @param {{editor: RegattaEditor, boats: FileBoat[]}} props */
function BoatTable({ editor, boats }) {
  const [view, setView] = useState({ sought: "", column: /** @type {Column} */ ("sailNumber"), descending: false });
  const lines = arranged(
    boats.map((boat) => ({
      boat,
      sailNumber: String(boat.sailNumber ?? ""),
      name: labelOf(boat),
      classes: editor.board.regatta.classes
        .filter(({ id }) => sailsIn(boat, id))
        .map(({ name }) => (editor.file.classes?.length ? name : said(name)))
        .join(" + "),
      ratings: [
        ...(Object.hasOwn(editor.measured, boat.id) ? (editor.measured[boat.id] ?? []) : []),
        ...ratingLines(boat.ratings),
      ],
    })),
    view,
  );
  /** @param {{currentTarget: HTMLInputElement}} event */
  const seek = (event) => setView({ ...view, sought: event.currentTarget.value });
  return html`<div class="fields boat-finder"><label>${t`Find a sail number or a name`}<input type="search" autocomplete="off" onInput=${seek} /></label></div>
    <table class="entries">
      <thead><tr>${COLUMNS.map(([column, heading]) => {
        const sorted = column === view.column;
        const sort = () => setView({ ...view, column, descending: sorted && !view.descending });
        return html`<th scope="col" aria-sort=${sorted ? (view.descending ? "descending" : "ascending") : null}><button type="button" onClick=${sort}>${heading}</button></th>`;
      })}</tr></thead>
      ${lines.map((line) => html`<${BoatRows} key=${line.boat.id} editor=${editor} line=${line} />`)}
    </table>
    ${lines.length === 0 && html`<p class="quiet padded" role="status">${t`No boat has that sail number or name.`}</p>`}`;
}

/** @param {{editor: RegattaEditor, line: BoatLine}} props */
function BoatRows({ editor, line: { boat, sailNumber, name, classes, ratings } }) {
  const [open, setOpen] = useState(false);
  const orc = boat.ratings?.orc;
  const owner = [orc?.YachtName, orc?.SailNo, orc?.RefNo].filter(Boolean).join(" · ");
  const warnings = editor.certificateWarnings.filter((warning) => warning.boat === String(boat.id));
  return html`<tbody>
    <tr>
      <td>${sailNumber}</td>
      <th scope="row"><button type="button" class="fold-title" aria-expanded=${open} onClick=${() => setOpen(!open)}><span>${name}</span></button></th>
      <td>${classes}</td>
      <td>${ratings.map((rating) => html`<div>${rating}</div>`)}</td>
    </tr>
    ${
      (owner || warnings.length > 0) &&
      html`<tr class="remarks"><td colspan="4">${owner && html`<small>${t`Certificate of ${owner}`}</small>`}
        ${warnings.map(({ text, textPhrase }) => html`<small class="problem">${said(textPhrase ?? text)}</small>`)}</td></tr>`
    }
    ${open && html`<tr class="remarks"><td colspan="4"><${BoatForm} editor=${editor} boat=${boat} done=${() => setOpen(false)} /></td></tr>`}
  </tbody>`;
}

/** @param {{editor: RegattaEditor}} props */
export function ImportBoats({ editor }) {
  const [rescore, setRescore] = useState(false);
  const mistake = html`<label class="tick"><input type="checkbox" onChange=${() => setRescore(!rescore)} />${t`Its ratings correct a mistake: rescore the races sailed`}</label>`;
  return html`<${Import} title=${t`Import a file`} address=${() => `${editor.api}/import?rescore=${rescore}`} more=${mistake}>${t`An entry list (CSV or xlsx), or ORC certificates.`} ${t`A sheet of NPV or RPO measurements rates a whole fleet.`}<//>`;
}

/**
 * The ratings that were changed, each at its path.
 * @param {Typed} typed
 */
function changedRatings(typed) {
  /** @type {Record<string, unknown>} */
  const ratings = {};
  for (const path of Object.keys({ ...RATINGS, ...RARE_RATINGS }).filter((each) => typed.touched(each))) {
    const [name = "", part] = path.split(".");
    const value = typed.number(path) ?? null;
    ratings[name] = part ? { .../** @type {object | undefined} */ (ratings[name]), [part]: value } : value;
  }
  return ratings;
}

/** @param {{editor: RegattaEditor, boat?: FileBoat, done?: () => void}} props */
function BoatForm({ editor, boat, done }) {
  const { classes } = editor.board.regatta;
  /** @param {Typed} typed */
  const decision = (typed) => ({
    ...(boat ? { action: "change-boat", boat: boat.id, ...ratingStart(typed) } : { action: "enter-boat" }),
    ...typed.changed({
      name: typed.text("name"),
      sailNumber: typed.text("sailNumber"),
      mmsi: typed.text("mmsi"),
      classes: typed.all("classes"),
    }),
    ratings: changedRatings(typed),
  });
  /** @param {typeof RATINGS} ratings */
  const fieldsOf = (ratings) =>
    Object.entries(ratings).map(
      ([path, [label]]) =>
        html`<${Field} name=${path} label=${label} figure=${path !== "phrf"} value=${ratingAt(boat?.ratings, path)} />`,
    );
  const remove = () => editor.act({ action: "remove-boat", boat: boat?.id });
  return html`<${Form} editor=${editor} label=${boat ? t`Save` : t`Enter her`} decision=${decision} done=${done} more=${boat && html`<${ConfirmButton} label=${t`Remove`} confirmation=${t`Yes, remove her`} act=${remove} />`}>
      <${Field} name="name" label=${t`Boat's name`} value=${boat?.name} /><${Field} name="sailNumber" label=${t`Sail number`} value=${boat?.sailNumber} />
      ${classes.length > 1 && classes.map(({ id, name }) => html`<${Checkbox} key=${id} name="classes" value=${id} checked=${boat && sailsIn(boat, id)}>${name}<//>`)}
      <p class="quiet">${t`Her rating, for the method of her class.`}</p>
      ${fieldsOf(RATINGS)}
      <${Rare} title=${t`Other ratings`}>${fieldsOf(RARE_RATINGS)}<//>
      ${boat && html`<${RatingStart} editor=${editor} boat=${boat} />`}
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
    setAnswer(stored ? `${t`It is hers from the next race.`} ${message}` : message);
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
