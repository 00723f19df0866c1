/** @import { Board, Race, Row, RaceContext } from "../shared/types.js" */
import { useMemo } from "preact/hooks";
import { isUntracked } from "../shared/format.js";
import { addressOf, useDocument } from "./race-documents.js";
import { patched } from "./socket.js";

/** @typedef {Pick<Board, "clock" | "races" | "series">} Moment */

/**
 * Where the address leaves it open: the race that is on, or else the last that was sailed, or else the first.
 * @param {Board} board
 * @param {string | null} raceId
 * @param {string[]} classIds those to choose among, if there are any
 * @param {number} nowMs
 */
export function chosenRace(board, raceId, classIds, nowMs) {
  /** @type {(races: Race[], fits: (race: Race) => boolean) => Race[]} */
  const prefer = (races, fits) => (races.some(fits) ? races.filter(fits) : races);
  let races = board.regatta.races.flatMap((race) => race.classes.flatMap((id) => board.races[race.id]?.[id] ?? []));
  races = prefer(races, (race) => race.id === raceId);
  races = prefer(races, (race) => classIds.includes(race.class));
  races = prefer(races, (race) => race.status === "racing" || isUntracked(race, nowMs));
  const latest = races.findLast((race) => race.status !== "scheduled" || isUntracked(race, nowMs));
  return prefer(
    prefer(races, (race) => race.id === latest?.id),
    (race) => race.status !== "scheduled",
  )[0];
}

/**
 * @param {Pick<RaceContext, "board" | "race" | "now" | "snapshots" | "replayMs" | "stale">} seen
 * @returns {RaceContext}
 */
export function useRaceContext(seen) {
  const { board, race } = seen;
  const rows = useMemo(() => Object.values(race.rows).sort((one, other) => one.order - other.order), [race.rows]);
  const laid = board.regatta.races.find(({ id }) => id === race.id) ?? {
    id: race.id,
    name: race.id,
    classes: [],
    waypoints: [],
  };
  const outline = race.shortenedAt ? { ...laid, waypoints: laid.waypoints.slice(0, race.shortenedAt + 1) } : laid;
  return { ...seen, outline, rows };
}

/**
 * A race as the archive has it: at a past moment, or with the results at each mark and the series. It is null until
 * that has come.
 * @param {RaceContext} live
 * @param {number | null} atMs
 * @param {boolean} details
 */
export function useArchived(live, atMs, details) {
  const address = details || atMs !== null ? addressOf(live, "board", details ? [["details", "true"]] : []) : null;
  /** @type {{json: Moment | null, failed: boolean}} */
  const { json, failed } = useDocument(
    address,
    atMs,
    live.race.status === "finished" ? 10_000 : 3000,
    live.board.regatta.version,
  );
  const moment = useMemo(() => patched(/** @type {Moment | null} */ (null), json), [json]);
  const race = moment?.races[live.race.id]?.[live.race.class];
  const shownMs = Date.parse(moment?.clock.time ?? "");
  const context = useRaceContext({
    ...live,
    race: race ?? live.race,
    board: moment ? { ...live.board, clock: moment.clock, series: moment.series } : live.board,
    ...(atMs !== null && race && { now: () => shownMs, replayMs: shownMs, stale: failed }),
  });
  return { context: race ? context : null, failed };
}

/**
 * Those that have finished as they crossed the line, and then the others by how far they have to go.
 * @param {Row[]} rows
 */
export function onTheWater(rows) {
  /** @param {Row} row */
  const key = (row) => (row.status === "finished" ? (row.elapsedSeconds ?? row.order) - 1e9 : (row.toGoNm ?? 1e9));
  return rows.filter((row) => key(row) < 1e9).sort((one, other) => key(one) - key(other));
}
