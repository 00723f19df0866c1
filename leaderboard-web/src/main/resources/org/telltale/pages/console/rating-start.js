/** @import { RegattaEditor, FileBoat } from "./types.js" */
/** @import { Typed } from "./form.js" */
import { t } from "../i18n/words.js";
import { html } from "../shared/html.js";
import { ratingLines } from "./boat-list.js";
import { Field } from "./form.js";

/** No race's id has a space at its end. */
const EVERY_RACE = "all ";

/**
 * The ratings that races have kept for a boat, and the choice of the race from which a new one holds.
 * @param {{editor: RegattaEditor, boat: FileBoat}} props
 */
export function RatingStart({ editor, boat }) {
  const races = editor.file.races ?? [];
  const kept = races.flatMap((race) =>
    (race.results ?? [])
      .filter((result) => String(result.boat) === String(boat.id) && result.ratings)
      .map((result) => {
        const classes = editor.board.regatta.classes.filter(({ id }) => [result.classes].flat().includes(id));
        const lines = ratingLines(/** @type {FileBoat["ratings"]} */ (result.ratings));
        const title = [race.name ?? race.id, ...classes.map(({ name }) => name)].join(", ");
        return `${title}: ${lines.join(", ") || t`her earlier measurements`}`;
      }),
  );
  const options = [
    ["", t`Her next race`],
    [EVERY_RACE, t`Every race that is not final`],
    ...races.map(({ id, name }) => [String(id), name ?? id]),
  ];
  return html`${kept.length > 0 && html`<p class="kept-ratings">${t`These races keep a rating of their own:`}${kept.map((line) => html`<small>${line}</small>`)}</p>`}
    ${races.length > 0 && html`<${Field} name="from" label=${t`These ratings hold from`} options=${options} />`}`;
}

/**
 * That choice as the fields of an action.
 * @param {Typed} typed
 */
export function ratingStart(typed) {
  const [from] = typed.all("from");
  return from === EVERY_RACE ? { rescore: true } : from ? { from } : {};
}
