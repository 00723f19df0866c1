/** @import { RaceEditor } from "./types.js" */
/** @import { Typed } from "./form.js" */
import { useState } from "preact/hooks";
import { t, warningsOf } from "../i18n/words.js";
import { duration, knots } from "../shared/format.js";
import { html } from "../shared/html.js";
import { isoSeconds } from "./clock.js";
import { courseChange, FirstLegs } from "./first-legs.js";
import { Card, Checkbox, Field, Fold, Form } from "./form.js";
import { Legs } from "./legs.js";
import { Marks, marksOf } from "./marks.js";
import { PositionFields, typedPosition } from "./position-fields.js";
import { AddRace, RaceSettings } from "./races.js";

const TEMPLATES = [
  ["gate", t`Windward-leeward, with an offset mark and a gate`],
  ["plain", t`Windward-leeward, with two marks`],
  ["triangle", t`Triangle, with a finish to windward of the last mark`],
];

const MARK_NAMES = {
  committee: t`Committee`,
  pin: t`Pin`,
  windward: t`Windward`,
  offset: t`Offset`,
  "gate-left": t`Gate left`,
  "gate-right": t`Gate right`,
  leeward: t`Leeward`,
  wing: t`Wing`,
};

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
    <div><${Marks} editor=${editor} /><${Legs} editor=${editor} /></div>`;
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
    editor.act({ action: "change-race", race: editor.race.id, timeLimitMinutes: plan.longestLimitMinutes });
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
  const decision = (typed) => ({
    action: "lay-course",
    template: typed.text("template"),
    ...typedPosition(typed),
    ...Object.fromEntries(["bearingDeg", "beatNm", "laps", "lineM"].map((name) => [name, typed.number(name)])),
    names: MARK_NAMES,
    ...courseChange(editor, typed),
  });
  return html`<${Form} editor=${editor} label=${t`Lay the course`} decision=${decision} done=${done}>
    <${Field} name="template" label=${t`Template`} options=${TEMPLATES} />
    <${PositionFields} labels=${[t`Latitude of the committee boat`, t`Longitude of the committee boat`]} position=${marksOf(editor).find(({ id }) => id === "committee")} />
    <${Field} name="bearingDeg" label=${t`Bearing to windward, ° true`} figure required value=${windDeg == null ? "" : Math.round(windDeg)} />
    <${Field} name="beatNm" label=${t`Beat, NM`} figure required value="2" />
    <${Field} name="laps" label=${t`Laps`} figure required value="2" />
    <${Field} name="lineM" label=${t`Start line, m`} figure required value=${Math.max(150, editor.advice?.plan?.advisedLineM ?? 0)} />
    <${FirstLegs} editor=${editor} />
  <//>`;
}

/** @param {{editor: RaceEditor, done: () => void}} props */
function Order({ editor, done }) {
  const [rows, setRows] = useState(() =>
    (editor.written.course?.waypoints ?? [{ marks: [] }, { marks: [] }]).map((waypoint, key) => ({ key, ...waypoint })),
  );
  // The rows are a copy, so another officer's order since it was made is a clash.
  const [seen] = useState(editor.version);
  const marks = marksOf(editor).map(({ id, name }) => [id, name]);
  /** @param {Typed} typed */
  const decision = (typed) => {
    const waypoints = rows.map(({ key }) => {
      const [first, how] = [typed.text(`mark${key}`), typed.text(`how${key}`)];
      return how.startsWith("with ")
        ? { marks: [first, how.slice(5)] }
        : { marks: [first], ...(how === "via" ? { via: true } : { side: how || undefined }) };
    });
    return { action: "order-marks", waypoints, seen, ...courseChange(editor, typed) };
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
    <${FirstLegs} editor=${editor} />
  <//>`;
}

/** @param {{editor: RaceEditor, done: () => void}} props */
function Length({ editor, done }) {
  /** @param {Typed} typed */
  const decision = (typed) => ({
    action: "describe-course",
    race: editor.race.id,
    at: isoSeconds(editor.now()),
    ...typed.changed({ type: typed.text("type"), distanceNm: typed.number("distanceNm"), legs: null }),
  });
  return html`<${Form} editor=${editor} label=${t`Save the type and length`} decision=${decision} done=${done}>
    <${Field} name="type" label=${t`What PCS scores`} value=${editor.written.course?.type} options=${TYPES} />
    <${Field} name="distanceNm" label=${t`Length, NM, if not as measured`} figure value=${editor.written.course?.distanceNm} />
    ${editor.written.course?.legs && html`<${Checkbox} name="legs">${t`Drop the legs that the file lists`}<//>`}
  <//>`;
}
