/** @import { RaceContext, Study } from "../shared/types.js" */

import { t } from "../i18n/words.js";
import { addressOf, useRaceDocument } from "../live/race-documents.js";
import { go } from "../shared/address.js";
import { boatName, knots } from "../shared/format.js";
import { html, Loading, Notice } from "../shared/html.js";
import { BoatLegs } from "./boat-legs.js";
import { BoatWorking, meanSpeedKt } from "./boat-working.js";
import { follow } from "./following.js";
import { Plot } from "./plot.js";
import { StoryPlots, useStory } from "./story-view.js";

/**
 * Why one boat has her place, perhaps beside another.
 * @param {{context: RaceContext, chosen: string | null, rival: string | null}} props
 */
export function BoatView({ context, chosen, rival }) {
  const boat = chosen ?? context.rows[0]?.boat ?? null;
  const other = rival !== null && rival !== boat && context.race.rows[rival] ? rival : null;
  /** @type {{json: Study | null, failed: boolean}[]} */
  const [hers, theirs] = [boat, other].map((id) =>
    useRaceDocument(context, id && addressOf(context, "study", [["boat", id]])),
  );
  const story = useStory(context).json;
  if (boat === null) {
    return html`<${Notice} title=${t`No boats are entered in this class`} />`;
  }
  const studies = [hers?.json, theirs?.json].filter((study) => study != null);
  const boats = context.rows
    .map((row) => ({ id: row.boat, name: boatName(context, row.boat) }))
    .sort((one, next) => one.name.localeCompare(next.name));
  /** @param {string | null} selected */
  const options = (selected) =>
    boats.map(({ id, name }) => html`<option key=${id} value=${id} selected=${id === selected}>${name}</option>`);
  return html`<div class="fields whole">
      <label>${t`Boat`}<select onChange=${(/** @type {{currentTarget: HTMLSelectElement}} */ event) => follow(context.board, event.currentTarget.value)}>${options(boat)}</select></label>
      <label>${t`Compare with`}<select onChange=${(/** @type {{currentTarget: HTMLSelectElement}} */ event) => go({ boat, vs: event.currentTarget.value || null }, "replaceState")}>
        <option value="">${t`No other boat`}</option>${options(other)}
      </select></label>
    </div>
    ${
      hers?.json
        ? html`${studies.map((study) => html`<${BoatWorking} key=${study.row.boat} context=${context} study=${study} />`)}
          <${Curve} context=${context} studies=${studies} /><${BoatLegs} context=${context} studies=${studies} />
          ${story && story.times.length > 1 && context.race.positions[boat] && html`<${StoryPlots} context=${context} story=${story} named=${studies.map(({ row }) => row.boat)} />`}`
        : html`<div class="whole"><${Loading} failed=${hers?.failed} /></div>`
    }`;
}

/**
 * Her speed, across to her curve and down to the wind that it implies.
 * @param {{context: RaceContext, studies: Study[]}} props
 */
function Curve({ context, studies }) {
  const curved = studies
    .map((study, index) => ({ ...study, kind: index ? "rival" : "accent" }))
    .filter(({ curve }) => curve.length > 0);
  if (curved.length === 0) {
    return null;
  }
  const dots = curved.flatMap(({ row, kind }) => {
    const speedKt = meanSpeedKt(context, row);
    return row.impliedWindKt && speedKt ? [{ at: [row.impliedWindKt, speedKt], kind }] : [];
  });
  const winds = curved.flatMap(({ curve }) => curve.map(([windKt]) => windKt));
  const speeds = [
    ...curved.flatMap(({ curve }) => curve.map(([, speedKt]) => speedKt)),
    ...dots.map(({ at }) => Number(at[1])),
  ];
  const [slowest, fastest] = [Math.min(...speeds) - 0.3, Math.max(...speeds) + 0.3];
  const scoringKt = studies[0]?.scoringWindKt;
  const lines = [
    ...(scoringKt
      ? [
          {
            points: [
              [scoringKt, slowest],
              [scoringKt, fastest],
            ],
            kind: "third",
            label: t`Scoring wind`,
          },
        ]
      : []),
    ...curved.toReversed().map(({ row, curve, kind }) => ({
      points: curve,
      kind,
      label: row.impliedWindKt
        ? t`${boatName(context, row.boat)}: ${knots(meanSpeedKt(context, row), 2)} implies ${knots(row.impliedWindKt)} of wind`
        : boatName(context, row.boat),
    })),
  ];
  /** @param {number} kt */
  const name = (kt) => t`${kt} kt`;
  return html`<section class="card padded ${studies.length > 1 ? "whole" : ""}">
    <${Plot} title=${t`Performance curve`} summary=${t`How fast her certificate says that she should sail this course in each wind. The dot is her own speed.`}
      x=${{ range: [Math.min(...winds), Math.max(...winds)], name, steps: [1, 2, 4, 10], title: t`True wind` }} y=${{ range: [slowest, fastest], name }} lines=${lines} dots=${dots} height=${280} />
  </section>`;
}
