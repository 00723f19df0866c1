/** @import { Label } from "./labels.js" */
/** @import { Pixel, Surface } from "./surface.js" */
/** @import { RaceContext } from "../../shared/types.js" */

import { t } from "../../i18n/words.js";
import { pointOf } from "./tracks.js";

const BUOY = new Path2D("M-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0");

/**
 * The marks, lines and gates, and the way round them.
 * @param {Surface} surface
 * @param {RaceContext} context
 * @returns {Label[]}
 */
export function drawCourse(surface, context) {
  const { race, outline } = context;
  const waypoints = outline.waypoints.flatMap(({ marks, via }, index) => {
    const laid = index === 0 && !isFinish(context, 0) ? race.startLine : marks.flatMap((id) => race.marks[id] ?? []);
    const ends = laid.map((end) => surface.at(pointOf(end)));
    const [one, other = one] = ends;
    if (!one || !other) {
      return [];
    }
    const middle = /** @type {Pixel} */ ([(one[0] + other[0]) / 2, (one[1] + other[1]) / 2]);
    return [{ key: marks.toSorted().join("\n"), ends, middle, via, index }];
  });
  surface.stroke([waypoints.map(({ middle }) => middle)], { colour: "quiet", dash: [3, 6], opacity: 0.7 });
  const distinct = waypoints.filter(({ key }, at) => waypoints.findIndex((other) => other.key === key) === at);
  for (const { ends, via, index } of distinct) {
    const gate = index > 0 && !isFinish(context, index);
    surface.stroke([ends], { colour: "ink", width: gate ? 1 : 2, dash: gate ? [2, 3] : [] });
    for (const end of ends) {
      surface.drawShape(BUOY, end, { fill: "card", edge: "ink", width: 2.5, size: via ? 0.5 : 1 });
    }
  }
  return distinct
    .filter(({ via }) => !via)
    .map(({ key, middle, index }) => ({
      key: `mark ${key}`,
      pixel: middle,
      text: waypointName(context, index),
      kind: "mark",
    }))
    .filter(({ text }) => text);
}

/**
 * @param {RaceContext} context
 * @param {number} index
 */
function isFinish({ outline: { waypoints } }, index) {
  return waypoints[index]?.marks.toSorted().join() === waypoints.at(-1)?.marks.toSorted().join();
}

/**
 * @param {RaceContext} context
 * @param {number} index
 */
function waypointName(context, index) {
  const { waypoints } = context.outline;
  const [id = "", ...others] = waypoints[index]?.marks ?? [];
  if (index === 0) {
    return isFinish(context, index) ? t`Start and finish` : t`Start`;
  }
  if (isFinish(context, index)) {
    return t`Finish`;
  }
  if (others.length > 0) {
    return t`Gate`;
  }
  return waypoints.some(({ marks }) => marks.length > 1 && marks.includes(id))
    ? ""
    : (context.board.regatta.marks[id]?.name ?? id);
}
