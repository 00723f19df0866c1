/** @import { Owner } from "./device-list.js" */
import { useEffect, useState } from "preact/hooks";
import { t } from "../i18n/words.js";
import { Choice, useQuery } from "../shared/address.js";
import { read } from "../shared/committee-requests.js";
import { html, Notice } from "../shared/html.js";
import { KINDS } from "./device-list.js";

/** @typedef {{server: string, trackers: (Owner & {device: string, key: string, link: string, qr: string})[]}} Codes */

/** @type {Record<string, [title: string, advice: string]>} */
const APPS = {
  browser: [t`Browser`, t`Scan with the camera, then tap Start tracking. The page also sets up the apps.`],
  traccar: ["Traccar Client", t`Scan from Traccar Client's settings, then turn tracking on.`],
  owntracks: ["OwnTracks", t`Allow external configuration in OwnTracks' settings, then scan with the camera.`],
  gpslogger: ["GPSLogger", t`Scan with the camera, then tap Set up GPSLogger.`],
  osmand: ["OsmAnd", t`Scan with the camera, then copy the address into OsmAnd.`],
};

/**
 * Why the codes would not work on a phone.
 * @param {string} server
 * @param {string} app
 */
function obstacle(server, app) {
  const { hostname, protocol } = new URL(server);
  if (/^(localhost|127\..*|\[::1\])$/.test(hostname)) {
    return t`These codes lead to ${server}, which only this computer can reach. Start the server with --public-url.`;
  }
  return (
    app === "browser" &&
    protocol !== "https:" &&
    t`Browsers track only over HTTPS, so sailors will need one of the apps.`
  );
}

/**
 * A card for each key, to print and cut up.
 * @param {{api: string, title: string, owners: Owner[], version: number}} props
 */
export function CodeSheet({ api, title, owners, version }) {
  const query = useQuery();
  const app = query.get("app") ?? "browser";
  const device = query.get("device");
  const [codes, setCodes] = useState(/** @type {Codes | null} */ (null));
  const [problem, setProblem] = useState("");
  useEffect(() => {
    let wanted = true;
    setCodes(null);
    read(`${api}/trackers?${new URLSearchParams({ app })}`).then((answer) => {
      if (wanted) {
        setCodes(answer.json);
        setProblem(answer.problem);
      }
    });
    return () => {
      wanted = false;
    };
  }, [api, app, version]);
  const shown = codes?.trackers.filter((tracker) => !device || tracker.device === device) ?? [];
  const warning = codes && obstacle(codes.server, app);
  return html`<nav class="segments unprinted" aria-label=${t`App`}>
      ${Object.entries(APPS).map(([name, [label]]) => html`<${Choice} to=${{ app: name }} current=${name === app}>${label}<//>`)}
      ${shown.length > 0 && html`<button type="button" class="primary" onClick=${() => print()}>${t`Print`}</button>`}
    </nav>
    ${warning && html`<p class="warning">${warning}</p>`}
    ${!codes && html`<${Notice} title=${problem || t`Loading the codes…`} />`}
    ${codes && shown.length === 0 && html`<${Notice} title=${t`No codes yet`} />`}
    <ul class="codes">${shown.map((tracker) => {
      const sailNumber = owners.find(({ kind, id }) => kind === tracker.kind && id === tracker.id)?.sailNumber;
      return html`<li class="card padded" key=${tracker.device}>
        <h3>${tracker.name}</h3>
        <small>${[tracker.kind === "boat" ? sailNumber !== tracker.name && sailNumber : KINDS[tracker.kind], title].filter(Boolean).join(" · ")}</small>
        <img src="data:image/svg+xml,${encodeURIComponent(tracker.qr)}" alt=${t`The code of ${tracker.name}`} />
        <p>${tracker.kind === "sensor" ? t`Scan with the camera to send the wind.` : APPS[app]?.[1]}</p>
        <code>${codes?.server}<wbr />/tracker<br />${t`Key:`} <b>${tracker.key}</b></code>
        <a class="unprinted" href=${tracker.link}>${t`Set-up link, to send to her`}</a>
      </li>`;
    })}</ul>`;
}
