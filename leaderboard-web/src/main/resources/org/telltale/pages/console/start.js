/** @import { RaceDesk, Setting } from "./types.js" */
/** @import { Typed } from "./form.js" */
import { useEffect, useState } from "preact/hooks";
import { english, listed, t } from "../i18n/words.js";
import { markName, shortDuration, stage, timeOfDay } from "../shared/format.js";
import { html } from "../shared/html.js";
import { dateIn, stamp } from "./clock.js";
import { newId, withoutResults } from "./edits.js";
import { Card, Field, Fold, Form, Mistake, Sure, Tick } from "./form.js";
import { sound } from "./sound.js";

/** RRS 26: the seconds before the start, and what is signalled then. */
const SIGNALS = /** @type {[number, (left: string) => string][]} */ ([
  [300, (left) => t`Warning signal: class flag up in ${left}`],
  [240, (left) => t`Preparatory flag up in ${left}`],
  [60, (left) => t`Preparatory flag down in ${left}`],
  [0, (left) => t`Start: class flag down in ${left}`],
]);
const RECALL_SECONDS = 300;

/**
 * The classes of this race, each with its standing.
 * @param {RaceDesk} desk
 */
export function classesOf({ board, race }) {
  return board.regatta.classes.flatMap((raceClass) => {
    const standing = board.races[race.id]?.[raceClass.id];
    return standing ? [{ ...raceClass, standing }] : [];
  });
}

/**
 * The race, and where it has several classes the chosen ones.
 * @param {RaceDesk} desk
 * @param {string[]} chosen
 * @param {(names: string[]) => string} [join]
 */
export function titleOf(desk, chosen, join = listed) {
  const classes = classesOf(desk);
  const names = classes.filter(({ id }) => chosen.includes(id)).map(({ name }) => name);
  return classes.length > 1 ? `${desk.name}, ${join(names)}` : desk.name;
}

/**
 * The same for a decision's summary, where no word of one language may stand among the names.
 * @param {RaceDesk} desk
 * @param {string[]} chosen
 */
export const storedTitleOf = (desk, chosen) => titleOf(desk, chosen, (names) => names.join(" + "));

/**
 * A common start becomes one for each class, so that the others keep theirs.
 * @param {RaceDesk} desk
 * @param {string[]} chosen
 * @param {string | null} time
 * @returns {Setting[]}
 */
function startSettings(desk, chosen, time) {
  const { id, start, starts } = desk.written;
  return [
    [["races", id, "start"], null],
    ...chosen
      .filter((each) => time && !(starts?.[each] ?? start))
      .map((each) => /** @type {Setting} */ ([["races", id, "rulings", each, "watchedFrom"], stamp(desk.now() + 500)])),
    ...classesOf(desk).map(
      (each) =>
        /** @type {Setting} */ ([
          ["races", id, "starts", each.id],
          chosen.includes(each.id) ? time : (starts?.[each.id] ?? start),
        ]),
    ),
  ];
}

/** @param {{desk: RaceDesk}} props */
export function Start({ desk }) {
  const { race } = desk;
  // Classes that start together are signalled together.
  const together = classesOf(desk).filter(({ standing }) => standing.start === race.start);
  const who = titleOf(
    desk,
    together.map(({ id }) => id),
  );
  return html`<${Card} title=${race.start ? who : desk.name} aside=${html`<span class="pill ${race.status}">${stage(race, desk.now())}</span>`}>
    ${race.start ? html`<${Started} desk=${desk} together=${together.map(({ id }) => id)} />` : html`<${Sequence} desk=${desk} />`}
  <//>`;
}

/** @param {{desk: RaceDesk}} props */
function Sequence({ desk }) {
  const waiting = classesOf(desk).filter(({ standing }) => !standing.start);
  /** @param {Typed} typed */
  const decision = (typed) => {
    const chosen = waiting.length > 1 ? typed.all("class") : [desk.race.class];
    if (chosen.length === 0) {
      throw new Mistake("class", t`tick the classes that start`);
    }
    const warningMs = typed.text("when") === "now" ? desk.now() : Math.ceil((desk.now() + 15_000) / 60_000) * 60_000;
    return [
      english`Began the start sequence of ${storedTitleOf(desk, chosen)}`,
      startSettings(desk, chosen, stamp(warningMs + 300_000)),
    ];
  };
  const again = desk.race.calledOff === "abandoned" ? t`Resail: begin the sequence` : t`Begin the sequence`;
  return html`<div class="padded"><${Form} desk=${desk} label=${again} decision=${decision}>
      ${waiting.length > 1 && waiting.map(({ id, name }) => html`<${Tick} name="class" value=${id} checked>${name}<//>`)}
      <${Field} name="when" label=${t`Warning signal, five minutes before the start`} options=${[["minute", t`At the next full minute`], ["now", t`Now`]]} />
    <//></div>
    <${StartTime} desk=${desk} together=${waiting.map(({ id }) => id)} />`;
}

/** @param {{desk: RaceDesk, together: string[]}} props */
function StartTime({ desk, together }) {
  const { start } = desk.race;
  /** @param {Typed} typed */
  const decision = (typed) => [
    english`Set the start of ${storedTitleOf(desk, together.length > 1 ? typed.all("class") : together)} to ${typed.text("start")}`,
    startSettings(
      desk,
      together.length > 1 ? typed.all("class") : together,
      `${typed.text("date")}T${typed.text("start")}`,
    ),
  ];
  return html`<${Fold} title=${start ? t`Correct the time of the start` : t`Or give the time of the start`} content=${(
    /** @type {() => void} */ close,
  ) => html`
    <${Form} desk=${desk} label=${t`Set the start`} decision=${decision} done=${close}>
      ${
        together.length > 1 &&
        classesOf(desk)
          .filter(({ id }) => together.includes(id))
          .map(({ id, name }) => html`<${Tick} name="class" value=${id} checked>${name}<//>`)
      }
      <${Field} name="date" label=${t`Day`} type="date" required value=${start?.slice(0, 10) ?? dateIn(desk.board.regatta.timeZone, desk.now())} />
      <${Field} name="start" label=${t`Starting signal`} type="time" step="1" required value=${timeOfDay(start)} />
    <//>`} />`;
}

