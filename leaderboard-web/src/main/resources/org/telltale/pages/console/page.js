/** @import { Desk, RaceDesk } from "./types.js" */
import { useEffect, useState } from "preact/hooks";
import { t } from "../i18n/words.js";
import { useLive } from "../live/whole-board.js";
import { Choice, go, useQuery } from "../shared/address.js";
import { hasToken, UNREACHABLE } from "../shared/committee-token.js";
import { Connection, html, Masthead, Notice } from "../shared/html.js";
import { Choices } from "../shared/race-choices.js";
import { keepForOffline, kept } from "../shared/storage.js";
import { Access } from "./access.js";
import { AlertBanners } from "./alerts.js";
import { Boats, ImportBoats } from "./boats.js";
import { Classes } from "./classes.js";
import { clock } from "./clock.js";
import { CourseTab } from "./course.js";
import { Finishes } from "./finishes.js";
import { History } from "./history.js";
import { Legs } from "./legs.js";
import { MapTiles } from "./map.js";
import { AddRace } from "./races.js";
import { useAdvice, useDesk } from "./regatta-editor.js";
import { Results } from "./results.js";
import { canSound, wakeOnTouch } from "./sound.js";
import { Start } from "./start.js";
import { TrackerAdvice } from "./tracker-advice.js";
import { WindLimits, WindRecord, WindSummary } from "./wind.js";

const TABS = {
  boats: t`Boats`,
  course: t`Course`,
  race: t`Race`,
  wind: t`Wind`,
  results: t`Results`,
  history: t`History`,
};

/**
 * Where a race officer runs a regatta.
 * @param {{id: string}} props
 */
export function Console({ id }) {
  return hasToken()
    ? html`<${Open} id=${id} />`
    : html`<${Masthead} title=${t`Race committee`} /><${Notice} title=${t`This page is for the race committee`}>${t`Open the committee link that the server printed when it started.`}<//>`;
}

/**
 * The one in the address, or else the one that is on, or else the next to be sailed.
 * @param {Desk} desk
 * @param {URLSearchParams} query
 */
function chosenRace({ board }, query) {
  const all = board.regatta.races.flatMap((race) => race.classes.flatMap((id) => board.races[race.id]?.[id] ?? []));
  const asked = all.filter((race) => race.id === query.get("race"));
  const races = asked.length > 0 ? asked : all;
  const inClass = races.filter((race) => race.class === query.get("class"));
  const fitting = inClass.length > 0 ? inClass : races;
  return (
    fitting.find(({ status }) => status === "racing") ??
    fitting.find(({ status }) => status === "scheduled") ??
    fitting.find(({ id }) => id === fitting.at(-1)?.id)
  );
}

