/** @import { Phrase } from "../i18n/words.js" */
/** @import { RaceEditor, Setting } from "./types.js" */
/** @import { Typed } from "./form.js" */
/** @import { Position } from "../shared/types.js" */
import { useState } from "preact/hooks";
import { phrase, t } from "../i18n/words.js";
import { html } from "../shared/html.js";
import { isoSeconds } from "./clock.js";
import { CourseEditor } from "./course-editor.js";
import { offset, parseDegrees } from "./course-templates.js";
import { freeId, newId } from "./edits.js";
import { Card, Field, Fold, Form, Mistake } from "./form.js";
import { classesOf } from "./start.js";

/**
 * Every mark, where it lies in one race.
 * @param {Pick<RaceEditor, "file" | "race">} editor
 */
export function marksOf({ file, race }) {
  return (file.marks ?? []).map((mark) => {
    const move = mark.moves?.findLast((each) => (each.race ?? race.id) === race.id);
    const { lat, lon } = (!move?.at && race.marks[mark.id]) || (move ?? mark);
    return { id: String(mark.id), name: mark.name ?? String(mark.id), lat, lon };
  });
}

/**
 * Where a mark lies from the beginning of one race.
 * @param {string} raceId
 * @param {string} id
 * @param {Position} position
 * @returns {Setting}
 */
export const laidFor = (raceId, id, { lat, lon }) => [
  ["marks", id, "moves", raceId],
  { id: raceId, race: raceId, lat, lon },
];

/** @param {RaceEditor} editor */
const started = (editor) =>
  classesOf(editor).filter(({ standing }) => Date.parse(standing.start ?? "") <= editor.now());

/**
 * A mark is placed for this race alone, and once the race is on from now, so that no leg which was sailed changes.
 * @param {RaceEditor} editor
 * @param {string} id
 * @param {string} name
 * @param {Position} position
 * @returns {Setting[]}
 */
export function placeMark(editor, id, name, { lat, lon }) {
  const { file, race, now } = editor;
  const mark = file.marks?.find((each) => String(each.id) === id);
  if (!mark) {
    return [[["marks", id], { id, name, lat, lon }]];
  }
  if (started(editor).some(({ standing }) => id in standing.marks && !standing.finalAt)) {
    const move = { id: newId(), race: race.id, at: isoSeconds(now() - 500), lat, lon };
    return [[["marks", id, "moves", move.id], move]];
  }
  const earlier = (mark.moves ?? []).filter((move) => move.race === race.id && move.at);
  return [
    ...earlier.map((move) => /** @type {Setting} */ ([["marks", id, "moves", move.id], null])),
    laidFor(race.id, id, { lat, lon }),
  ];
}

/**
 * No track says how far these classes had got, so the committee does.
 * @param {RaceEditor} editor
 */
const untracked = (editor) =>
  started(editor).filter(({ standing }) => Object.keys(standing.positions).length === 0 && standing.legs.length > 1);

/** @param {{editor: RaceEditor}} props */
function FirstLegs({ editor }) {
  return untracked(editor).map(
    ({
      id,
      name,
      standing,
    }) => html`<${Field} name="leg-${id}" label=${t`The first leg that changes for ${name}`} required
      options=${[["", t`Choose`], ...standing.legs.map((_, leg) => [String(leg), t`Leg ${leg + 1}`]), [String(standing.legs.length), t`None`]]} />`,
  );
}

/**
 * @param {RaceEditor} editor
 * @param {Typed} typed
 * @param {{id: string, name: string}} mark
 * @param {Position} position
 * @returns {[Phrase, Setting[]]}
 */
function moved(editor, typed, mark, position) {
  const sailed = untracked(editor).flatMap(({ id, standing }) =>
    standing.legs
      .slice(0, typed.number(`leg-${id}`))
      .flatMap(({ distanceNm, bearingDeg }, leg) =>
        Object.entries({ distanceNm, bearingDeg }).map(
          ([name, value]) =>
            /** @type {Setting} */ ([["races", editor.race.id, "rulings", id, "legs", String(leg + 1), name], value]),
        ),
      ),
  );
  return [
    phrase`Moved ${mark.name} in ${editor.name}`,
    [...placeMark(editor, mark.id, mark.name, position), ...sailed],
  ];
}

/**
 * @param {Typed} typed
 * @returns {Position}
 */
export function typedPosition(typed) {
  const [lat = 0, lon = 0] = /** @type {const} */ ([
    ["lat", 90],
    ["lon", 180],
  ]).map(([name, most]) => {
    const degrees = parseDegrees(typed.text(name));
    if (!(Math.abs(degrees) <= most)) {
      throw new Mistake(name, name === "lat" ? t`write it as 60.085 or 60 05.1 N` : t`write it as 24.96 or 24 57.6 E`);
    }
    return Number(degrees.toFixed(7));
  });
  return { lat, lon };
}

