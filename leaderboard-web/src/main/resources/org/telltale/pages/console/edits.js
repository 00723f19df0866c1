/** @import { FileRace, RegattaFile, Setting } from "./types.js" */

const LISTS = new Set(["classes", "boats", "marks", "windSensors", "races", "results", "taps", "calledOff", "moves"]);

/** As the server names a later decision on a boat. */
const AT = "\u2063at ";

/** @param {Record<string, unknown>} item */
const nameOf = (item) => ("boat" in item ? `${item.boat}${item.at ? AT + item.at : ""}` : String(item.id));

/** An id that no other tablet will make. */
export function newId() {
  return [...crypto.getRandomValues(new Uint8Array(8))].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}

/**
 * @param {RegattaFile} file
 * @param {string[]} path
 */
function valueAt(file, path) {
  /** @type {unknown} */
  let value = file;
  for (const [depth, name] of path.entries()) {
    value =
      Array.isArray(value) && LISTS.has(path[depth - 1] ?? "")
        ? value.find((item) => nameOf(item) === name)
        : value && Object.hasOwn(value, name)
          ? /** @type {Record<string, unknown>} */ (value)[name]
          : undefined;
  }
  return value ?? null;
}

/**
 * Each change carries what this officer saw, so that the server can tell if another has changed it since.
 * @param {RegattaFile} file
 * @param {Setting[]} settings
 */
export function changesOf(file, settings) {
  return (
    settings
      .map(([path, value]) => ({
        path: path.map(String),
        from: valueAt(file, path.map(String)),
        to: value === "" ? null : (value ?? null),
      }))
      .filter(({ from, to }) => JSON.stringify(from) !== JSON.stringify(to))
      // The console has only the head of a certificate.
      .map((change) =>
        change.path[0] === "boats" && (change.path.length === 2 || change.path[3] === "orc")
          ? { ...change, from: undefined }
          : change,
      )
  );
}

/**
 * Her finish belongs in her first result. Anything else belongs in her last, which overrides the others.
 * @param {FileRace} race
 * @param {string} boat
 * @param {Record<string, unknown>} fields
 * @returns {Setting[]}
 */
export function resultSettings(race, boat, fields) {
  const hers = (race.results ?? []).filter((result) => String(result.boat) === boat);
  const timed = hers.findLast((result) => result.finish ?? result.elapsedSeconds ?? result.place);
  return Object.entries(fields).map(([field, value]) => {
    const result = ["finish", "elapsedSeconds", "place"].includes(field) ? timed : hers.at(-1);
    return [["races", race.id, "results", result ? nameOf(result) : boat, field], value];
  });
}

/**
 * @param {FileRace} race
 * @param {(boat: string) => boolean} chosen
 * @returns {Setting[]}
 */
export function withoutResults(race, chosen) {
  return (race.results ?? [])
    .filter((result) => chosen(String(result.boat)))
    .map((result) => [["races", race.id, "results", nameOf(result)], null]);
}

/**
 * An id from a name, that none of these has.
 * @param {string} name
 * @param {{id: string}[]} taken
 */
export function freeId(name, taken) {
  const stem =
    name
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, "-")
      .replace(/^-|-$/g, "")
      .slice(0, 60) || "x";
  let id = stem;
  for (let number = 2; taken.some((other) => String(other.id) === id); number++) {
    id = `${stem}-${number}`;
  }
  return id;
}
