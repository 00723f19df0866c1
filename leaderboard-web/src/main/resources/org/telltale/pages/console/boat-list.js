/** @import { FileBoat } from "./types.js" */
import { language, t } from "../i18n/words.js";

/**
 * @typedef {{boat: FileBoat, sailNumber: string, name: string, classes: string, ratings: string[]}} BoatLine
 * @typedef {"sailNumber" | "name" | "classes" | "ratings"} Column
 */

/** The ratings that most clubs use, by their paths. @type {Record<string, [label: string, brief: string]>} */
export const RATINGS = {
  tot: [t`TCC: IRC, LYS`, "TCC"],
  echo: ["ECHO", "ECHO"],
  py: [t`Portsmouth number`, "PY"],
  phrf: ["PHRF", "PHRF"],
  tod: [t`Seconds a mile`, t`Seconds a mile`],
  loa: [t`Length, m`, t`Length`],
};

/** @type {typeof RATINGS} */
export const RARE_RATINGS = {
  plt: ["PLT", "PLT"],
  pld: ["PLD", "PLD"],
  "ior.ratingFt": [t`IOR rating, ft`, "IOR"],
  "ior.a": ["IOR A", "IOR A"],
  "ior.b": ["IOR B", "IOR B"],
  "npv.ratingM": [t`NPV rating, m`, "NPV"],
  "rpo.gph": ["RPO GPH", "RPO GPH"],
};

const natural = new Intl.Collator(language, { numeric: true, sensitivity: "base", ignorePunctuation: true });

/** @param {FileBoat} boat */
export const labelOf = (boat) => String(boat.name ?? boat.sailNumber ?? boat.id);

/**
 * @param {unknown} ratings
 * @param {string} path
 */
export const ratingAt = (ratings, path) =>
  path.split(".").reduce((value, name) => /** @type {Record<string, unknown> | undefined} */ (value)?.[name], ratings);

/**
 * Each rating with its name, such as "TCC 1.012".
 * @param {FileBoat["ratings"]} ratings
 */
export function ratingLines(ratings = {}) {
  const { orc } = ratings;
  return [
    ...(orc ? [orc.APHD ? `APH ${orc.APHD}` : orc.GPH ? `GPH ${orc.GPH}` : t`ORC certificate`] : []),
    ...Object.entries({ ...RATINGS, ...RARE_RATINGS })
      .filter(([path]) => (ratingAt(ratings, path) ?? null) !== null)
      .map(([path, [, brief]]) => `${brief} ${ratingAt(ratings, path)}`),
  ];
}

/** @param {string} text */
const bare = (text) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

/**
 * Ratings of one kind stand together, by their value.
 * @param {string} one
 * @param {string} other
 */
function compareRatings(one, other) {
  const [kind, otherKind] = [one, other].map((line) => line.replace(/[-\d.]+$/, ""));
  return (
    natural.compare(kind ?? "", otherKind ?? "") ||
    Number(one.slice(kind?.length)) - Number(other.slice(otherKind?.length))
  );
}

/**
 * The boats whose sail number or name holds what is sought, in a column's order. Those with nothing in it come last.
 * @param {BoatLine[]} lines
 * @param {{sought: string, column: Column, descending: boolean}} view
 */
export function arranged(lines, { sought, column, descending }) {
  /** @param {BoatLine} line */
  const cell = (line) => (column === "ratings" ? (line.ratings[0] ?? "") : line[column]);
  const compare = column === "ratings" ? compareRatings : natural.compare;
  return lines
    .filter(({ sailNumber, name }) => [sailNumber, name].some((text) => bare(text).includes(bare(sought))))
    .sort(
      (one, other) =>
        Number(!cell(one)) - Number(!cell(other)) ||
        (descending ? -1 : 1) * compare(cell(one), cell(other)) ||
        natural.compare(one.name, other.name),
    );
}