/** @param {{labels?: [lat: string, lon: string], position?: Position}} props */
export function PositionFields({ labels = [t`Latitude`, t`Longitude`], position }) {
  const [problem, setProblem] = useState("");
  /** @param {{currentTarget: HTMLButtonElement}} event */
  const locate = ({ currentTarget: { form } }) =>
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => {
        for (const [name, degrees] of Object.entries({ lat: coords.latitude, lon: coords.longitude })) {
          /** @type {HTMLInputElement} */ (form?.elements.namedItem(name)).value = degrees.toFixed(6);
        }
        setProblem("");
      },
      () => setProblem(t`The browser withholds this tablet's position.`),
      { enableHighAccuracy: true, timeout: 15_000 },
    );
  return html`<${Field} name="lat" label=${labels[0]} value=${position?.lat} placeholder=${t`60 05.1 N`} />
    <${Field} name="lon" label=${labels[1]} value=${position?.lon} placeholder=${t`24 57.6 E`} />
    <button type="button" onClick=${locate}>${t`Here`}</button>
    ${problem && html`<p class="problem">${problem}</p>`}`;
}

/** @param {{editor: RaceEditor}} props */
export function Marks({ editor }) {
  const [draft, setDraft] = useState(/** @type {(Position & {id: string | null}) | null} */ (null));
  const marks = marksOf(editor);
  const route = (editor.written.course?.waypoints ?? []).map((waypoint) => waypoint.marks.map(String));
  const dragged = marks.find(({ id }) => id === draft?.id);
  /**
   * @param {string} name
   * @param {Position} position
   */
  const added = (name, position) => [
    phrase`Added the mark ${name}`,
    placeMark(editor, freeId(name, [...marks, ...(editor.file.boats ?? [])]), name, position),
  ];
  /** @param {Typed} typed */
  const confirm = (typed) =>
    draft && (dragged ? moved(editor, typed, dragged, draft) : added(typed.text("name"), draft));
  const cancel = html`<button type="button" onClick=${() => setDraft(null)}>${t`Cancel`}</button>`;
  return html`<${Card} title=${t`Marks`}>
    ${marks.length > 0 && html`<${CourseEditor} marks=${marks} route=${route} draft=${draft} onDraft=${setDraft} />`}
    ${
      draft
        ? html`<div class="padded"><${Form} editor=${editor} label=${dragged ? t`Move ${dragged.name} here` : t`Add a mark here`} decision=${confirm} done=${() => setDraft(null)} more=${cancel}>
          <${Field} key=${draft.id} name="mark" label=${t`Which mark`} value=${draft.id} options=${[["", t`A new one`], ...marks.map(({ id, name }) => [id, name])]}
            onChange=${(/** @type {{currentTarget: HTMLSelectElement}} */ event) => setDraft({ ...draft, id: event.currentTarget.value || null })} />
          ${dragged ? html`<${FirstLegs} editor=${editor} />` : html`<${Field} name="name" label=${t`The new mark's name`} required />`}
        <//></div>`
        : html`<p class="padded quiet">${marks.length > 0 ? t`Drag a mark, or tap where one is to lie.` : t`Lay a course from a template, or add the first mark by its position.`}</p>`
    }
    ${marks.length > 0 && html`<${Fold} title=${t`Move a mark by bearing or position`} content=${() => marks.map((mark) => html`<${Fold} key=${mark.id} title=${mark.name} content=${(/** @type {() => void} */ close) => html`<${MoveForm} editor=${editor} mark=${mark} done=${close} />`} />`)} />`}
    <${Fold} title=${t`Add a mark by its position`} content=${(/** @type {() => void} */ close) => html`
      <${Form} editor=${editor} label=${t`Add the mark`} done=${close} decision=${(/** @type {Typed} */ typed) => added(typed.text("name"), typedPosition(typed))}>
        <${Field} name="name" label=${t`Mark's name`} required /><${PositionFields} />
      <//>`} />
  <//>`;
}

/** @param {{editor: RaceEditor, mark: Position & {id: string, name: string}, done: () => void}} props */
function MoveForm({ editor, mark, done }) {
  const others = marksOf(editor).filter(({ id }) => id !== mark.id);
  /** @param {Typed} typed */
  const decision = (typed) => {
    const [bearingDeg, distanceNm] = [typed.number("bearing", 0, 360), typed.number("distance", 0.001, 20)];
    if ((bearingDeg === undefined) !== (distanceNm === undefined)) {
      throw new Mistake(bearingDeg === undefined ? "bearing" : "distance", t`give both the bearing and the distance`);
    }
    const from = others.find(({ id }) => id === typed.text("from"));
    const position =
      from && bearingDeg !== undefined ? offset(from, bearingDeg, Number(distanceNm) * 1852) : typedPosition(typed);
    return moved(editor, typed, mark, position);
  };
  return html`<${Form} editor=${editor} label=${t`Move the mark`} decision=${decision} done=${done}>
    <${Field} name="from" label=${t`From`} options=${others.map(({ id, name }) => [id, name])} />
    <${Field} name="bearing" label=${t`Bearing, ° true`} figure /><${Field} name="distance" label=${t`Distance, NM`} figure />
    <p class="quiet">${t`Or by its position:`}</p><${PositionFields} position=${mark} /><${FirstLegs} editor=${editor} />
  <//>`;
}
