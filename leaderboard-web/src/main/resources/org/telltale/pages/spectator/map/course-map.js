/** @import { RaceContext } from "../../shared/types.js" */
import { useEffect, useRef } from "preact/hooks";
import { t } from "../../i18n/words.js";
import { boatName, degrees } from "../../shared/format.js";
import { html } from "../../shared/html.js";
import { latestWind, WindArrow } from "../../shared/wind-card.js";
import { follow } from "../following.js";
import { Chart } from "./chart.js";

/**
 * One class's race on the water. It is made anew for another race.
 * @param {{context: RaceContext, chosen: string | null, rival: string | null}} props
 */
export function CourseMap({ context, chosen, rival }) {
  const element = useRef(/** @type {HTMLElement | null} */ (null));
  const chart = useRef(/** @type {Chart | null} */ (null));
  useEffect(() => {
    const made = new Chart(/** @type {HTMLElement} */ (element.current), (boat) => follow(context.board, boat));
    chart.current = made;
    return () => made.remove();
  }, []);
  useEffect(() => {
    chart.current?.show(context, chosen ? [chosen, ...(rival ? [rival] : [])] : []);
  });
  const { advantage, positions } = context.race;
  const { tiles } = context.board.regatta;
  const wind = latestWind(context);
  return html`<section class="card" aria-label=${t`Map`}>
    <div class="map">
      <div class="chart" role="application" aria-label=${t`The course and ${Object.keys(positions).length} boats, north up. The arrow keys move the map, and plus and minus zoom it.`} ref=${element}></div>
      <div class="map-buttons">
        ${chosen && positions[chosen] && html`<button type="button" onClick=${() => chart.current?.followBoat()}>${t`Follow her`}</button>`}
        <button type="button" onClick=${() => chart.current?.fit()}>${t`Whole course`}</button>
      </div>
      ${wind?.directionDeg !== undefined && html`<div class="map-wind"><${WindArrow} directionDeg=${wind.directionDeg} /><small><span class="unseen">${t`Wind`} </span>${degrees(wind.directionDeg)}</small></div>`}
    </div>
    ${advantage && html`<p class="footnote"><i class="advantage" /> ${t`Level with ${boatName(context, advantage.boat)}, the leader on the water`}</p>`}
    ${tiles.length > 0 && html`<p class="footnote attribution">${tiles.map(({ attribution }) => attribution).join(" · ")}</p>`}
  </section>`;
}
