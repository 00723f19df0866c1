/** @import { SetUp } from "./setup.js" */
import { useEffect, useMemo, useState } from "preact/hooks";
import { t } from "../i18n/words.js";
import { shortDuration } from "../shared/format.js";
import { html, PageHeader } from "../shared/html.js";
import { cacheForOffline } from "../shared/offline-cache.js";
import { readLocal, writeLocal } from "../shared/storage.js";
import { WindForm } from "../shared/wind-form.js";
import { AppLinks } from "./app-links.js";
import { FixQueue } from "./fix-queue.js";
import { OwnPlace } from "./own-place.js";
import { Receiver } from "./receiver.js";
import { formerKeys, useSetUp } from "./setup.js";
import { LOST_MS, trackingStatus } from "./status.js";

/** A reload goes on tracking. A page that is opened on another day does not. */
const RESUME_MS = 6 * 3_600_000;

/** A phone as a tracker, with nothing to install. */
export function TrackerPage() {
  const asked = new URLSearchParams(`${location.hash.slice(1)}&${location.search.slice(1)}`);
  const key = asked.get("key") ?? asked.get("id") ?? readLocal("key");
  useEffect(() => {
    document.title = t`Tracker`;
    addEventListener("hashchange", () => location.reload());
    cacheForOffline();
  }, []);
  return key
    ? html`<${Keyed} trackerKey=${key} app=${asked.get("app")} />`
    : html`<${PageHeader} title=${t`Tracker`} /><main class="narrow"><${KeyForm} title=${t`Scan your boat's code`} /></main>`;
}

/** @param {{title: string}} props */
function KeyForm({ title }) {
  /** @param {SubmitEvent & {currentTarget: HTMLFormElement}} event */
  const submit = (event) => {
    event.preventDefault();
    location.hash = new URLSearchParams({
      key: String(new FormData(event.currentTarget).get("key")).trim(),
    }).toString();
  };
  return html`<form class="card padded fields" onSubmit=${submit}>
    <h2>${title}</h2>
    <p>${t`The race committee has a code for each boat. Scan it with the camera, or type the key that is printed under it.`}</p>
    <label>${t`Key`} <input name="key" required autocapitalize="none" autocomplete="off" spellcheck=${false} /></label>
    <button class="primary">${t`Use this key`}</button>
  </form>`;
}

/** @param {{trackerKey: string, app: string | null}} props */
function Keyed({ trackerKey, app }) {
  const { setUp, refusal } = useSetUp(trackerKey);
  const links = setUp && html`<${AppLinks} setUp=${setUp} trackerKey=${trackerKey} chosen=${app} />`;
  return html`<${PageHeader} title=${setUp?.regattaName ?? t`Tracker`} />
    <main class="narrow">
      ${setUp && html`<h2 class="owner">${setUp.name}</h2>`}
      ${refusal && html`<${KeyForm} title=${refusal} />`}
      ${!refusal && app && links}
      ${
        setUp?.kind === "sensor"
          ? !refusal && html`<${Sensor} setUp=${setUp} trackerKey=${trackerKey} />`
          : html`<${Tracking} trackerKey=${trackerKey} refused=${Boolean(refusal)} setUp=${setUp} />`
      }
      ${!refusal && setUp?.kind === "boat" && setUp.showsPlace && setUp.aboard && html`<${OwnPlace} regattaId=${setUp.regatta} boat=${setUp.id} />`}
      ${!refusal && !app && setUp?.kind !== "sensor" && links}
    </main>`;
}

/** @param {{setUp: SetUp, trackerKey: string}} props */
function Sensor({ setUp, trackerKey }) {
  const address = `/track/wind?${new URLSearchParams({ id: trackerKey })}`;
  /** @param {{speedKt: string, directionDeg: string}} wind */
  const send = async (wind) => {
    const answer = await fetch(address, { method: "POST", body: new URLSearchParams(wind) }).catch(() => null);
    const stored = Boolean(answer?.ok) && !answer?.headers.has("Telltale-Rejected");
    return {
      stored,
      message: stored ? "" : answer ? t`The server did not take it.` : t`The server cannot be reached.`,
    };
  };
  return html`<${WindForm} send=${send} />
    <section class="card padded"><h3>${t`From a sensor of your own`}</h3>
      <p>${t`Have it ask for this address with each reading of the true wind.`}</p>
      <code>${setUp.server + address}&speedKt=12.5&directionDeg=225</code>
    </section>`;
}

/** @param {{trackerKey: string, refused: boolean, setUp: SetUp | null}} props */
function Tracking({ trackerKey, refused, setUp }) {
  const [, setTick] = useState(0);
  const { queue, receiver } = useMemo(() => {
    const changed = () => setTick((tick) => tick + 1);
    const queue = new FixQueue(trackerKey, changed);
    const receiver = new Receiver((fix) => {
      writeLocal(`tracking.${trackerKey}`, String(Date.now()));
      queue.add(fix);
    }, changed);
    setInterval(changed, 1000);
    return { queue, receiver };
  }, [trackerKey]);
  useEffect(() => {
    if (Date.now() - Number(readLocal(`tracking.${trackerKey}`)) < RESUME_MS) {
      receiver.start();
    }
  }, [receiver]);
  useEffect(() => {
    if (setUp && !refused && !queue.unsafe) {
      formerKeys(trackerKey, setUp).then((keys) => keys.map((key) => queue.adopt(key)));
    }
  }, [setUp]);
  const toggle = () => {
    if (receiver.running) {
      receiver.stop();
    } else {
      receiver.start();
    }
    writeLocal(`tracking.${trackerKey}`, receiver.running ? String(Date.now()) : null);
  };
  if (refused && !receiver.running) {
    return null;
  }
  const [good, title, advice] = trackingStatus(receiver, queue, setUp?.aboard === false);
  const fix = receiver.running && receiver.last;
  const awake = receiver.lock?.released === false;
  return html`<section class="card tracking ${good ? "good" : receiver.state === "off" ? "" : "bad"}">
    <div class="state" role="status"><strong>${title}</strong><p>${advice}</p></div>
    <dl>
      <div><dt>${t`Accuracy`}</dt><dd>${fix ? t`${fix.coords.accuracy}\u00a0m` : "–"}</dd></div>
      <div><dt>${t`Last fix`}</dt><dd>${fix ? t`${Math.floor(receiver.silentMs / 1000)}\u00a0s ago` : "–"}</dd></div>
      <div><dt>${t`In the queue`}</dt><dd class="queued">${queue.waiting.length}</dd></div>
    </dl>
    ${receiver.running && html`<p class=${awake ? "quiet" : "warning"}>${awake ? t`The screen stays on. Keep this page in front.` : t`This browser will not keep the screen on. Set the screen lock to never.`}</p>`}
    ${receiver.running && receiver.hiddenMs > LOST_MS && html`<p class="warning">${t`The browser withheld the position for ${shortDuration(receiver.hiddenMs / 1000)} while this page was out of sight. An app can track from a pocket.`}</p>`}
    ${queue.unsafe && html`<p class="warning">${t`The browser's storage is full or switched off. Do not reload while fixes are in the queue.`}</p>`}
    ${receiver.state !== "insecure" && html`<button type="button" class=${receiver.running ? null : "primary"} onClick=${toggle}>${receiver.running ? t`Stop tracking` : t`Start tracking`}</button>`}
  </section>`;
}
