/** @import { RaceEditor, Setting } from "./types.js" */
/** @import { Row } from "../shared/types.js" */

import { phrase, said, t, warningsOf } from "../i18n/words.js";
import { save } from "../shared/committee-requests.js";
import { boatName, duration, outcome, stage, timeOfDay } from "../shared/format.js";
import { html } from "../shared/html.js";
import { Import } from "../shared/upload.js";
import { isoSeconds } from "./clock.js";
import { resultSettings } from "./edits.js";
import { Card, ConfirmButton, Fold } from "./form.js";
import { acceptLegs, Legs } from "./legs.js";
import { Protest } from "./protest.js";
import { AddRace } from "./races.js";
import { ResultForm } from "./result-form.js";
import { storedTitleOf } from "./start.js";
import { TrackerAdvice } from "./tracker-advice.js";

/** GPS and a line judge differ by this much with nothing wrong. */
const AGREEMENT_SECONDS = 10;

/**
 * @param {RaceEditor} editor
 * @param {Row} row
 */
function disagreement({ advice, race }, row) {
  const tracked = advice?.trackedFinishes[row.boat];
  if (!tracked || !row.elapsedSeconds || !(row.entered?.finish ?? row.entered?.elapsedSeconds)) {
    return null;
  }
  const seconds = Math.round((Date.parse(tracked) - Date.parse(String(race.start))) / 1000) - row.elapsedSeconds;
  const differs =
    seconds > 0
      ? t`Her tracker finished at ${timeOfDay(tracked)}, ${seconds} s later`
      : t`Her tracker finished at ${timeOfDay(tracked)}, ${-seconds} s earlier`;
  return html`<small class=${Math.abs(seconds) > AGREEMENT_SECONDS ? "problem" : null}>
    ${seconds === 0 ? t`Her tracker agrees` : differs}</small>`;
}

