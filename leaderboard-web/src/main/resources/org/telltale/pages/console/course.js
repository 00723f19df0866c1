/** @import { RaceEditor } from "./types.js" */
/** @import { Typed } from "./form.js" */
import { useState } from "preact/hooks";
import { phrase, t, warningsOf } from "../i18n/words.js";
import { duration, knots } from "../shared/format.js";
import { html } from "../shared/html.js";
import { layOut, MARK_NAMES, TEMPLATES } from "./course-templates.js";
import { Card, Field, Fold, Form, Mistake } from "./form.js";
import { Marks, marksOf, PositionFields, placeMark, typedPosition } from "./marks.js";
import { AddRace, RaceSettings } from "./races.js";

const TYPES = [
  ["", t`The legs as they are sailed (constructed)`],
  ["windward-leeward", t`ORC windward-leeward`],
  ["all-purpose", t`ORC all-purpose`],
  ["circular-random", t`ORC circular random`],
  ["ocean", t`ORC ocean`],
  ["non-spinnaker", t`ORC non-spinnaker`],
];

/** @param {{editor: RaceEditor}} props */
export function CourseTab({ editor }) {
  const { course = {} } = editor.written;
  return html`<div>
      <${Card} title=${t`The course of ${editor.name}`}>
        <${Plan} editor=${editor} />
        <${Fold} title=${t`Lay it from a template`} start=${!editor.advice?.plan && !course.waypoints && !course.distanceNm && !course.legs} content=${(/** @type {() => void} */ close) => html`<${Template} editor=${editor} done=${close} />`} />
        <${Fold} title=${t`The order of the marks`} content=${(/** @type {() => void} */ close) => html`<${Order} editor=${editor} done=${close} />`} />
        <${Fold} title=${t`Its type and length, for a course with no marks`} content=${(/** @type {() => void} */ close) => html`<${Length} editor=${editor} done=${close} />`} />
      <//>
      <${RaceSettings} editor=${editor} />
      <${AddRace} editor=${editor} />
    </div>
    <div><${Marks} editor=${editor} /></div>`;
}

/** @param {{editor: RaceEditor}} props */
function Plan({ editor }) {
  const plan = editor.advice?.plan;
  if (!plan) {
    return null;
  }
  const limit = editor.written.timeLimitMinutes;
  const facts = [
    [t`Length`, t`${plan.lengthNm.toFixed(2)} NM`],
    [
      plan.windKt === null ? t`Expected, at 5 kt` : t`Expected, in ${knots(plan.windKt)}`,
      duration(Math.round(plan.expectedSeconds / 60) * 60).replace(/:00$/, ""),
    ],
    [t`Start line`, plan.lineM !== null && t`${plan.lineM} m`],
    [t`Line that this class needs`, plan.advisedLineM !== null && t`${plan.advisedLineM} m`],
    [t`Advised time limit`, t`${plan.shortestLimitMinutes} to ${plan.longestLimitMinutes} min`],
  ].filter(([, value]) => value);
  const use = () =>
    editor.decide(phrase`Set the time limit of ${editor.name}`, [
      [["races", editor.race.id, "timeLimitMinutes"], plan.longestLimitMinutes],
    ]);
  return html`<div class="padded plan">
    <dl>${facts.map(([name, value]) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>
    ${warningsOf(plan).map((warning) => html`<p class="warning">${warning}</p>`)}
    ${!limit && html`<button type="button" onClick=${use}>${t`Use a time limit of ${plan.longestLimitMinutes} min`}</button>`}
  </div>`;
}

