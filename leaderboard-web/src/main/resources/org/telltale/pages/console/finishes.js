/** @import { RaceEditor, Setting } from "./types.js" */
/** @import { Race, Row } from "../shared/types.js" */
import { useRef } from "preact/hooks";
import { phrase, t } from "../i18n/words.js";
import { boatName, progress, shortDuration, timeOfDay } from "../shared/format.js";
import { html } from "../shared/html.js";
import { clock, isoSeconds } from "./clock.js";
import { newId, resultSettings } from "./edits.js";
import { Card, Field, Fold, Form } from "./form.js";
import { queued } from "./regatta-editor.js";
import { ResultForm } from "./result-form.js";
import { sound } from "./sound.js";
import { classesOf } from "./start.js";

const UNFINISHED = ["DNC", "DNS", "DNF", "RET"];

/** The list holds still for this long after a touch, so that no boat moves under a finger. */
const STILL_MS = 4000;

/** A boat that GPS has just finished may be on the line now. */
const JUST_CROSSED_MS = 120_000;

/** @typedef {{row: Row, race: Race}} Starter */

/**
 * Every boat of this race whose gun has gone, whatever her class: they all cross one line.
 * @param {RaceEditor} editor
 * @returns {Starter[]}
 */
function startersOf(editor) {
  const started = classesOf(editor).filter(({ standing }) => Date.parse(standing.start ?? "") <= editor.now());
  return [
    ...new Map(
      started.flatMap(({ standing }) =>
        Object.values(standing.rows).map((row) => /** @type {const} */ ([row.boat, { row, race: standing }])),
      ),
    ).values(),
  ];
}

/** @param {Starter} starter */
function expectedMs({ row, race }) {
  return row.elapsedSeconds ? Date.parse(String(race.start)) + row.elapsedSeconds * 1000 : Number.POSITIVE_INFINITY;
}

/**
 * The committee's finish for her: stored, or still in the queue.
 * @param {RaceEditor} editor
 * @param {Row} row
 */
function tapped(editor, row) {
  const unsent = editor.queued.find((edit) => edit.boat === row.boat && edit.race === editor.race.id);
  const stored = editor.written.results?.findLast(
    (result) => String(result.boat) === row.boat && result.finish,
  )?.finish;
  const time = unsent?.time ?? stored;
  const shown = time && clock(editor.board.regatta.timeZone, time);
  return shown && unsent ? t`${shown}, not sent yet` : shown;
}

/**
 * A penalty or a disqualification still stands when she crosses the line.
 * @param {RaceEditor} editor
 * @param {Row} row
 * @param {string} finish
 */
function finishSettings(editor, row, finish) {
  return resultSettings(editor.written, row.boat, {
    finish,
    ...(UNFINISHED.includes(row.entered?.code ?? "") && { code: null }),
  });
}

