/** @import { Phrase } from "../i18n/words.js" */
/** @import { RaceEditor, Setting } from "./types.js" */
/** @import { Typed } from "./form.js" */
import { useEffect, useState } from "preact/hooks";
import { listed, phrase, t } from "../i18n/words.js";
import { markName, shortDuration, stage, timeOfDay } from "../shared/format.js";
import { html } from "../shared/html.js";
import { dateIn, isoSeconds } from "./clock.js";
import { newId, withoutResults } from "./edits.js";
import { Card, Checkbox, ConfirmButton, Field, Fold, Form, Mistake } from "./form.js";
import { sound } from "./sound.js";
import { countdownText, secondsToStart, sequenceStartMs, toneAt } from "./start-sequence.js";

const RECALL_SECONDS = 300;

/**
 * The classes of this race, each with its standing.
 * @param {RaceEditor} editor
 */
export function classesOf({ board, race }) {
  return board.regatta.classes.flatMap((raceClass) => {
    const standing = board.races[race.id]?.[raceClass.id];
    return standing ? [{ ...raceClass, standing }] : [];
  });
}

/**
 * The race, and where it has several classes the chosen ones.
 * @param {RaceEditor} editor
 * @param {string[]} chosen
 * @param {(names: string[]) => string} [join]
 */
export function titleOf(editor, chosen, join = listed) {
  const classes = classesOf(editor);
  const names = classes.filter(({ id }) => chosen.includes(id)).map(({ name }) => name);
  return classes.length > 1 ? `${editor.name}, ${join(names)}` : editor.name;
}

/**
 * The same for a decision's summary, where no word of one language may stand among the names.
 * @param {RaceEditor} editor
 * @param {string[]} chosen
 */
export const storedTitleOf = (editor, chosen) => titleOf(editor, chosen, (names) => names.join(" + "));

/**
 * A common start becomes one for each class, so that the others keep theirs.
 * @param {RaceEditor} editor
 * @param {string[]} chosen
 * @param {string | null} time
 * @returns {Setting[]}
 */
export function startSettings(editor, chosen, time) {
  const { id, start, starts } = editor.written;
  return [
    [["races", id, "start"], null],
    ...chosen
      .filter((each) => time && !(starts?.[each] ?? start))
      .map(
        (each) =>
          /** @type {Setting} */ ([["races", id, "rulings", each, "watchedFrom"], isoSeconds(editor.now() + 500)]),
      ),
    ...classesOf(editor).map(
      (each) =>
        /** @type {Setting} */ ([
          ["races", id, "starts", each.id],
          chosen.includes(each.id) ? time : (starts?.[each.id] ?? start),
        ]),
    ),
  ];
}

/** @param {{editor: RaceEditor}} props */
export function Start({ editor }) {
  const { race } = editor;
  // Classes that start together are signalled together.
  const together = classesOf(editor).filter(({ standing }) => standing.start === race.start);
  const who = titleOf(
    editor,
    together.map(({ id }) => id),
  );
  return html`<${Card} title=${race.start ? who : editor.name} aside=${html`<span class="pill ${race.status}">${stage(race, editor.now())}</span>`}>
    ${race.start ? html`<${Started} editor=${editor} together=${together.map(({ id }) => id)} />` : html`<${Sequence} editor=${editor} />`}
  <//>`;
}

/** @param {{editor: RaceEditor}} props */
function Sequence({ editor }) {
  const waiting = classesOf(editor).filter(({ standing }) => !standing.start);
  /** @param {Typed} typed */
  const decision = (typed) => {
    const chosen = waiting.length > 1 ? typed.all("class") : [editor.race.class];
    if (chosen.length === 0) {
      throw new Mistake("class", t`tick the classes that start`);
    }
    return [
      phrase`Began the start sequence of ${storedTitleOf(editor, chosen)}`,
      startSettings(editor, chosen, isoSeconds(sequenceStartMs(editor.now(), typed.text("when")))),
    ];
  };
  const again = editor.race.calledOff === "abandoned" ? t`Resail: begin the sequence` : t`Begin the sequence`;
  return html`<div class="padded"><${Form} editor=${editor} label=${again} decision=${decision}>
      ${waiting.length > 1 && waiting.map(({ id, name }) => html`<${Checkbox} name="class" value=${id} checked>${name}<//>`)}
      <${Field} name="when" label=${t`Warning signal, five minutes before the start`} options=${[["minute", t`At the next full minute`], ["now", t`Now`]]} />
    <//></div>
    <${StartTime} editor=${editor} together=${waiting.map(({ id }) => id)} />`;
}

/** @param {{editor: RaceEditor, together: string[]}} props */
function StartTime({ editor, together }) {
  const { start } = editor.race;
  /** @param {Typed} typed */
  const decision = (typed) => [
    phrase`Set the start of ${storedTitleOf(editor, together.length > 1 ? typed.all("class") : together)} to ${typed.text("start")}`,
    startSettings(
      editor,
      together.length > 1 ? typed.all("class") : together,
      `${typed.text("date")}T${typed.text("start")}`,
    ),
  ];
  return html`<${Fold} title=${start ? t`Correct the time of the start` : t`Or give the time of the start`} content=${(
    /** @type {() => void} */ close,
  ) => html`
    <${Form} editor=${editor} label=${t`Set the start`} decision=${decision} done=${close}>
      ${
        together.length > 1 &&
        classesOf(editor)
          .filter(({ id }) => together.includes(id))
          .map(({ id, name }) => html`<${Checkbox} name="class" value=${id} checked>${name}<//>`)
      }
      <${Field} name="date" label=${t`Day`} type="date" required value=${start?.slice(0, 10) ?? dateIn(editor.board.regatta.timeZone, editor.now())} />
      <${Field} name="start" label=${t`Starting signal`} type="time" step="1" required value=${timeOfDay(start)} />
    <//>`} />`;
}