/** @param {{editor: RaceEditor}} props */
export function Results({ editor }) {
  const { race, api } = editor;
  const rows = Object.values(race.rows).sort((one, other) => one.order - other.order);
  return html`<div>
      <${Card} title=${t`Results of ${editor.name}`} aside=${html`<span class="pill ${race.status}">${stage(race, editor.now())}</span>`}>
        ${warningsOf(race).map((warning) => html`<p class="warning">${warning}</p>`)}
        ${rows.map((row) => {
          const facts = [
            row.code === "DNC" && !row.entered?.code ? t`no result yet, so DNC` : row.code,
            row.entered?.finish
              ? t`finished ${timeOfDay(row.entered.finish)}`
              : !row.entered?.elapsedSeconds &&
                row.passings.at(-1) &&
                t`finished ${timeOfDay(row.passings.at(-1))} by GPS`,
            row.projected ? t`still racing` : row.elapsedSeconds && t`elapsed ${duration(row.elapsedSeconds)}`,
          ];
          const title = html`<b class="rank">${row.place ?? "–"}</b>
            <span class="who"><strong>${boatName(editor, row.boat)}</strong><small>${facts.filter(Boolean).join(" · ")}</small>${disagreement(editor, row)}
              ${row.problem && html`<small class="problem">${t`Not scored: ${said(row.problemPhrase ?? row.problem)}`}</small>`}</span>
            <span class="due">${row.projected && "≈ "}${outcome(row)}<small>${row.points !== undefined && t`${row.points} points`}</small></span>`;
          return html`<${Fold} key=${row.boat} title=${title} content=${(/** @type {() => void} */ close) => html`<${ResultForm} editor=${editor} race=${race} row=${row} done=${close} />`} />`;
        })}
        <${Finality} editor=${editor} rows=${rows} />
      <//>
      <${Card} title=${t`Exports`}><nav class="downloads padded">
        ${Object.entries({ html: t`Results to print`, csv: "CSV", xrr: "XRR", json: "JSON" }).map(([format, name]) => html`<${Export} editor=${editor} format=${format}>${name}<//>`)}
        <a href="${api}/entries">${t`Entry list`}</a>
      </nav><//>
      <${AddRace} editor=${editor} />
    </div>
    <div>
      <${TrackerAdvice} editor=${editor} />
      ${race.legs.length > 0 && html`<${Legs} editor=${editor} />`}
      <${Protest} editor=${editor} />
      <${Import} title=${t`Import a finish sheet`} address=${() => `${api}/import?${new URLSearchParams({ race: race.id })}`}>${t`CSV or xlsx, for this race.`}<//>
    </div>`;
}

/** @param {{editor: RaceEditor, rows: Row[]}} props */
function Finality({ editor, rows }) {
  const { race, written, advice } = editor;
  const path = ["races", race.id, "rulings", race.class, "final"];
  const windKt = race.scoringWindKt && advice?.windToHold ? race.scoringWindKt.toFixed(2) : "";
  if (race.finalAt) {
    return html`<div class="buttons padded">
      <p>${t`Final since ${timeOfDay(race.finalAt)}.`} ${windKt && t`The scoring wind of ${windKt} kt is held, whatever protests follow (ORC 402.11).`}</p>
      <button type="button" onClick=${() => editor.decide(phrase`Made ${editor.name} provisional again`, [[path, null]])}>${t`Make provisional again`}</button>
    </div>`;
  }
  // A boat that nobody tracks counts as DNC until she has a result, and may well be still sailing.
  const out = rows.filter(
    (row) => (row.status !== "finished" && row.status !== "out") || (row.code === "DNC" && !row.entered?.code),
  );
  if (race.status === "scheduled" || out.length > 0) {
    /** @param {string} code */
    const score = (
      code,
    ) => html`<${ConfirmButton} label=${t`Score them ${code}`} confirmation=${t`Yes, score them ${code}`}
      act=${() =>
        editor.decide(
          phrase`Scored those still out ${code} in ${editor.name}`,
          out.flatMap((row) => resultSettings(written, row.boat, { code })),
        )} />`;
    return (
      race.status !== "scheduled" &&
      html`<div class="buttons padded">
      <p>${t`Still out, or never came: ${out.map((row) => boatName(editor, row.boat)).join(", ")}. The result can be made final once each is accounted for.`}</p>
      ${score("DNF")}${score("DNC")}</div>`
    );
  }
  // What the trackers gave becomes the committee's word, so that no late fix changes a final result.
  /** @type {Setting[]} */
  const settled = rows.flatMap((row) =>
    resultSettings(written, row.boat, {
      ...(!(row.entered?.finish ?? row.entered?.elapsedSeconds ?? row.entered?.place) &&
        row.passings.at(-1) && { finish: row.passings.at(-1) }),
      ...(!row.entered?.code && row.status === "out" && row.code && { code: row.code }),
    }),
  );
  const finalise = () =>
    editor.decide(phrase`Made ${storedTitleOf(editor, [race.class])} final`, [
      ...settled,
      ...acceptLegs(editor),
      [path, { at: isoSeconds(editor.now()), ...advice?.windToHold }],
    ]);
  const current =
    advice &&
    (race.scoringWindKt === undefined ||
      !advice.windToHold ||
      Math.abs(Number(advice.windToHold.scoringWindKt) - race.scoringWindKt) < 1e-4);
  const unnamed = written.taps?.length ?? 0;
  return html`<div class="buttons padded">
    <p>${t`Provisional. Making it final accepts the legs, and the finishes and codes shown.`} ${windKt && t`The scoring wind of ${windKt} kt then stands (ORC 402.11).`}</p>
    ${unnamed > 0 && html`<p class="problem">${t`Under Race, ${unnamed} of the times taken have no name yet.`}</p>`}
    <button type="button" class="primary" disabled=${!current} onClick=${finalise}>${t`Make final`}</button>
  </div>`;
}

/** @param {{editor: RaceEditor, format: string, children?: unknown}} props */
function Export({ editor, format, children }) {
  const address = `${editor.api}/standings?format=${format}`;
  const { id, delaySeconds } = editor.board.regatta;
  /** @param {Event} event */
  const undelayed = (event) => {
    event.preventDefault();
    save(address, `${id}-results.${format === "xrr" ? "xml" : format}`);
  };
  return html`<a href=${address} onClick=${delaySeconds ? undelayed : null}>${children}</a>`;
}
