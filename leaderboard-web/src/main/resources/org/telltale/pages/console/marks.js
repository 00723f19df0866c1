/** @import { RaceEditor } from "./types.js" */
/** @import { Typed } from "./form.js" */
/** @import { Position } from "../shared/types.js" */
import { useState } from "preact/hooks";
import { phrase, t } from "../i18n/words.js";
import { html } from "../shared/html.js";
import { isoSeconds } from "./clock.js";
import { CourseEditor } from "./course-editor.js";
import { courseChange, FirstLegs } from "./first-legs.js";
import { Card, ConfirmButton, Field, Fold, Form, Mistake } from "./form.js";
import { PositionFields, typedPosition } from "./position-fields.js";

/** @typedef {Position & {id: string, name: string}} Mark */

/**
 * Every mark, where it was last laid in one race. A move that arrived late may stand after a later one.
 * @param {Pick<RaceEditor, "file" | "race">} editor
 * @returns {Mark[]}
 */
export function marksOf({ file, race }) {
  return (file.marks ?? []).map((mark) => {
    const move = (mark.moves ?? [])
      .filter((each) => (each.race ?? race.id) === race.id)
      .toSorted((one, other) => (Date.parse(one.at ?? "") || 0) - (Date.parse(other.at ?? "") || 0))
      .at(-1);
    const { lat, lon } = (!move?.at && race.marks[mark.id]) || (move ?? mark);
    return { id: String(mark.id), name: mark.name ?? String(mark.id), lat, lon };
  });
}

/**
 * A bearing and a distance, if either was typed, and otherwise the position.
 * @param {Typed} typed
 */
function typedPlace(typed) {
  const [bearingDeg, distanceNm] = [typed.number("bearingDeg"), typed.number("distanceNm")];
  if ((bearingDeg === undefined) !== (distanceNm === undefined)) {
    throw new Mistake(
      bearingDeg === undefined ? "bearingDeg" : "distanceNm",
      t`give both the bearing and the distance`,
    );
  }
  return bearingDeg === undefined ? typedPosition(typed) : { from: typed.text("from"), bearingDeg, distanceNm };
}

/** @param {{from: Mark[], position?: Position}} props */
function PlaceFields({ from, position }) {
  return html`${
    from.length > 0 &&
    html`<${Field} name="from" label=${t`From`} options=${from.map(({ id, name }) => [id, name])} />
      <${Field} name="bearingDeg" label=${t`Bearing, ° true`} figure /><${Field} name="distanceNm" label=${t`Distance, NM`} figure />
      <p class="quiet">${t`Or by its position:`}</p>`
  }<${PositionFields} position=${position} />`;
}

/**
 * @param {RaceEditor} editor
 * @param {Mark} mark
 */
const isOnTheCourse = ({ written }, { id }) =>
  written.course?.waypoints?.some(({ marks }) => marks.map(String).includes(id));

/** @param {{editor: RaceEditor}} props */
export function Marks({ editor }) {
  const [draft, setDraft] = useState(/** @type {(Position & {id: string | null}) | null} */ (null));
  const marks = marksOf(editor);
  const route = (editor.written.course?.waypoints ?? []).map((waypoint) => waypoint.marks.map(String));
  const dragged = marks.find(({ id }) => id === draft?.id);
  /** @param {Typed} typed */
  const confirm = (typed) => ({
    ...(dragged
      ? { action: "move-mark", mark: dragged.id, ...courseChange(editor, typed) }
      : { action: "add-mark", name: typed.text("name") }),
    lat: draft?.lat,
    lon: draft?.lon,
  });
  /** @param {Typed} typed */
  const add = (typed) => ({
    action: "add-mark",
    name: typed.text("name"),
    race: editor.race.id,
    at: isoSeconds(editor.now()),
    ...typedPlace(typed),
  });
  const cancel = html`<button type="button" onClick=${() => setDraft(null)}>${t`Cancel`}</button>`;
  /** @param {typeof MoveForm} form */
  const each = (form) =>
    marks.map(
      (mark) =>
        html`<${Fold} key=${mark.id} title=${mark.name} content=${(/** @type {() => void} */ close) => html`<${form} editor=${editor} mark=${mark} done=${close} />`} />`,
    );
  return html`<${Card} title=${t`Marks`}>
    ${marks.length > 0 && html`<${CourseEditor} marks=${marks} route=${route} draft=${draft} onDraft=${setDraft} />`}
    ${
      draft
        ? html`<div class="padded"><${Form} editor=${editor} label=${dragged ? t`Move ${dragged.name} here` : t`Add a mark here`} decision=${confirm}
          describe=${dragged && (() => phrase`Move of ${dragged.name} in ${editor.name}`)} done=${() => setDraft(null)} more=${cancel}>
          <${Field} key=${draft.id} name="mark" label=${t`Which mark`} value=${draft.id} options=${[["", t`A new one`], ...marks.map(({ id, name }) => [id, name])]}
            onChange=${(/** @type {{currentTarget: HTMLSelectElement}} */ event) => setDraft({ ...draft, id: event.currentTarget.value || null })} />
          ${dragged ? isOnTheCourse(editor, dragged) && html`<${FirstLegs} editor=${editor} />` : html`<${Field} name="name" label=${t`The new mark's name`} required />`}
        <//></div>`
        : html`<p class="padded quiet">${marks.length > 0 ? t`Drag a mark, or tap where one is to lie.` : t`Lay a course from a template, or add the first mark by its position.`}</p>`
    }
    ${marks.length > 0 && html`<${Fold} title=${t`Move a mark by bearing or position`} content=${() => each(MoveForm)} />`}
    <${Fold} title=${t`Add a mark by bearing or position`} content=${(/** @type {() => void} */ close) => html`
      <${Form} editor=${editor} label=${t`Add the mark`} done=${close} decision=${add}>
        <${Field} name="name" label=${t`Mark's name`} required /><${PlaceFields} from=${marks} />
      <//>`} />
    ${marks.length > 0 && html`<${Fold} title=${t`Rename or remove a mark`} content=${() => each(NameForm)} />`}
  <//>`;
}

/** @param {{editor: RaceEditor, mark: Mark, done: () => void}} props */
function MoveForm({ editor, mark, done }) {
  const others = marksOf(editor).filter(({ id }) => id !== mark.id);
  /** @param {Typed} typed */
  const decision = (typed) => ({
    action: "move-mark",
    mark: mark.id,
    ...typedPlace(typed),
    ...courseChange(editor, typed),
  });
  return html`<${Form} editor=${editor} label=${t`Move the mark`} decision=${decision} describe=${() => phrase`Move of ${mark.name} in ${editor.name}`} done=${done}>
    <${PlaceFields} from=${[...others, mark]} position=${mark} />
    ${isOnTheCourse(editor, mark) && html`<${FirstLegs} editor=${editor} />`}
  <//>`;
}

/** @param {{editor: RaceEditor, mark: Mark, done: () => void}} props */
function NameForm({ editor, mark, done }) {
  /** @param {Typed} typed */
  const decision = (typed) => ({ action: "rename-mark", mark: mark.id, name: typed.text("name") });
  const remove = html`<${ConfirmButton} label=${t`Remove the mark`} confirmation=${t`Yes, remove it`} act=${() => editor.act({ action: "remove-mark", mark: mark.id })} />`;
  return html`<${Form} editor=${editor} label=${t`Rename the mark`} decision=${decision} done=${done} more=${remove}>
    <${Field} name="name" label=${t`Mark's name`} required value=${mark.name} />
  <//>`;
}
