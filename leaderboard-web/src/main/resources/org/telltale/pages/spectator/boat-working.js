/** @import { Row, RaceContext, Study } from "../shared/types.js" */

import { said, t } from "../i18n/words.js";
import { boatName, duration, knots, miles, outcome, shortDuration } from "../shared/format.js";
import { html } from "../shared/html.js";

/**
 * Over the course as it is scored, and not through the water.
 * @param {RaceContext} context
 * @param {Row} row
 */
export function meanSpeedKt({ race }, row) {
  return race.distanceNm && row.elapsedSeconds
    ? (race.distanceNm * 3600) / (row.elapsedSeconds + row.penaltySeconds)
    : undefined;
}

/**
 * @param {RaceContext} context
 * @param {Study} study
 */
function sentences(context, { row, scoringWindKt }) {
  const { race } = context;
  if (row.elapsedSeconds === undefined) {
    return [
      row.code
        ? t`She has no time, and is scored ${row.code}.`
        : row.place
          ? t`The committee gave her place ${row.place}.`
          : t`She has no time yet.`,
    ];
  }
  const time = duration(row.elapsedSeconds);
  const speed = knots(meanSpeedKt(context, row), 2);
  const change = (row.correctedSeconds ?? 0) - row.elapsedSeconds - row.penaltySeconds;
  const [by, corrected] = [shortDuration(Math.abs(change)), outcome(row)];
  const handicap = said(row.allowancePhrase ?? row.allowance);
  const leader = context.rows.find(({ place }) => place === 1);
  return [
    row.projected ? t`At her pace so far, she will finish in ${time}.` : t`She finished in ${time}.`,
    row.penaltySeconds > 0 && t`A penalty adds ${shortDuration(row.penaltySeconds)}.`,
    speed && t`That is ${speed} over the ${miles(race.distanceNm)} of the course.`,
    row.impliedWindKt &&
      t`By her certificate, that speed needs ${knots(row.impliedWindKt)} of wind: her implied wind. The higher it is, the better she has sailed.`,
    race.method === "scratch"
      ? t`There is no handicap in this class: the first boat home wins.`
      : handicap &&
        (scoringWindKt
          ? t`The race is scored in ${knots(scoringWindKt)} of wind, in which her handicap is ${handicap}.`
          : t`Her handicap in this race is ${handicap}.`),
    race.scratchBoat &&
      corrected &&
      (race.scratchBoat === row.boat
        ? t`She is the scratch boat, against which the others are measured.`
        : t`Every boat is measured against ${boatName(context, race.scratchBoat)}, the scratch boat.`),
    row.speedRatio !== undefined && t`Her speed over her rated speed is ${corrected}. The highest wins.`,
    row.correctedSeconds !== undefined &&
      race.method !== "scratch" &&
      (change === 0
        ? t`Her corrected time is the same, ${corrected}.`
        : change < 0
          ? t`Her handicap takes ${by} off her time, which leaves ${corrected} corrected.`
          : t`Her handicap adds ${by} to her time, which makes ${corrected} corrected.`),
    row.place &&
      (row.gapSeconds && leader && leader.boat !== row.boat
        ? t`That gives her place ${row.place}, ${shortDuration(row.gapSeconds)} behind ${boatName(context, leader.boat)}.`
        : t`That gives her place ${row.place}.`),
    row.likelyPlaces &&
      row.likelyPlaces.best < row.likelyPlaces.worst &&
      t`It is too close to call: she is likely to end between places ${row.likelyPlaces.best} and ${row.likelyPlaces.worst}.`,
    row.code && t`She is scored ${row.code}.`,
    row.problem && t`Not scored: ${said(row.problemPhrase ?? row.problem)}`,
  ].filter(Boolean);
}

/**
 * Her result in plain words, and then step by step.
 * @param {{context: RaceContext, study: Study}} props
 */
export function BoatWorking({ context, study }) {
  const { row, working } = study;
  const steps = working[0]?.steps ?? [];
  return html`<section class="card padded working">
    <h3>${boatName(context, row.boat)} ${row.projected && html`<span class="tag">${t`Projected`}</span>`} ${row.status === "stale" && html`<span class="tag">${t`Stale`}</span>`}</h3>
    <ol>${sentences(context, study).map((sentence) => html`<li>${sentence}</li>`)}</ol>
    ${
      steps.length > 0 &&
      html`<details><summary>${t`Every step, to check with a calculator`}</summary>
      <dl>${steps.map(
        ({ what, whatPhrase, calculation, calculationPhrase, value, valuePhrase, rule }) =>
          html`<div><dt>${said(whatPhrase ?? what)} (${said(rule)})</dt><dd>${calculation && html`<span>${said(calculationPhrase ?? calculation)} = </span>`}${said(valuePhrase ?? value)}</dd></div>`,
      )}</dl>
    </details>`
    }
  </section>`;
}