/** @param {{id: string}} props */
function Open({ id }) {
  const live = useLive(id);
  const query = useQuery();
  const { desk, problem, note, undo, dismiss } = useDesk(id, live.board);
  const race = desk ? chosenRace(desk, query) : undefined;
  const advice = useAdvice(desk, race);
  const title = desk?.board.regatta.name ?? t`Race committee`;
  const tab = query.get("tab") ?? (race ? "race" : "boats");
  useEffect(() => {
    wakeOnTouch();
    keepForOffline();
  }, []);
  useEffect(() => {
    document.title = t`${title}: race committee`;
  }, [title]);
  // Nothing may change under a finger because a race has ended.
  useEffect(() => {
    if (desk && !(query.has("tab") && (query.has("race") || !race))) {
      go({ tab, ...(race && { race: race.id, class: race.class }) }, "replaceState");
    }
  });
  const written = desk?.file.races?.find((each) => String(each.id) === race?.id);
  /** @type {RaceDesk | null} */
  const here = desk && race && written ? { ...desk, race, written, advice, name: written.name ?? race.id } : null;
  const address = `/regattas/${encodeURIComponent(id)}`;
  const missing = live.state === "missing";
  return html`<${Masthead} title=${title}>
      ${desk && html`<span class="now">${clock(desk.board.regatta.timeZone, desk.now())}</span>`}<${Connection} state=${live.state} />
    <//>
    
    <main class="console">
      ${(!desk || missing) && html`<${Notice} title=${missing ? t`There is no such regatta` : problem || t`Loading the console…`} />`}
      ${
        desk &&
        !missing &&
        html`<nav class="tabs" aria-label=${t`Console`}>
          ${Object.entries(TABS).map(([name, label]) => html`<${Choice} to=${{ tab: name }} current=${name === tab}>${label}<//>`)}
        </nav>
        ${problem && (live.state === "live" || problem !== UNREACHABLE) && html`<p class="warning">${problem}</p>`}
        <${Welcome} />
        ${here && tab !== "boats" && tab !== "history" && html`<${Choices} scene=${here} />`}
        <div class="columns" key=${JSON.stringify([tab, race?.id, race?.class])}><${Tab} tab=${tab} desk=${desk} here=${here} undo=${undo} /></div>
        <nav class="downloads"><a href="${address}/trackers">${t`Trackers and codes`}</a><a href=${address + (race ? `?${new URLSearchParams({ race: race.id, class: race.class })}` : "")}>${t`Leaderboard`}</a></nav>`
      }
    </main>
    <div class="overlay">
      ${
        note &&
        html`<div class="note ${note.failed ? "failed" : ""}" role=${note.failed ? "alert" : "status"}><span>${note.text}</span>
        ${note.version !== undefined && html`<button type="button" onClick=${() => undo(Number(note.version))}>${t`Undo`}</button>`}
        ${note.failed && html`<button type="button" onClick=${dismiss}>${t`OK`}</button>`}
      </div>`
      }
      ${desk && !canSound() && html`<p class="note">${t`Tap anywhere to turn the alerts' sound on`}</p>`}
      ${desk && !missing && html`<${AlertBanners} desk=${desk} offline=${live.state === "offline" || live.state === "stale"} />`}
    </div>`;
}

/** Asks once who is deciding. That first touch also lets the browser sound an alert. */
function Welcome() {
  const [author, setAuthor] = useState(kept("author"));
  /** @param {SubmitEvent & {currentTarget: HTMLFormElement}} event */
  const submit = (event) => {
    event.preventDefault();
    const name = String(new FormData(event.currentTarget).get("author"));
    kept("author", name);
    setAuthor(name);
  };
  if (author === null) {
    return html`<form class="card padded fields" onSubmit=${submit}>
      <label>${t`Your name, for the history`} <input name="author" required maxlength="60" /></label><button class="primary">${t`That's me`}</button>
    </form>`;
  }
  return null;
}

/** @param {{tab: string, desk: Desk, here: RaceDesk | null, undo: (version: number) => void}} props */
function Tab({ tab, desk, here, undo }) {
  if (tab === "history") {
    return html`<div class="whole"><${History} desk=${desk} undo=${undo} /></div>`;
  }
  if (tab === "boats") {
    return html`<div><${Boats} desk=${desk} /></div><div><${Classes} desk=${desk} /><${ImportBoats} desk=${desk} /><${MapTiles} desk=${desk} /><${Access} desk=${desk} /></div>`;
  }
  if (!here) {
    return html`<div class="whole"><${Notice} title=${t`No races yet`} /><${AddRace} desk=${desk} /></div>`;
  }
  return (
    {
      course: html`<${CourseTab} desk=${here} />`,
      wind: html`<div><${WindLimits} desk=${here} /></div><div><${Legs} desk=${here} /><${WindRecord} desk=${here} /></div>`,
      results: html`<${Results} desk=${here} />`,
    }[tab] ??
    html`<div><${Start} desk=${here} /><${WindSummary} desk=${here} /><${TrackerAdvice} desk=${here} /></div><div><${Finishes} desk=${here} /></div>`
  );
}
