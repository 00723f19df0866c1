/** @import { Board, RaceContext } from "../shared/types.js" */

import { t } from "../i18n/words.js";
import { useArchived, useRaceContext } from "../live/race-context.js";
import { apiOf, Choice, useQuery } from "../shared/address.js";
import { html, Loading } from "../shared/html.js";
import { WindCard } from "../shared/wind-card.js";
import { BoatSearch } from "./boat-search.js";
import { BoatView } from "./boat-view.js";
import { Followed, followed } from "./following.js";
import { Headline, Verdict } from "./headline.js";
import { Leaderboard } from "./leaderboard.js";
import { LegByLeg } from "./leg-by-leg.js";
import { CourseMap } from "./map/course-map.js";
import { MethodsView } from "./methods-view.js";
import { ReplayBar, useReplay } from "./replay.js";
import { SeriesTable } from "./series-table.js";
import { Sharing } from "./sharing.js";
import { StoryView } from "./story-view.js";

/**
 * The spectator's views of one class's race.
 * @param {{board: Board, seen: RaceContext | null, choices: unknown}} props
 */
export function RaceViews({ board, seen, choices }) {
  return html`<div class="controls" tabindex="-1">${choices}<${BoatSearch} board=${board} classId=${seen?.race.class} /></div>
    ${seen ? html`<${OneRace} key=${JSON.stringify([seen.race.id, seen.race.class])} seen=${seen} />` : html`<${Loading} />`}`;
}

/** @param {{seen: RaceContext}} props */
function OneRace({ seen }) {
  const query = useQuery();
  const live = useRaceContext(seen);
  const { race, outline, board } = live;
  const charted = outline.waypoints.length > 0;
  const begun = race.status !== "scheduled";
  const tracked = charted && begun && Object.keys(race.positions).length > 0;
  const views = [
    { id: "board", name: t`Standings`, offered: true },
    { id: "map", name: t`Map`, offered: charted },
    { id: "boat", name: t`Why`, offered: begun },
    { id: "charts", name: t`Charts`, offered: tracked, analysis: true },
    { id: "legs", name: t`Legs`, offered: race.legs.length > 0, analysis: true },
    {
      id: "methods",
      name: t`Handicaps`,
      offered: begun && race.method !== "none" && live.rows.some((row) => row.elapsedSeconds),
      analysis: true,
    },
    { id: "series", name: t`Series`, offered: board.regatta.races.length > 1 },
  ].filter((entry) => entry.offered);
  const view = views.find((entry) => entry.id === query.get("view"))?.id ?? "board";
  const analyses = views.filter(({ analysis }) => analysis);
  const analysing = analyses.some(({ id }) => id === view);
  const tabs = views.filter((entry) => !entry.analysis || entry === analyses[0]);
  const replay = useReplay(live);
  const details = view === "legs" || view === "series";
  const archived = useArchived(live, replay.atMs, details);
  const shown = replay.atMs === null ? live : archived.context;
  const inView = details ? archived.context : shown;
  const chosen = race.rows[followed(board, query) ?? ""]?.boat ?? null;
  const standings = `${apiOf(board.regatta.id)}/standings?format=`;
  return html`<${Headline} context=${shown ?? { ...live, replayMs: replay.atMs }} />
    ${shown && html`<div class="briefs"><${Verdict} context=${shown} />${chosen && html`<${Followed} context=${shown} boat=${chosen} />`}</div>`}
    <nav class="tabs" aria-label=${t`View`}>
      ${tabs.map(
        ({ id, name, analysis }) =>
          html`<${Choice} key=${id} to=${{ view: id === "board" ? null : id }} current=${analysis ? analysing : id === view}>${analysis && analyses.length > 1 ? t`Analysis` : name}<//>`,
      )}
    </nav>
    ${
      analysing &&
      analyses.length > 1 &&
      html`<nav class="segments analyses" aria-label=${t`Analysis`}>
      ${analyses.map(({ id, name }) => html`<${Choice} key=${id} to=${{ view: id }} current=${id === view}>${name}<//>`)}
    </nav>`
    }
    ${inView ? html`<${View} context=${inView} view=${view} chosen=${chosen} />` : html`<${Loading} failed=${archived.failed} />`}
    <nav class="downloads" aria-label=${t`Results as a file`}>
      <a href="${standings}html" target="_top">${t`Results to print`}</a><a href="${standings}csv">CSV</a><a href="${standings}xrr">XRR</a>
    </nav>
    <${Sharing} context=${live} />
    ${(tracked || replay.atMs !== null) && html`<${ReplayBar} replay=${replay} context=${shown ?? live} />`}`;
}

/** @param {{context: RaceContext, view: string, chosen: string | null}} props */
function View({ context, view, chosen }) {
  const query = useQuery();
  const charted = context.outline.waypoints.length > 0;
  const aside = (view === "board" || view === "map") && (charted || Object.keys(context.race.wind).length > 0);
  return html`<div class="view view-${view} ${aside ? "with-aside" : ""} ${context.stale ? "out-of-date" : ""}">
    ${view === "board" && html`<${Leaderboard} context=${context} chosen=${chosen} order=${query.get("order")} />`}
    ${view === "boat" && html`<${BoatView} context=${context} chosen=${chosen} rival=${query.get("vs")} />`}
    ${view === "legs" && html`<${LegByLeg} context=${context} chosen=${chosen} leg=${Number(query.get("leg"))} />`}
    ${view === "charts" && html`<${StoryView} context=${context} chosen=${chosen} rival=${query.get("vs")} />`}
    ${view === "methods" && html`<${MethodsView} context=${context} chosen=${chosen} method=${query.get("method")} />`}
    ${view === "series" && html`<${SeriesTable} context=${context} chosen=${chosen} />`}
    ${
      aside &&
      html`<div class="aside">
      ${charted && html`<${CourseMap} key=${view} context=${context} chosen=${chosen} rival=${query.get("vs")} />`}
      <${WindCard} context=${context} />
    </div>`
    }
  </div>`;
}
