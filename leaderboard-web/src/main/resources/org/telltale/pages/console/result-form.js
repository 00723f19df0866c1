/** @import { RaceEditor } from "./types.js" */
/** @import { Race, Row } from "../shared/types.js" */

import { phrase, t } from "../i18n/words.js";
import { boatName, timeOfDay } from "../shared/format.js";
import { html } from "../shared/html.js";
import { dateIn } from "./clock.js";
import { resultSettings, withoutResults } from "./edits.js";
import { Field, Form } from "./form.js";

/** @type {Record<string, string>} */
const CODES = {
  DNC: t`did not come`,
  DNS: t`did not start`,
  OCS: t`over the line at the start`,
  DNF: t`did not finish`,
  RET: t`retired`,
  NSC: t`did not sail the course`,
  DSQ: t`disqualified`,
  DNE: t`disqualified, not excludable`,
  UFD: t`U flag`,
  BFD: t`black flag`,
  ZFP: t`Z flag, 20 %`,
  SCP: t`scoring penalty, 20 % unless given`,
  DPI: t`discretionary penalty`,
  STP: t`standard penalty`,
  TLE: t`time limit expired`,
  RDG: t`redress: the points given, or her average`,
  RDGb: t`redress: her average in earlier races`,
};

const FIGURES = {
  penaltyPercent: t`Penalty, %`,
  penaltyPoints: t`Penalty, points`,
  penaltySeconds: t`Penalty, seconds`,
  points: t`Points set by the protest committee`,
};

/**
 * Her finish, and any code, penalty or redress.
 * @param {{editor: RaceEditor, race: Race, row: Row, done: () => void}} props
 */
export function ResultForm({ editor, race, row, done }) {
  /** @type {Record<string, unknown> & {finish?: string, code?: string}} */
  const entered = row.entered ?? {};
  const name = boatName(editor, row.boat);
  const known = editor.board.regatta.classes.find(({ id }) => id === race.class)?.codes ?? [];
  const codes = new Set([...Object.keys(CODES), ...known, ...(entered.code ? [entered.code] : [])]);
  /** @param {import("./form.js").Typed} typed */
  const decision = (typed) => {
    const finish = typed.text("finish") && `${typed.text("day")}T${typed.text("finish")}`;
    const code = typed.text("code");
    const fields = {
      ...(typed.touched("day", "finish") && { finish, ...(finish && { elapsedSeconds: null }) }),
      ...(code !== (entered.code ?? "") && { code, redress: null }),
      ...Object.fromEntries(
        ["place", ...Object.keys(FIGURES)]
          .filter((field) => typed.touched(field))
          .map((field) => [field, typed.number(field)]),
      ),
      ...(typed.touched("points") && { code, redress: null }),
    };
    return [
      code
        ? phrase`Changed the result of ${name} in ${editor.name}: ${code}`
        : phrase`Changed the result of ${name} in ${editor.name}`,
      resultSettings(editor.written, row.boat, fields),
    ];
  };
  const clear = async () => {
    await editor.decide(
      phrase`Cleared the result of ${name} in ${editor.name}`,
      withoutResults(editor.written, (boat) => boat === row.boat),
    );
    done();
  };
  return html`<${Form} editor=${editor} label=${t`Save`} decision=${decision} done=${done} more=${row.entered && html`<button type="button" onClick=${clear}>${t`Clear`}</button>`}>
    <${Field} name="finish" label=${t`Finish`} type="time" step="1" value=${timeOfDay(entered.finish)} />
    <${Field} name="day" label=${t`Day`} type="date" required value=${(entered.finish ?? race.start)?.slice(0, 10) ?? dateIn(editor.board.regatta.timeZone, editor.now())} />
    ${(race.method === "scratch" || Boolean(entered.place)) && html`<${Field} name="place" label=${t`Or her place`} figure value=${entered.place} />`}
    <${Field} name="code" label=${t`Code`} value=${entered.code} options=${[["", t`None`], ...[...codes].map((code) => [code, CODES[code] ? `${code}, ${CODES[code]}` : code])]} />
    ${Object.entries(FIGURES).map(([field, label]) => html`<${Field} name=${field} label=${label} figure value=${entered[field]} />`)}
  <//>`;
}
