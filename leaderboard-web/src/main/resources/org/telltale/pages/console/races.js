/** @import { RegattaEditor, RaceEditor } from "./types.js" */

import { phrase, t } from "../i18n/words.js";
import { go } from "../shared/address.js";
import { html } from "../shared/html.js";
import { Card, Checkbox, ConfirmButton, Field, Fold, Form } from "./form.js";
import { laidFor, marksOf } from "./marks.js";

/**
 * The next race takes the course and the time limit of the last.
 * @param {{editor: RegattaEditor}} props
 */
export function AddRace({ editor }) {
  const races = editor.file.races ?? [];
  let number = races.length + 1;
  while (races.some(({ id }) => id === `r${number}`)) {
    number++;
  }
  const { course, timeLimitMinutes } = races.at(-1) ?? {};
  const race = {
    id: `r${number}`,
    name: t`Race ${number}`,
    timeLimitMinutes,
    course: course && { type: course.type, distanceNm: course.distanceNm, waypoints: course.waypoints },
  };
  const last = Object.values(editor.board.races[races.at(-1)?.id ?? ""] ?? {})[0];
  const marks = last ? marksOf({ file: editor.file, race: last }).filter(({ id }) => id in last.marks) : [];
  const add = async () => {
    await editor.decide(phrase`Added ${race.name}`, [
      [["races", race.id], race],
      ...marks.map((mark) => laidFor(race.id, mark.id, mark)),
    ]);
    go({ race: race.id, tab: "course" });
  };
  return html`<button type="button" class=${races.length === 0 ? "primary" : null} onClick=${add}>${t`Add ${race.name}`}</button>`;
}

/** @param {{editor: RaceEditor}} props */
export function RaceSettings({ editor }) {
  const { written, race } = editor;
  /** @param {import("./form.js").Typed} typed */
  const decision = (typed) => [
    phrase`Changed the settings of ${editor.name}`,
    Object.entries({
      name: typed.text("name"),
      timeLimitMinutes: typed.number("timeLimitMinutes"),
      offshore: typed.all("offshore").length > 0 || null,
      category: typed.number("category"),
    }).map(([name, value]) => [["races", race.id, name], value]),
  ];
  const remove = html`<${ConfirmButton} label=${t`Remove the race`} confirmation=${t`Yes, remove it`} act=${() => editor.decide(phrase`Removed ${editor.name}`, [[["races", race.id], null]])} />`;
  const title = [
    written.timeLimitMinutes ? t`Time limit ${written.timeLimitMinutes} min` : t`No time limit`,
    written.offshore ? t`offshore` : t`inshore`,
  ].join(", ");
  return html`<${Card} title=${t`Settings of ${editor.name}`}><${Fold} title=${title} content=${(
    /** @type {() => void} */ close,
  ) => html`
    <${Form} editor=${editor} label=${t`Save the settings`} decision=${decision} done=${close} more=${remove}>
      <${Field} name="name" label=${t`Race's name`} value=${written.name} />
      <${Field} name="timeLimitMinutes" label=${t`Time limit, min`} figure value=${written.timeLimitMinutes} />
      <${Checkbox} name="offshore" checked=${written.offshore}>${t`Offshore: no alerts to abandon`}<//>
      <${Field} name="category" label=${t`Stability that it asks for`} value=${written.category} options=${[["", t`None`], ["0", t`Category 0: index 120`], ["1", t`Category 1: index 115`], ["2", t`Category 2: index 110`]]} />
    <//>`} /><//>`;
}