/** @param {{editor: RaceEditor, done: () => void}} props */
function Template({ editor, done }) {
  const windDeg = editor.advice?.weather.longMean?.directionDeg;
  /** @param {Typed} typed */
  const decision = (typed) => {
    const laps = Number(typed.number("laps", 1, 20));
    if (!Number.isInteger(laps)) {
      throw new Mistake("laps", t`must be a whole number`);
    }
    const { marks, waypoints } = layOut({
      template: typed.text("template"),
      boat: typedPosition(typed),
      bearingDeg: Number(typed.number("bearing", 0, 360)),
      beatNm: Number(typed.number("beat", 0.1, 20)),
      lineM: Number(typed.number("line", 10, 3000)),
      laps,
    });
    return [
      phrase`Laid the course of ${editor.name} to ${typed.text("bearing")}°`,
      [
        ...marks.flatMap(({ id, position }) => placeMark(editor, id, MARK_NAMES[id] ?? id, position)),
        [["races", editor.race.id, "course"], { type: editor.written.course?.type, waypoints }],
      ],
    ];
  };
  return html`<${Form} editor=${editor} label=${t`Lay the course`} decision=${decision} done=${done}>
    <${Field} name="template" label=${t`Template`} options=${Object.entries(TEMPLATES).map(([id, { name }]) => [id, name])} />
    <${PositionFields} labels=${[t`Latitude of the committee boat`, t`Longitude of the committee boat`]} position=${marksOf(editor).find(({ id }) => id === "committee")} />
    <${Field} name="bearing" label=${t`Bearing to windward, ° true`} figure required value=${windDeg == null ? "" : Math.round(windDeg)} />
    <${Field} name="beat" label=${t`Beat, NM`} figure required value="2" />
    <${Field} name="laps" label=${t`Laps`} figure required value="2" />
    <${Field} name="line" label=${t`Start line, m`} figure required value=${Math.max(150, editor.advice?.plan?.advisedLineM ?? 0)} />
  <//>`;
}

/** @param {{editor: RaceEditor, done: () => void}} props */
function Order({ editor, done }) {
  const [rows, setRows] = useState(() =>
    (editor.written.course?.waypoints ?? [{ marks: [] }, { marks: [] }]).map((waypoint, key) => ({ key, ...waypoint })),
  );
  const marks = marksOf(editor).map(({ id, name }) => [id, name]);
  /** @param {Typed} typed */
  const decision = (typed) => {
    const waypoints = rows.map(({ key }) => {
      const [first, how] = [typed.text(`mark${key}`), typed.text(`how${key}`)];
      return how.startsWith("with ")
        ? { marks: [first, how.slice(5)] }
        : { marks: [first], ...(how === "via" ? { via: true } : { side: how || undefined }) };
    });
    return [
      phrase`Changed the order of the marks in ${editor.name}`,
      [[["races", editor.race.id, "course", "waypoints"], waypoints]],
    ];
  };
  const ways = [
    ["", t`Either side`],
    ["port", t`Leave to port`],
    ["starboard", t`Leave to starboard`],
    ["via", t`A route point`],
    ...marks.map(([id, name]) => [`with ${id}`, t`Line or gate with ${name}`]),
  ];
  /** @param {number} index */
  const insert = (index) =>
    setRows(
      rows.toSpliced(index + 1, 0, { key: Math.max(...rows.map(({ key }) => key)) + 1, marks: [], side: "port" }),
    );
  return html`<${Form} editor=${editor} label=${t`Save the order`} decision=${decision} done=${done}>
    ${rows.map(
      ({ key, marks: [first, second], side, via }, index) => html`<div class="waypoint" key=${key}>
      <${Field} name="mark${key}" label=${index === 0 ? t`Start` : index === rows.length - 1 ? t`Finish` : t`Mark ${index}`} required value=${first} options=${[["", t`Choose`], ...marks]} />
      <${Field} name="how${key}" label=${t`Passed`} value=${second ? `with ${second}` : via ? "via" : side} options=${ways} />
      <button type="button" aria-label=${t`Add a mark after this`} disabled=${index === rows.length - 1} onClick=${() => insert(index)}>+</button>
      <button type="button" aria-label=${t`Take this mark out`} disabled=${rows.length < 3} onClick=${() => setRows(rows.toSpliced(index, 1))}>−</button>
    </div>`,
    )}
  <//>`;
}

/** @param {{editor: RaceEditor, done: () => void}} props */
function Length({ editor, done }) {
  const path = ["races", editor.race.id, "course"];
  /** @param {Typed} typed */
  const decision = (typed) => [
    phrase`Set the type and length of the course in ${editor.name}`,
    [
      [[...path, "type"], typed.text("type")],
      [[...path, "distanceNm"], typed.number("distanceNm")],
    ],
  ];
  return html`<${Form} editor=${editor} label=${t`Save the type and length`} decision=${decision} done=${done}>
    <${Field} name="type" label=${t`What PCS scores`} value=${editor.written.course?.type} options=${TYPES} />
    <${Field} name="distanceNm" label=${t`Length, NM, if not as measured`} figure value=${editor.written.course?.distanceNm} />
  <//>`;
}