/** @param {{desk: RaceDesk}} props */
function Countdown({ desk }) {
  const [, setTick] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTick((tick) => tick + 1), 100);
    return () => clearInterval(timer);
  }, []);
  const left = Math.ceil((Date.parse(String(desk.race.start)) - desk.now()) / 1000);
  useEffect(() => {
    const toSignal = Math.min(...SIGNALS.map(([at]) => left - at).filter((seconds) => seconds >= 0));
    if (toSignal <= 5 && !desk.board.clock.time) {
      sound([toSignal === 0 ? 520 : 1040], toSignal === 0 ? 1 : 0.08);
    }
  }, [left]);
  const next = SIGNALS.find(([at]) => at < left);
  const limit = desk.written.timeLimitMinutes;
  return html`<div class="countdown">
    <strong role="timer">${left > 0 ? "−" : ""}${shortDuration(Math.abs(left))}</strong>
    <p>${next ? next[1](shortDuration(left - next[0])) : limit ? t`${shortDuration(Math.max(0, limit * 60 + left))} to the time limit` : t`Race time`}</p>
    <small>${t`Start at ${timeOfDay(desk.race.start)}`}</small>
  </div>`;
}

/** @param {{desk: RaceDesk, together: string[]}} props */
function Started({ desk, together }) {
  const { race, written } = desk;
  const who = storedTitleOf(desk, together);
  const seconds = (desk.now() - Date.parse(String(race.start))) / 1000;
  /**
   * @param {string} signal
   * @param {string} summary
   */
  const callOff = (signal, summary) => {
    // Rounded up, so that an alert of this very second stays on record.
    const off = {
      id: newId(),
      signal,
      at: stamp(desk.now() + 1000),
      watchedFrom: written.rulings?.[race.class]?.watchedFrom,
      starts: Object.fromEntries(together.map((id) => [id, race.start])),
    };
    const theirs = (/** @type {string} */ boat) => together.some((id) => desk.board.races[race.id]?.[id]?.rows[boat]);
    return desk.decide(summary, [
      ...startSettings(desk, together, null),
      [["races", race.id, "calledOff", off.id], off],
      ...withoutResults(written, theirs),
      ...(together.length === classesOf(desk).length ? (written.taps ?? []) : []).map(
        ({ id }) => /** @type {Setting} */ ([["races", race.id, "taps", id], null]),
      ),
      ...together.map((id) => /** @type {Setting} */ ([["races", race.id, "rulings", id], null])),
    ]);
  };
  const over =
    race.finalAt ||
    (race.status === "finished" && Object.values(race.rows).every((row) => row.entered || row.status === "finished"));
  return html`${over ? html`<p class="padded">${t`Started at ${timeOfDay(race.start)}. Go on under Results.`}</p>` : html`<${Countdown} desk=${desk} />`}
    <div class="buttons padded">
      ${seconds < 0 && html`<button type="button" onClick=${() => callOff("postponed", english`Postponed ${who}`)}>${t`Postpone`}</button>`}
      ${seconds >= 0 && seconds < RECALL_SECONDS && html`<${Sure} label=${t`General recall`} sure=${t`Yes, recall`} act=${() => callOff("recalled", english`General recall of ${who}`)} />`}
      ${seconds >= 0 && !race.finalAt && html`<${Sure} label=${t`Abandon`} sure=${t`Yes, abandon`} act=${() => callOff("abandoned", english`Abandoned ${who}`)} />`}
    </div>
    ${!race.finalAt && html`<${Shorten} desk=${desk} together=${together} /><${StartTime} desk=${desk} together=${together} />`}`;
}

/** @param {{desk: RaceDesk, together: string[]}} props */
function Shorten({ desk, together }) {
  const { race, board, written } = desk;
  const waypoints = board.regatta.races.find(({ id }) => id === race.id)?.waypoints ?? [];
  const legs = waypoints.length > 0 ? waypoints.length - 1 : (written.course?.legs?.length ?? 0);
  const options = Array.from({ length: Math.max(0, legs - 1) }, (_, leg) => [
    String(leg + 1),
    waypoints.length > 0 ? t`After leg ${leg + 1}, at ${markName(board, waypoints[leg + 1])}` : t`After leg ${leg + 1}`,
  ]);
  /** @param {Typed} typed */
  const decision = (typed) => [
    typed.text("shortenedAt")
      ? english`Shortened ${storedTitleOf(desk, together.length > 1 ? typed.all("class") : together)} to ${typed.text("shortenedAt")} of its ${legs} legs`
      : english`Restored the whole course of ${desk.name}`,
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
    <${Form} desk=${desk} label=${t`Shorten`} decision=${decision} done=${close}>
      ${
        together.length > 1 &&
        classesOf(desk)
          .filter(({ id }) => together.includes(id))
          .map(({ id, name }) => html`<${Tick} name="class" value=${id} checked>${name}<//>`)
      }
      <${Field} name="shortenedAt" label=${t`Finish`} value=${race.shortenedAt} options=${[["", t`The whole course`], ...options]} />
    <//>`} />`
  );
}
