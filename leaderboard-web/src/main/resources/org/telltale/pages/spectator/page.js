import { useEffect } from "preact/hooks";
import { t } from "../i18n/words.js";
import { chosenRace } from "../live/race-context.js";
import { useWatch } from "../live/watch.js";
import { useQuery } from "../shared/address.js";
import { Connection, html, Notice, PageHeader } from "../shared/html.js";
import { Choices } from "../shared/race-choices.js";
import { Clubhouse } from "./clubhouse.js";
import { followed } from "./following.js";
import { RaceViews } from "./race-views.js";

/**
 * A regatta's page for spectators: the live connection, and the choice of race and class.
 * @param {{id: string}} props
 */
export function SpectatorPage({ id }) {
  const query = useQuery();
  const mode = query.get("mode");
  const { state, board, wanted, race, snapshots, now } = useWatch(id, (all, nowMs) => {
    const named = query.get("class");
    const hers = all.regatta.boats[followed(all, query) ?? ""]?.classes ?? [];
    return chosenRace(all, query.get("race"), named === null ? hers : [named], nowMs);
  });
  const title = board?.regatta.name ?? "Telltale";
  useEffect(() => {
    document.title = title;
    document.documentElement.dataset.mode = mode ?? "";
  }, [title, mode]);
  const seen = board && race && { board, race, now, snapshots, replayMs: null, stale: state !== "live" };
  const choices = board && wanted && html`<${Choices} context=${{ board, race: wanted }} />`;
  return html`${mode !== "embed" && html`<${PageHeader} title=${title}><${Connection} state=${state} /><//>`}
    <main>
      ${mode === "embed" && html`<h1 class="unseen">${title}</h1>`}
      ${state === "offline" && html`<p class="banner" role="status">${board ? t`No connection, so this may be out of date. Trying again…` : t`No connection. Trying again…`}</p>`}
      ${state === "stale" && html`<p class="banner" role="status">${t`Scoring has stopped for now, so this is out of date. It will go on by itself.`}</p>`}
      ${board?.regatta.delaySeconds && html`<p class="quiet late">${t`The organiser shows this ${Number((board.regatta.delaySeconds / 60).toFixed(1))} min late.`}</p>`}
      ${
        board && wanted && state !== "missing"
          ? html`<${mode === "screen" ? Clubhouse : RaceViews} board=${board} wanted=${wanted} seen=${seen} choices=${choices} />`
          : html`<${NoRace} missing=${state === "missing"} loaded=${Boolean(board)} />`
      }
    </main>`;
}

/** @param {{missing: boolean, loaded: boolean}} props */
function NoRace({ missing, loaded }) {
  if (missing) {
    return html`<${Notice} title=${t`There is no such regatta`}><a href="/">${t`See the list of regattas`}</a><//>`;
  }
  return loaded
    ? html`<${Notice} title=${t`No races yet`}>${t`They appear here once the race committee adds one.`}<//>`
    : html`<${Notice} title=${t`Loading the leaderboard…`} />`;
}
