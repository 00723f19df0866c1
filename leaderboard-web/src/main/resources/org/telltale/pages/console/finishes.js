/** @import { RaceDesk, Setting } from "./types.js" */
/** @import { Race, Row } from "../shared/types.js" */
import { useRef } from "preact/hooks";
import { english, t } from "../i18n/words.js";
import { boatName, progress, shortDuration, timeOfDay } from "../shared/format.js";
import { html } from "../shared/html.js";
import { clock, stamp } from "./clock.js";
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
 * @param {RaceDesk} desk
 * @returns {Starter[]}
 */
function startersOf(desk) {
  const started = classesOf(desk).filter(({ standing }) => Date.parse(standing.start ?? "") <= desk.now());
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
 * The committee's finish for her: stored, or still in the outbox.
 * @param {RaceDesk} desk
 * @param {Row} row
 */
function tapped(desk, row) {
  const unsent = desk.queued.find((edit) => edit.boat === row.boat && edit.race === desk.race.id);
  const stored = desk.written.results?.findLast((result) => String(result.boat) === row.boat && result.finish)?.finish;
  const time = unsent?.time ?? stored;
  const shown = time && clock(desk.board.regatta.timeZone, time);
  return shown && unsent ? t`${shown}, not sent yet` : shown;
}

/**
 * A penalty or a disqualification still stands when she crosses the line.
 * @param {RaceDesk} desk
 * @param {Row} row
 * @param {string} finish
 */
function finishSettings(desk, row, finish) {
  return resultSettings(desk.written, row.boat, {
    finish,
    ...(UNFINISHED.includes(row.entered?.code ?? "") && { code: null }),
  });
}

/** @param {{desk: RaceDesk}} props */
export function Finishes({ desk }) {
  const { race, written } = desk;
  const zone = desk.board.regatta.timeZone;
  const starters = startersOf(desk);
  /** @param {Starter} starter */
  const isOut = (starter) =>
    !(
      tapped(desk, starter.row) ||
      starter.row.entered?.elapsedSeconds ||
      starter.row.entered?.place ||
      UNFINISHED.includes(starter.row.entered?.code ?? "")
    ) &&
    !(starter.row.status === "finished" && expectedMs(starter) < desk.now() - JUST_CROSSED_MS) &&
    !starter.race.finalAt;
  const out = starters.filter(isOut);
  const held = useRef({ untilMs: 0, order: /** @type {string[]} */ ([]) });
  if (Date.now() > held.current.untilMs) {
    const byArrival = out.toSorted(
      (one, other) =>
        expectedMs(one) - expectedMs(other) ||
        boatName(desk, one.row.boat).localeCompare(boatName(desk, other.row.boat)),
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
      ...queued(desk, english`Took the time ${clock(zone, time)} in ${desk.name}`, [
        [["races", race.id, "taps", tap.id], tap],
      ]),
      time,
      race: race.id,
    };
  };
  /** @param {Row} [row] */
  const tap = (row) => {
    const time = stamp(desk.now());
    hold();
    sound([1320], 0.1);
    desk.queue(
      row
        ? {
            ...queued(
              desk,
              english`Finished ${boatName(desk, row.boat)} at ${clock(zone, time)} in ${desk.name}`,
              finishSettings(desk, row, time),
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
  const unsent = desk.queued.filter((edit) => edit.time && !edit.boat && edit.race === race.id);
  const home = starters
    .filter((starter) => !isOut(starter))
    .sort((one, other) => expectedMs(one) - expectedMs(other) || 0);
  return html`<${Card} title=${t`Finishes`} aside=${html`<b>${t`${out.length} still out`}</b>`}>
      <div class="padded"><button type="button" class="take primary" onClick=${() => tap()}>${t`Take the time, and name her after`}</button></div>
      <ul class="arrivals" onPointerDown=${hold}>
        ${listed.map((starter) => {
          const { row } = starter;
          const time = tapped(desk, row);
          return html`<li key=${row.boat}><button type="button" disabled=${Boolean(time)} aria-label=${t`Finish ${boatName(desk, row.boat)} now`} onClick=${() => tap(row)}>
            <${Who} desk=${desk} boat=${row.boat} /><span class="due">${time ? html`<b>✓ ${time}</b>` : due(desk, starter)}</span>
          </button></li>`;
        })}
      </ul>
    <//>
    ${
      (written.taps?.length ?? 0) + unsent.length > 0 &&
      html`<${Card} title=${t`Times with no name`}>
      ${written.taps?.map((each) => html`<${Naming} key=${each.id} desk=${desk} tap=${each} starters=${starters.filter(({ row }) => !tapped(desk, row) || row.boat === each.for)} />`)}
      ${unsent.map((edit) => html`<p class="padded"><b>${t`${clock(zone, String(edit.time))}, not sent yet`}</b>. ${t`Name her once it is.`}</p>`)}
    <//>`
    }
    ${
      out.length > 0 &&
      html`<${Card} title=${t`Retired, or did not start`}><${Fold} title=${t`Give a boat a code`} content=${() =>
        out.map(
          ({ row, race: hers }) =>
            html`<${Fold} key=${row.boat} title=${html`<${Who} desk=${desk} boat=${row.boat} />`} content=${(/** @type {() => void} */ close) => html`<${ResultForm} desk=${desk} race=${hers} row=${row} done=${close} />`} />`,
        )} /><//>`
    }
    ${
      home.length > 0 &&
      html`<${Card} title=${t`Accounted for`}>${home.map(
        ({ row, race: hers }) => html`<${Fold} key=${row.boat}
          title=${html`<${Who} desk=${desk} boat=${row.boat} /><span class="due">${[row.entered?.code, tapped(desk, row) || (row.passings.at(-1) && t`${timeOfDay(row.passings.at(-1))} by GPS`)].filter(Boolean).join(" · ")}</span>`}
          content=${(/** @type {() => void} */ close) => html`<${ResultForm} desk=${desk} race=${hers} row=${row} done=${close} />`} />`,
      )}<//>`
    }`;
}

/** @param {{desk: RaceDesk, boat: string}} props */
export function Who({ desk, boat }) {
  const name = boatName(desk, boat);
  const sailNumber = desk.board.regatta.boats[boat]?.sailNumber;
  return html`<span class="who"><strong>${name}</strong>${sailNumber && sailNumber !== name && html`<small>${sailNumber}</small>`}</span>`;
}

/**
 * @param {RaceDesk} desk
 * @param {Starter} starter
 */
function due(desk, starter) {
  const { row, race } = starter;
  const seen = race.positions[row.boat];
  if (row.status === "finished") {
    return t`${timeOfDay(row.passings.at(-1))} by GPS`;
  }
  if (row.status === "racing" && row.projected) {
    return html`${t`in ${shortDuration(Math.max(0, expectedMs(starter) - desk.now()) / 1000)}`}<small>${progress({ race: starter.race, now: desk.now }, row)}</small>`;
  }
  return html`<small>${row.entered?.code ?? (seen ? t`Last seen ${timeOfDay(seen.time)}` : "")}</small>`;
}

/** @param {{desk: RaceDesk, tap: {id: string, time: string, for?: string}, starters: Starter[]}} props */
function Naming({ desk, tap, starters }) {
  const time = clock(desk.board.regatta.timeZone, tap.time);
  /** @type {Setting} */
  const used = [["races", desk.race.id, "taps", tap.id], null];
  /** @param {import("./form.js").Typed} typed */
  const decision = (typed) => {
    const row = /** @type {Row} */ (starters.find((starter) => starter.row.boat === typed.text("finish"))?.row);
    return [
      english`Finished ${boatName(desk, row.boat)} at ${time} in ${desk.name}`,
      [used, ...finishSettings(desk, row, tap.time)],
    ];
  };
  const options = starters
    .map(({ row }) => [
      row.boat,
      [...new Set([boatName(desk, row.boat), desk.board.regatta.boats[row.boat]?.sailNumber])]
        .filter(Boolean)
        .join(", "),
    ])
    .sort((one, other) => String(one[1]).localeCompare(String(other[1])));
  const discard = html`<button type="button" onClick=${() => desk.decide(english`Discarded the time ${time}`, [used])}>${t`Discard`}</button>`;
  return html`<div class="padded"><${Form} desk=${desk} label=${t`Name her`} decision=${decision} more=${discard}>
    ${tap.for && html`<p>${t`Tapped for ${boatName(desk, tap.for)}, but not stored as hers. Naming her replaces any time that she has.`}</p>`}
    <${Field} name="finish" label=${t`Who finished at ${time}?`} required options=${[["", t`Choose`], ...options]} />
  <//></div>`;
}