/** @param {{editor: RaceEditor}} props */
function Countdown({ editor }) {
  const [, setTick] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTick((tick) => tick + 1), 100);
    return () => clearInterval(timer);
  }, []);
  const left = secondsToStart(String(editor.race.start), editor.now());
  useEffect(() => {
    const tone = toneAt(left);
    if (tone && !editor.board.clock.time) {
      sound([tone.hertz], tone.seconds);
    }
  }, [left]);
  return html`<div class="countdown">
    <strong role="timer">${left > 0 ? "−" : ""}${shortDuration(Math.abs(left))}</strong>
    <p>${countdownText(left, editor.written.timeLimitMinutes)}</p>
    <small>${t`Start at ${timeOfDay(editor.race.start)}`}</small>
  </div>`;
}

/** @param {{editor: RaceEditor, together: string[]}} props */
function Started({ editor, together }) {
  const { race, written } = editor;
  const who = storedTitleOf(editor, together);
  const seconds = (editor.now() - Date.parse(String(race.start))) / 1000;
  /**
   * @param {string} signal
   * @param {Phrase} summary
   */
  const callOff = (signal, summary) => {
    // Rounded up, so that an alert of this very second stays on record.
    const off = {
      id: newId(),
      signal,
      at: isoSeconds(editor.now() + 1000),
      watchedFrom: written.rulings?.[race.class]?.watchedFrom,
      starts: Object.fromEntries(together.map((id) => [id, race.start])),
    };
    const theirs = (/** @type {string} */ boat) => together.some((id) => editor.board.races[race.id]?.[id]?.rows[boat]);
    return editor.decide(summary, [
      ...startSettings(editor, together, null),
      [["races", race.id, "calledOff", off.id], off],
      ...withoutResults(written, theirs),
      ...(together.length === classesOf(editor).length ? (written.taps ?? []) : []).map(
        ({ id }) => /** @type {Setting} */ ([["races", race.id, "taps", id], null]),
      ),
      ...together.map((id) => /** @type {Setting} */ ([["races", race.id, "rulings", id], null])),
    ]);
  };
  const over =
    race.finalAt ||
    (race.status === "finished" && Object.values(race.rows).every((row) => row.entered || row.status === "finished"));
  return html`${over ? html`<p class="padded">${t`Started at ${timeOfDay(race.start)}. Go on under Results.`}</p>` : html`<${Countdown} editor=${editor} />`}
    <div class="buttons padded">
      ${seconds < 0 && html`<button type="button" onClick=${() => callOff("postponed", phrase`Postponed ${who}`)}>${t`Postpone`}</button>`}
      ${seconds >= 0 && seconds < RECALL_SECONDS && html`<${ConfirmButton} label=${t`General recall`} confirmation=${t`Yes, recall`} act=${() => callOff("recalled", phrase`General recall of ${who}`)} />`}
      ${seconds >= 0 && !race.finalAt && html`<${ConfirmButton} label=${t`Abandon`} confirmation=${t`Yes, abandon`} act=${() => callOff("abandoned", phrase`Abandoned ${who}`)} />`}
    </div>
    ${!race.finalAt && html`<${Shorten} editor=${editor} together=${together} /><${StartTime} editor=${editor} together=${together} />`}`;
}

/** @param {{editor: RaceEditor, together: string[]}} props */
function Shorten({ editor, together }) {
  const { race, board, written } = editor;
  const waypoints = board.regatta.races.find(({ id }) => id === race.id)?.waypoints ?? [];
  const legs = waypoints.length > 0 ? waypoints.length - 1 : (written.course?.legs?.length ?? 0);
  const options = Array.from({ length: Math.max(0, legs - 1) }, (_, leg) => [
    String(leg + 1),
    waypoints.length > 0 ? t`After leg ${leg + 1}, at ${markName(board, waypoints[leg + 1])}` : t`After leg ${leg + 1}`,
  ]);
  /** @param {Typed} typed */
  const decision = (typed) => [
    typed.text("shortenedAt")
      ? phrase`Shortened ${storedTitleOf(editor, together.length > 1 ? typed.all("class") : together)} to ${typed.text("shortenedAt")} of its ${legs} legs`
      : phrase`Restored the whole course of ${editor.name}`,
    (together.length > 1 ? typed.all("class") : together).map((id) => [
      ["races", race.id, "rulings", id, "shortenedAt"],
      typed.number("shortenedAt"),
    ]),
  ];
  return (
    legs > 1 &&
    html`<${Fold} title=${race.shortenedAt ? t`Shortened to ${race.shortenedAt} of ${legs} legs` : t`Shorten the course`} content=${(
      /** @type {() => void} */ close,
    ) => html`
    <${Form} editor=${editor} label=${t`Shorten`} decision=${decision} done=${close}>
      ${
        together.length > 1 &&
        classesOf(editor)
          .filter(({ id }) => together.includes(id))
          .map(({ id, name }) => html`<${Checkbox} name="class" value=${id} checked>${name}<//>`)
      }
      <${Field} name="shortenedAt" label=${t`Finish`} value=${race.shortenedAt} options=${[["", t`The whole course`], ...options]} />
    <//>`} />`
  );
}
