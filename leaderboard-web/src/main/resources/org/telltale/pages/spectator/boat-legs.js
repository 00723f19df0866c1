/** @import { RaceContext, Study } from "../shared/types.js" */

import { t } from "../i18n/words.js";
import { boatName, gap, knots, markName, miles, shortDuration } from "../shared/format.js";
import { Gain, html } from "../shared/html.js";

/** @typedef {(study: Study, leg: number) => unknown} Cell */

/** @type {[string, Cell][]} */
const RESULTS = [
  [t`Time`, ({ legs }, leg) => shortDuration(legs[leg]?.seconds)],
  [
    t`Place at the mark`,
    ({ row: { atMarks } }, leg) => {
      const [before, after] = [atMarks[leg - 1]?.place, atMarks[leg]?.place];
      return after && html`${after}<${Gain} places=${before ? before - after : 0} />`;
    },
  ],
  [t`Place on the leg`, ({ row }, leg) => row.onLegs[leg]?.place],
  [
    t`Lost to the leg's best`,
    ({ row, bestOnLegs }, leg) => {
      const [hers, best] = [row.onLegs[leg]?.correctedSeconds, bestOnLegs?.[leg]];
      return hers != null && best != null && hers >= best && (gap(hers - best) || "0:00");
    },
  ],
  [t`Sailed`, ({ legs }, leg) => miles(legs[leg]?.sailedNm)],
  [t`Speed`, ({ legs }, leg) => knots(legs[leg]?.speedKt)],
  [t`VMG`, ({ legs }, leg) => knots(legs[leg]?.vmgKt)],
  [
    t`Of her polar`,
    ({ legs }, leg) =>
      legs[leg]?.polarShare != null &&
      `${Math.round(100 * legs[leg].polarShare)}\u00a0%${legs[leg].windMeasured ? "" : "*"}`,
  ],
  [t`Tacks`, ({ legs }, leg) => legs[leg]?.tacks?.toString()],
  [t`Gybes`, ({ legs }, leg) => legs[leg]?.gybes?.toString()],
];

/**
 * Each leg of one boat, or of two. On a phone each row folds into a block, with the headings beside the figures.
 * @param {{context: RaceContext, studies: Study[]}} props
 */
export function BoatLegs({ context, studies }) {
  const legs = Array.from({ length: Math.max(...studies.map((study) => study.legs.length)) }, (_, leg) => leg);
  const columns = RESULTS.filter(([, cell]) => studies.some((study) => legs.some((leg) => cell(study, leg))));
  if (columns.length === 0) {
    return null;
  }
  const { waypoints } = context.outline;
  /** @param {number} leg */
  const name = (leg) =>
    leg === waypoints.length - 2
      ? t`Leg ${leg + 1}, to the finish`
      : t`Leg ${leg + 1}, to ${markName(context.board, waypoints[leg + 1])}`;
  const implied = studies.some((study) => study.legs.some((leg) => leg.polarShare !== null && !leg.windMeasured));
  return html`<section class="card whole">
    <h3 class="padded">${t`Leg by leg`}</h3>
    <table class="folding">
      <thead><tr><th class="boat">${t`Leg`}</th>${columns.map(([heading]) => html`<th>${heading}</th>`)}</tr></thead>
      <tbody>${legs.flatMap((leg) =>
        studies.map((study, index) => {
          const notes = [
            studies.length > 1 && boatName(context, study.row.boat),
            leg >= study.row.atMarks.length && study.legs[leg] && t`so far`,
          ];
          return html`<tr class=${index ? "second" : null}>
            <th class="boat" scope="row"><span class=${index ? "unseen" : null}>${name(leg)}</span><small>${notes.filter(Boolean).join(", ")}</small></th>
            ${columns.map(([heading, cell]) => html`<td data-heading=${heading}>${cell(study, leg) || "–"}</td>`)}
          </tr>`;
        }),
      )}</tbody>
    </table>
    <p class="footnote">${context.race.method !== "scratch" && `${t`Places and losses are on handicap.`} `}${t`VMG is her speed towards or away from the wind, or along a reach.`}
      ${implied && ` ${t`* In the best boat's implied wind, as none was measured.`}`}</p>
  </section>`;
}
