/** @import { Board, Race, RaceContext } from "../shared/types.js" */
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { t } from "../i18n/words.js";
import { useRaceContext } from "../live/race-context.js";
import { go } from "../shared/address.js";
import { html, Loading } from "../shared/html.js";
import { Headline, Verdict } from "./headline.js";
import { Leaderboard } from "./leaderboard.js";
import { CourseMap } from "./map/course-map.js";

const PAGE_MS = 12_000;

/**
 * For a screen that nobody touches: each class in turn, as many rows at a time as fit.
 * @param {{board: Board, wanted: Race, seen: RaceContext | null}} props
 */
export function Clubhouse({ board, wanted, seen }) {
  const [turnedTo, setFirst] = useState(0);
  const [perPage, setPerPage] = useState(8);
  const [paused, setPaused] = useState(false);
  const box = useRef(/** @type {HTMLElement | null} */ (null));
  const boats = Object.keys(seen?.race.rows ?? {}).length;
  const first = boats > Math.max(perPage, turnedTo) ? turnedTo : 0;
  const classes = board.regatta.classes.filter(({ id }) =>
    board.regatta.races.some((race) => race.classes.includes(id)),
  );
  const turn = useRef(() => {});
  turn.current = () => {
    const more = first + perPage < boats;
    setFirst(more ? first + perPage : 0);
    // With no connection there is no other class to show.
    if (!more && !seen?.stale) {
      go(
        { class: classes[(classes.findIndex(({ id }) => id === wanted.class) + 1) % classes.length]?.id ?? null },
        "replaceState",
      );
    }
  };
  useEffect(() => {
    const timer = paused ? undefined : setInterval(() => turn.current(), PAGE_MS);
    return () => clearInterval(timer);
  }, [paused]);
  // The footnote and the buttons lie under the rows.
  useLayoutEffect(() => {
    const rows = [...(box.current?.querySelectorAll("tbody tr") ?? [])].map((row) => row.getBoundingClientRect());
    const under = [...(box.current?.querySelectorAll(".footnote, .turning") ?? [])].reduce(
      (sum, each) => sum + each.clientHeight,
      24,
    );
    if (rows[0]) {
      const fitting = (innerHeight - rows[0].top - scrollY - under) / Math.max(...rows.map(({ height }) => height));
      setPerPage(Math.max(3, Math.floor(fitting)));
    }
  }, [boats, wanted.class, wanted.status, innerHeight, innerWidth, Math.floor(Date.now() / PAGE_MS)]);
  return html`<div ref=${box}>
    ${seen ? html`<${Page} key=${JSON.stringify([seen.race.id, seen.race.class])} seen=${seen} page=${[first, first + perPage]} />` : html`<${Loading} />`}
    <div class="turning">
      <p>${classes.map(({ id, name }) => html`<span aria-current=${id === wanted.class || null}>${name}</span>`)}</p>
      ${boats > perPage && html`<span>${t`Boats ${first + 1}–${Math.min(boats, first + perPage)} of ${boats}`}</span>`}
      <button type="button" onClick=${() => setPaused(!paused)}>${paused ? t`Go on` : t`Pause`}</button>
      <button type="button" onClick=${() => go({ mode: null })}>${t`Leave`}</button>
    </div>
  </div>`;
}

/** @param {{seen: RaceContext, page: [number, number]}} props */
function Page({ seen, page }) {
  const context = useRaceContext(seen);
  const charted = context.outline.waypoints.length > 0;
  return html`<${Headline} context=${context} /><div class="briefs"><${Verdict} context=${context} /></div>
    <div class="view view-board ${charted ? "with-aside" : ""} ${context.stale ? "out-of-date" : ""}">
      <${Leaderboard} context=${context} chosen=${null} order=${null} page=${page} />
      ${charted && html`<${CourseMap} context=${context} chosen=${null} rival=${null} />`}
    </div>`;
}
