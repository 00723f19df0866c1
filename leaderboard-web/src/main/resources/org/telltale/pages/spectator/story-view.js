/** @import { Dot, Line } from "./plot.js" */
/** @import { RaceContext } from "../shared/types.js" */

import { t } from "../i18n/words.js";
import { addressOf, useRaceDocument } from "../live/race-documents.js";
import { boatName, degrees, knots, shortDuration } from "../shared/format.js";
import { html, Loading, Notice } from "../shared/html.js";
import { Plot, TIME_STEPS } from "./plot.js";

/** @typedef {{times: number[], impliedWindKt: (number | null)[], boats: Record<string, Record<"places" | "gaps", (number | null)[]>>}} Story */

const KINDS = ["accent", "rival", "third"];
const MOST_FAINT = 40;

/** The first projections are wild, and would flatten the rest of the chart. */
const SETTLING_SHARE = 0.2;

/**
 * Places, gaps and the wind through the race.
 * @param {{context: RaceContext, chosen: string | null, rival: string | null}} props
 */
export function StoryView({ context, chosen, rival }) {
  const { json, failed } = useStory(context);
  if (!json) {
    return html`<${Loading} failed=${failed} />`;
  }
  if (json.times.length < 2) {
    return html`<${Notice} title=${t`The race has only just begun`} />`;
  }
  const leaders = context.rows.filter((row) => row.place).map((row) => row.boat);
  const named = [...new Set([chosen, rival, ...leaders])].filter((boat) => boat !== null).slice(0, KINDS.length);
  return html`<${StoryPlots} context=${context} story=${json} named=${named} /><${WindPlots} context=${context} story=${json} />`;
}

/**
 * @param {RaceContext} context
 * @returns {{json: Story | null, failed: boolean}}
 */
export function useStory(context) {
  return useRaceDocument(context, context.outline.waypoints.length > 0 ? addressOf(context, "story") : null);
}

/**
 * @param {RaceContext} context
 * @param {Story} story
 */
function raceClock({ race }, { times }) {
  const gun = Date.parse(race.start ?? "") / 1000;
  const range = /** @type {[number, number]} */ ([0, (times.at(-1) ?? gun) - gun]);
  return { gun, axis: { range, ...timeScale(range[1]) } };
}

/** @param {number} longest seconds */
function timeScale(longest) {
  const hours = longest > 3 * 3600;
  /** @param {number} seconds */
  const name = (seconds) => (hours ? t`${seconds / 3600} h` : t`${seconds / 60} min`);
  return { name, steps: TIME_STEPS.filter((step) => step >= (hours ? 3600 : 60)) };
}

/** @param {{context: RaceContext, story: Story, named: string[]}} props */
export function StoryPlots({ context, story, named }) {
  const { gun, axis } = raceClock(context, story);
  const boats = new Map(Object.entries(story.boats));
  const others = context.rows
    .map((row) => row.boat)
    .filter((boat) => !named.includes(boat))
    .slice(0, MOST_FAINT);
  /** @type {(figure: "places" | "gaps") => Line[]} */
  const lines = (figure) =>
    [...others, ...named.toReversed()].map((boat) => ({
      points: story.times.map(
        (time, index) => /** @type {Dot} */ ([time - gun, boats.get(boat)?.[figure][index] ?? null]),
      ),
      kind: KINDS[named.indexOf(boat)] ?? "faint",
      label: named.includes(boat) ? boatName(context, boat) : undefined,
    }));
  /** @param {"places" | "gaps"} figure */
  const worst = (figure) =>
    Math.max(
      0,
      ...named.flatMap((boat) =>
        (boats.get(boat)?.[figure] ?? []).slice(SETTLING_SHARE * story.times.length).map(Number),
      ),
    );
  const lastPlace = Math.min(context.rows.filter((row) => row.place).length, Math.max(12, worst("places") + 2));
  return html`<section class="card padded"><${Plot} title=${t`Place`} summary=${t`As the board projected it at each moment`} x=${axis} lines=${lines("places")}
      y=${{ range: [Math.max(2, lastPlace) + 0.3, 0.7], name: String, also: 1, steps: [1, 2, 5, 10, 20, 50, 100] }} /></section>
    ${
      worst("gaps") > 0 &&
      html`<section class="card padded"><${Plot} title=${t`Behind the leader`} summary=${t`In corrected time, as projected at each moment`} x=${axis} lines=${lines("gaps")}
      y=${{ range: [1.2 * worst("gaps"), -0.02 * worst("gaps")], ...(worst("gaps") > 120 ? timeScale(worst("gaps")) : { name: shortDuration, steps: TIME_STEPS }) }} /></section>`
    }`;
}

/** @param {{context: RaceContext, story: Story}} props */
function WindPlots({ context, story }) {
  const { gun, axis } = raceClock(context, story);
  const means = Object.entries(context.race.wind)
    .map(([time, mean]) => ({ at: Date.parse(time) / 1000 - gun, ...mean }))
    .sort((one, other) => one.at - other.at);
  /** @type {Line[]} */
  const speeds = [
    {
      points: story.times.map((time, index) => /** @type {Dot} */ ([time - gun, story.impliedWindKt[index] ?? null])),
      kind: "rival",
      label: t`Implied by the fleet's speed so far`,
    },
    { points: means.map(({ at, speedKt }) => /** @type {Dot} */ ([at, speedKt])), kind: "accent", label: t`Measured` },
  ].filter(({ points }) => points.some(([, value]) => value !== null));
  const values = speeds.flatMap(({ points }) => points.flatMap(([, value]) => value ?? []));
  const lastDeg = means.findLast((mean) => mean.directionDeg !== undefined)?.directionDeg;
  /** @type {Dot[]} */
  const turns = means.map(({ at, directionDeg }) => [
    at,
    directionDeg === undefined ? null : Number(lastDeg) + ((directionDeg - Number(lastDeg) + 540) % 360) - 180,
  ]);
  const bearings = turns.flatMap(([, value]) => value ?? []);
  const [least, most] = [Math.min(...bearings), Math.max(...bearings)];
  return html`${
    values.length > 0 &&
    html`<section class="card padded"><${Plot} title=${t`Wind speed`} summary=${t`${knots(Math.min(...values))} to ${knots(Math.max(...values))}`} x=${axis} lines=${speeds}
      y=${{ range: [Math.max(0, Math.min(...values) - 2), Math.max(...values) + 2], name: (/** @type {number} */ kt) => knots(kt, 0), steps: [1, 2, 5, 10, 20] }} /></section>`
  }
    ${
      bearings.length > 0 &&
      html`<section class="card padded"><${Plot} title=${t`Wind direction`} summary=${t`${degrees(least + 360)} to ${degrees(most + 360)}`} x=${axis} lines=${[{ points: turns, kind: "accent" }]}
      y=${{ range: [least - 5, most + 5], name: (/** @type {number} */ deg) => degrees(deg + 360), steps: [2, 5, 10, 15, 30, 45, 90] }} /></section>`
    }`;
}
