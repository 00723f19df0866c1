/** @import { FileWaypoint } from "./types.js" */
/** @import { Position } from "../shared/types.js" */
import { t } from "../i18n/words.js";

const RADIANS = Math.PI / 180;
const METRES_PER_NM = 1852;
const LINE = { marks: ["committee", "pin"] };
const GATE_M = 40;

/**
 * Good to a metre in a few miles. The server measures the legs again on the ellipsoid.
 * @param {Position} from
 * @param {number} bearingDeg
 * @param {number} aheadM
 * @param {number} [rightM]
 * @returns {Position}
 */
export function offset(from, bearingDeg, aheadM, rightM = 0) {
  const [sin, cos] = [Math.sin(bearingDeg * RADIANS), Math.cos(bearingDeg * RADIANS)];
  const [northM, eastM] = [aheadM * cos - rightM * sin, aheadM * sin + rightM * cos];
  const middle = (from.lat + northM / 222_400) * RADIANS;
  const lat = from.lat + northM / (111_132.95 - 559.82 * Math.cos(2 * middle));
  const lon = from.lon + eastM / (111_412.84 * Math.cos(middle) - 93.5 * Math.cos(3 * middle));
  return { lat: Number(lat.toFixed(7)), lon: Number((((lon + 540) % 360) - 180).toFixed(7)) };
}

/**
 * Degrees, or degrees and minutes as a plotter shows them. NaN for anything else.
 * @param {string} text such as 60.085, 60 05.1 N, 8°28,5'W, 60 05,1 с. ш. or 30 31,4 сх. д.
 */
export function parseDegrees(text) {
  const latin = text.replace(/(пн|пд|сх|зх|[сювз])\.?\s*(?:[шд]\.?)?/gi, (_, side) =>
    /пд|зх|ю|з/i.test(side) ? "S" : "N",
  );
  const sign = /^\s*[-−]|[SW]/i.test(latin) ? -1 : 1;
  const parts = latin
    .replaceAll(",", ".")
    .split(/[-−+\s°'′"″NSEW]+/i)
    .filter(Boolean)
    .map(Number);
  const sound =
    parts.length > 0 &&
    parts.length <= 3 &&
    parts.slice(1).every((part) => part < 60) &&
    parts.slice(0, -1).every(Number.isInteger);
  return sound ? sign * parts.reduce((sum, part, index) => sum + part / 60 ** index, 0) : Number.NaN;
}

/** @type {Record<string, string>} */
export const MARK_NAMES = {
  committee: t`Committee`,
  pin: t`Pin`,
  windward: t`Windward`,
  offset: t`Offset`,
  "gate-left": t`Gate left`,
  "gate-right": t`Gate right`,
  leeward: t`Leeward`,
  wing: t`Wing`,
};

/**
 * Each gives its marks in metres to windward of the line's middle and to the right of it, and one lap.
 * @type {Record<string, {name: string, marks: (beatM: number) => Record<string, [number, number]>, lap: string[][], last: string[][]}>}
 */
export const TEMPLATES = {
  gate: {
    name: t`Windward-leeward, with an offset mark and a gate`,
    marks: (beatM) => ({
      windward: [beatM, 0],
      offset: [beatM - 15, -100],
      "gate-left": [100, -GATE_M],
      "gate-right": [100, GATE_M],
    }),
    lap: [["windward"], ["offset"], ["gate-left", "gate-right"]],
    last: [["windward"], ["offset"]],
  },
  plain: {
    name: t`Windward-leeward, with two marks`,
    marks: (beatM) => ({ windward: [beatM, 0], leeward: [100, 0] }),
    lap: [["windward"], ["leeward"]],
    last: [["windward"]],
  },
  triangle: {
    name: t`Triangle, with a finish to windward of the last mark`,
    marks: (beatM) => ({ windward: [beatM, 0], wing: [beatM / 2 - 75, -beatM / 2 - 75], leeward: [-150, 0] }),
    lap: [["windward"], ["wing"], ["leeward"]],
    last: [["windward"], ["wing"], ["leeward"]],
  },
};

/**
 * The committee boat lies at the starboard end of the line, and marks are left to port.
 * @param {{template: string, boat: Position, bearingDeg: number, beatNm: number, laps: number, lineM: number}} plan
 */
export function layOut({ template, boat, bearingDeg, beatNm, laps, lineM }) {
  const { marks, lap, last } = /** @type {(typeof TEMPLATES)[string]} */ (TEMPLATES[template]);
  const places = { committee: [0, lineM / 2], pin: [0, -lineM / 2], ...marks(beatNm * METRES_PER_NM) };
  const rounded = [...Array.from({ length: laps - 1 }, () => lap).flat(), ...last];
  return {
    marks: Object.entries(places).map(([id, [upM = 0, rightM = 0]]) => ({
      id,
      position: offset(boat, bearingDeg, upM, rightM - lineM / 2),
    })),
    /** @type {FileWaypoint[]} */
    waypoints: [
      LINE,
      ...rounded.map((ids) => (ids.length === 1 ? { marks: ids, side: "port" } : { marks: ids })),
      LINE,
    ],
  };
}
