/** @import { SetUp } from "./setup.js" */

import { t } from "../i18n/words.js";
import { html } from "../shared/html.js";

/** By the name that the API uses: the title, and what to do with the app's link. */
const APPS = {
  traccar: ["Traccar Client", t`Tap the button, then turn tracking on in the app.`],
  owntracks: ["OwnTracks", t`First allow external configuration in the app's settings. Then tap the button.`],
  gpslogger: ["GPSLogger", t`Tap the button, then start logging in the app.`],
  osmand: [
    "OsmAnd",
    t`Copy this into online tracking, under trip recording, with an interval of 2 s. Then record a track.`,
  ],
};

/** @param {{setUp: SetUp, trackerKey: string, chosen: string | null}} props */
export function AppLinks({ setUp, trackerKey, chosen }) {
  const apps = Object.entries(APPS);
  const shown = apps.some(([app]) => app === chosen) ? apps.filter(([app]) => app === chosen) : apps;
  return html`<details class="card apps" open=${chosen !== null || !isSecureContext}>
    <summary>${t`Use an app, which can track from a pocket`}</summary>
    <ul>
      ${shown.map(
        ([app, [title, advice]]) => html`<li><h3>${title}</h3>
        ${
          app === "osmand"
            ? html`<p>${advice}</p><code>${setUp.links[app]}</code>`
            : html`<p>${advice}</p><a class="button" href=${setUp.links[app]}>${t`Set up ${title}`}</a>`
        }
      </li>`,
      )}
      <li><h3>${t`By hand`}</h3><p>${t`Server address, then device identifier:`}</p><code>${setUp.server}/track/osmand</code><code>${trackerKey}</code></li>
    </ul>
  </details>`;
}