/** @param {{editor: RaceEditor}} props */
export function Finishes({ editor }) {
  const { race, written } = editor;
  const zone = editor.board.regatta.timeZone;
  const starters = startersOf(editor);
  /** @param {Starter} starter */
  const isOut = (starter) =>
    !(
      tapped(editor, starter.row) ||
      starter.row.entered?.elapsedSeconds ||
      starter.row.entered?.place ||
      UNFINISHED.includes(starter.row.entered?.code ?? "")
    ) &&
    !(starter.row.status === "finished" && expectedMs(starter) < editor.now() - JUST_CROSSED_MS) &&
    !starter.race.finalAt;
  const out = starters.filter(isOut);
  const held = useRef({ untilMs: 0, order: /** @type {string[]} */ ([]) });
  if (Date.now() > held.current.untilMs) {
    const byArrival = out.toSorted(
      (one, other) =>
        expectedMs(one) - expectedMs(other) ||
        boatName(editor, one.row.boat).localeCompare(boatName(editor, other.row.boat)),
    );
    held.current.order = byArrival.map(({ row }) => row.boat);
  }
  const hold = () => {
    held.current.untilMs = Date.now() + STILL_MS;
  };

  /**
   * @param {string} time
   * @param {string} [boat] whose it was meant to be
   */
  const nameless = (time, boat) => {
    const tap = { id: newId(), time, for: boat };
    return {
      ...queued(editor, phrase`Took the time ${clock(zone, time)} in ${editor.name}`, [
        [["races", race.id, "taps", tap.id], tap],
      ]),
      time,
      race: race.id,
    };
  };
  /** @param {Row} [row] */
  const tap = (row) => {
    const time = isoSeconds(editor.now());
    hold();
    sound([1320], 0.1);
    editor.queue(
      row
        ? {
            ...queued(
              editor,
              phrase`Finished ${boatName(editor, row.boat)} at ${clock(zone, time)} in ${editor.name}`,
              finishSettings(editor, row, time),
            ),
            boat: row.boat,
            time,
            race: race.id,
            otherwise: nameless(time, row.boat),
          }
        : nameless(time),
    );
  };
  if (starters.length === 0) {
    return html`<${Card} title=${t`Finishes`}><p class="padded quiet">${t`After the start, tap each boat here as she crosses the line.`}</p><//>`;
  }
  const listed = held.current.order.flatMap((boat) => starters.find(({ row }) => row.boat === boat) ?? []);
  const unsent = editor.queued.filter((edit) => edit.time && !edit.boat && edit.race === race.id);
  const home = starters
    .filter((starter) => !isOut(starter))
    .sort((one, other) => expectedMs(one) - expectedMs(other) || 0);
  return html`<${Card} title=${t`Finishes`} aside=${html`<b>${t`${out.length} still out`}</b>`}>
      <div class="padded"><button type="button" class="take primary" onClick=${() => tap()}>${t`Take the time, and name her after`}</button></div>
      <ul class="arrivals" onPointerDown=${hold}>
        ${listed.map((starter) => {
          const { row } = starter;
          const time = tapped(editor, row);
          return html`<li key=${row.boat}><button type="button" disabled=${Boolean(time)} aria-label=${t`Finish ${boatName(editor, row.boat)} now`} onClick=${() => tap(row)}>
            <${Who} editor=${editor} boat=${row.boat} /><span class="due">${time ? html`<b>✓ ${time}</b>` : due(editor, starter)}</span>
          </button></li>`;
        })}
      </ul>
    <//>
    ${
      (written.taps?.length ?? 0) + unsent.length > 0 &&
      html`<${Card} title=${t`Times with no name`}>
      ${written.taps?.map((each) => html`<${Naming} key=${each.id} editor=${editor} tap=${each} starters=${starters.filter(({ row }) => !tapped(editor, row) || row.boat === each.for)} />`)}
      ${unsent.map((edit) => html`<p class="padded"><b>${t`${clock(zone, String(edit.time))}, not sent yet`}</b>. ${t`Name her once it is.`}</p>`)}
    <//>`
    }
    ${
      out.length > 0 &&
      html`<${Card} title=${t`Retired, or did not start`}><${Fold} title=${t`Give a boat a code`} content=${() =>
        out.map(
          ({ row, race: hers }) =>
            html`<${Fold} key=${row.boat} title=${html`<${Who} editor=${editor} boat=${row.boat} />`} content=${(/** @type {() => void} */ close) => html`<${ResultForm} editor=${editor} race=${hers} row=${row} done=${close} />`} />`,
        )} /><//>`
    }
    ${
      home.length > 0 &&
      html`<${Card} title=${t`Accounted for`}>${home.map(
        ({ row, race: hers }) => html`<${Fold} key=${row.boat}
          title=${html`<${Who} editor=${editor} boat=${row.boat} /><span class="due">${[row.entered?.code, tapped(editor, row) || (row.passings.at(-1) && t`${timeOfDay(row.passings.at(-1))} by GPS`)].filter(Boolean).join(" · ")}</span>`}
          content=${(/** @type {() => void} */ close) => html`<${ResultForm} editor=${editor} race=${hers} row=${row} done=${close} />`} />`,
      )}<//>`
    }`;
}

/** @param {{editor: RaceEditor, boat: string}} props */
export function Who({ editor, boat }) {
  const name = boatName(editor, boat);
  const sailNumber = editor.board.regatta.boats[boat]?.sailNumber;
  return html`<span class="who"><strong>${name}</strong>${sailNumber && sailNumber !== name && html`<small>${sailNumber}</small>`}</span>`;
}

/**
 * @param {RaceEditor} editor
 * @param {Starter} starter
 */
function due(editor, starter) {
  const { row, race } = starter;
  const seen = race.positions[row.boat];
  if (row.status === "finished") {
    return t`${timeOfDay(row.passings.at(-1))} by GPS`;
  }
  if (row.status === "racing" && row.projected) {
    return html`${t`in ${shortDuration(Math.max(0, expectedMs(starter) - editor.now()) / 1000)}`}<small>${progress({ race: starter.race, now: editor.now }, row)}</small>`;
  }
  return html`<small>${row.entered?.code ?? (seen ? t`Last seen ${timeOfDay(seen.time)}` : "")}</small>`;
}

/** @param {{editor: RaceEditor, tap: {id: string, time: string, for?: string}, starters: Starter[]}} props */
function Naming({ editor, tap, starters }) {
  const time = clock(editor.board.regatta.timeZone, tap.time);
  /** @type {Setting} */
  const used = [["races", editor.race.id, "taps", tap.id], null];
  /** @param {import("./form.js").Typed} typed */
  const decision = (typed) => {
    const row = /** @type {Row} */ (starters.find((starter) => starter.row.boat === typed.text("finish"))?.row);
    return [
      phrase`Finished ${boatName(editor, row.boat)} at ${time} in ${editor.name}`,
      [used, ...finishSettings(editor, row, tap.time)],
    ];
  };
  const options = starters
    .map(({ row }) => [
      row.boat,
      [...new Set([boatName(editor, row.boat), editor.board.regatta.boats[row.boat]?.sailNumber])]
        .filter(Boolean)
        .join(", "),
    ])
    .sort((one, other) => String(one[1]).localeCompare(String(other[1])));
  const discard = html`<button type="button" onClick=${() => editor.decide(phrase`Discarded the time ${time}`, [used])}>${t`Discard`}</button>`;
  return html`<div class="padded"><${Form} editor=${editor} label=${t`Name her`} decision=${decision} more=${discard}>
    ${tap.for && html`<p>${t`Tapped for ${boatName(editor, tap.for)}, but not stored as hers. Naming her replaces any time that she has.`}</p>`}
    <${Field} name="finish" label=${t`Who finished at ${time}?`} required options=${[["", t`Choose`], ...options]} />
  <//></div>`;
}
