import { useEffect, useState } from "preact/hooks";
import { t } from "../i18n/words.js";
import { apiOf } from "../shared/address.js";
import { read } from "../shared/committee-requests.js";
import { hasToken } from "../shared/committee-token.js";
import { day } from "../shared/format.js";
import { html, Notice, PageHeader } from "../shared/html.js";
import { Import } from "../shared/upload.js";
import { NewRegatta, regattaId } from "./new-regatta.js";

/** @typedef {{id: string, name: string, status: string, start: string | null, boats: number, races: number, unlisted: boolean}} Summary */

const REFRESH_MS = 3000;

/** @type {Record<string, string>} */
const STATUS = { racing: t`Racing now`, scheduled: t`Races to come`, finished: t`Finished (a regatta)` };

/**
 * Those that are racing, and then the newest.
 * @param {Summary} one
 * @param {Summary} other
 */
export function byInterest(one, other) {
  const racing = Number(other.status === "racing") - Number(one.status === "racing");
  return racing || (other.start ?? "").localeCompare(one.start ?? "");
}

export function HomePage() {
  const [regattas, setRegattas] = useState(/** @type {Summary[] | null} */ (null));
  const [offline, setOffline] = useState(false);
  useEffect(() => {
    const refresh = async () => {
      // The operator sees the unlisted ones too.
      const all =
        (hasToken() && (await read("/api/regattas")).json) ||
        (await fetch("/api/regattas")
          .then((answer) => (answer.ok ? answer.json() : null))
          .catch(() => null));
      setOffline(!all);
      setTimeout(refresh, REFRESH_MS);
      if (all) {
        setRegattas(all.sort(byInterest));
      }
    };
    refresh();
  }, []);
  return html`<${PageHeader} title="Telltale" />
    ${offline && html`<p class="banner" role="status">${t`No connection. Trying again…`}</p>`}
    <main class="narrow">
      ${!regattas && !offline && html`<${Notice} title=${t`Loading the regattas…`} />`}
      ${regattas?.length === 0 && html`<${Notice} title=${t`No regattas yet`}>${t`They appear here once the race committee adds one.`}<//>`}
      <ul class="regattas">${regattas?.map((regatta) => html`<${Entry} key=${regatta.id} regatta=${regatta} />`)}</ul>
      ${hasToken() && regattas && html`<${NewRegatta} taken=${regattas.map(({ id }) => id)} />`}
      ${
        hasToken() &&
        html`<${Import} title=${t`Or add one from a file`} address=${async (/** @type {File} */ file) => `${apiOf(await idOf(file))}/import?`}
          another=${(/** @type {File} */ file) => addressOfNew(file, regattas ?? [])}>
        ${t`A regatta file, an ORC Scorer event (.orcsc), a Sailwave series (.blw), or an entry list. Finishes that were entered here are kept.`}
      <//>`
      }
    </main>`;
}

/** @param {{regatta: Summary}} props */
function Entry({ regatta }) {
  const address = `/regattas/${encodeURIComponent(regatta.id)}`;
  const facts = [
    regatta.start && day(regatta.start),
    t`${regatta.boats}\u00a0boats`,
    t`${regatta.races}\u00a0races`,
    regatta.unlisted && t`Unlisted`,
  ];
  return html`<li class="card">
    <a href=${address}>
      <span><strong>${regatta.name}</strong><small>${facts.filter(Boolean).join(" · ")}</small></span>
      <span class="pill ${regatta.status}">${STATUS[regatta.status]}</span>
    </a>
    ${hasToken() && html`<div class="committee-links"><a href="${address}/committee">${t`Console`}</a><a href="${address}/trackers">${t`Trackers`}</a></div>`}
  </li>`;
}

/**
 * Where a file goes to make a regatta of its own. A regatta file cannot, as its id is written in it.
 * @param {File} file
 * @param {Summary[]} regattas
 */
async function addressOfNew(file, regattas) {
  const id = await idOf(file);
  const taken = [id, ...regattas.map((regatta) => regatta.id)];
  return (await ownId(file)) === undefined ? `${apiOf(regattaId(id, taken))}/import?` : undefined;
}

/** @param {File} file */
async function ownId(file) {
  try {
    return JSON.parse(await file.text()).id ?? undefined;
  } catch {
    return undefined;
  }
}

/**
 * A regatta file has its own id. Any other goes by its name.
 * @param {File} file
 */
export async function idOf(file) {
  const fallback =
    file.name
      .toLowerCase()
      .replace(/\.\w+$/, "")
      .replace(/[^a-z0-9]+/g, "-")
      .replace(/^-|-$/g, "") || `regatta-${Date.now()}`;
  return String((await ownId(file)) ?? fallback);
}
