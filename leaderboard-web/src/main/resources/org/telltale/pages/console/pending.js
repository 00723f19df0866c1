/** @import { Action, RegattaEditor, ShownRace, ShownRow, Tap } from "./types.js" */
/** @import { Entered, Race } from "../shared/types.js" */
import { withOffset } from "./clock.js";

/** @type {Record<string, Race["calledOff"]>} */
const CALLED_OFF = { postpone: "postponed", recall: "recalled", abandon: "abandoned" };
const NOT_OF_A_RESULT = ["id", "action", "seen", "follows", "confirmed", "race", "classes", "boat", "at"];

/**
 * @param {RegattaEditor} editor
 * @param {string} raceId
 * @returns {{action: Action, unsent: boolean}[]}
 */
function actionsIn({ pending = [], board }, raceId) {
  return pending.flatMap(({ id, action, version, race, boat, time }) => {
    // A tap that an earlier release left waiting is an edit, with these beside it.
    /** @type {Action} */
    const shown = action ? { ...action, id } : { action: "take-time", id, race, boat, time };
    if (typeof shown.time === "string") {
      shown.time = withOffset(board.regatta.timeZone, shown.time);
    }
    return shown.race === raceId ? [{ action: shown, unsent: version === undefined }] : [];
  });
}

/**
 * The times with no name, with those that wait to be sent and without those that have been named meanwhile.
 * @param {RegattaEditor} editor
 * @param {string} raceId
 * @returns {Tap[]}
 */
export function unnamedTimes(editor, raceId) {
  const stored = editor.file.races?.find(({ id }) => String(id) === raceId)?.taps ?? [];
  /** @type {Map<unknown, Tap>} */
  const taps = new Map(stored.map((tap) => [tap.id, tap]));
  for (const { action, unsent } of actionsIn(editor, raceId)) {
    if (action.action === "take-time" && !action.boat) {
      taps.set(action.id, { id: String(action.id), time: String(action.time), unsent });
    }
    taps.delete(action.tap);
  }
  return [...taps.values()];
}

/**
 * @param {Entered} entered
 * @param {Action} action
 * @param {string | undefined} namedTime
 * @returns {Entered | undefined}
 */
function enteredAfter(entered, action, namedTime) {
  const { finish, elapsedSeconds, place, ...ruling } = entered;
  const { time, ...given } = Object.fromEntries(
    Object.entries(action).filter(([name]) => !NOT_OF_A_RESULT.includes(name)),
  );
  const after = {
    "take-time": { ...ruling, finish: finish ?? time },
    "name-time": { ...ruling, finish: namedTime ?? finish },
    finish: { ...ruling, finish: time ?? undefined, ...given },
    code: { finish, elapsedSeconds, place, ...given },
    "amend-code": { ...entered, ...given },
    "clear-result": {},
  }[action.action];
  return /** @type {Entered} */ (after ?? entered);
}

/**
 * One class's race as the officer has left it, before the server has scored what is on its way. Only what was entered is
 * shown in this way. Places and points wait for the server.
 * @param {RegattaEditor} editor
 * @param {Race} stored
 * @returns {ShownRace}
 */
export function withPending(editor, stored) {
  /** @type {ShownRace} */
  let race = stored;
  const actions = actionsIn(editor, stored.id);
  if (actions.length === 0) {
    return stored;
  }
  const taps = [
    ...(editor.file.races?.find(({ id }) => String(id) === stored.id)?.taps ?? []),
    ...actions.map(({ action }) => action),
  ];
  for (const { action, unsent } of actions) {
    const row = race.rows[String(action.boat)];
    if (Array.isArray(action.classes) && !action.classes.includes(race.class)) {
      continue;
    }
    if (action.action === "start") {
      race = { ...race, start: String(action.time), calledOff: undefined, unsent };
    } else if (CALLED_OFF[action.action]) {
      /** @type {[string, ShownRow][]} */
      const rows = Object.values(race.rows).map(({ boat, order }) => [
        boat,
        { boat, order, status: "waiting", projected: false, penaltySeconds: 0, passings: [], atMarks: [], onLegs: [] },
      ]);
      const calledOff = CALLED_OFF[action.action];
      race = { ...race, start: undefined, status: "scheduled", calledOff, rows: Object.fromEntries(rows), unsent };
    } else if (action.action === "shorten") {
      race = { ...race, shortenedAt: Number(action.afterLeg) || undefined, unsent };
    } else if (row) {
      const named = /** @type {string | undefined} */ (taps.find(({ id }) => id === action.tap)?.time);
      const entered = enteredAfter(row.entered ?? {}, action, named);
      race = { ...race, rows: { ...race.rows, [row.boat]: { ...row, entered, unsent } } };
    }
  }
  return race;
}
