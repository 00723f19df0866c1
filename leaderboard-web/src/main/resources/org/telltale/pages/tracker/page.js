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
import { useSetUp } from "./setup.js";

/** A reload goes on tracking. A page that is opened on another day does not. */
const RESUME_MS = 6 * 3_600_000;
const LOST_MS = 15_000;
/** In weak coverage a request hangs, and only the queue shows it. */
const BEHIND = 4;

/** @type {Record<string, string>} */
const REJECTED = {
  inaccurate: t`The position is too rough to use. Turn on precise location for this browser, and give the phone a view of the sky.`,
  future: t`This phone's clock is ahead, so its fixes are not used. Set its date and time to automatic.`,
};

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
          : html`<${Tracking} trackerKey=${trackerKey} refused=${Boolean(refusal)} ashore=${setUp?.aboard === false} />`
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

/** @param {{trackerKey: string, refused: boolean, ashore: boolean}} props */
function Tracking({ trackerKey, refused, ashore }) {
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
  const [good, title, advice] = status(receiver, queue, ashore);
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

/**
 * @param {Receiver} receiver
 * @param {FixQueue} queue
 * @param {boolean} ashore
 * @returns {[good: boolean, title: string, advice: string]}
 */
function status(receiver, queue, ashore) {
  if (receiver.state === "insecure") {
    return [
      false,
      t`The browser withholds the position`,
      t`It gives it only to pages that begin with https. Use one of the apps below, or ask the organiser for a secure address.`,
    ];
  }
  if (receiver.state === "denied") {
    return [
      false,
      t`The browser withholds the position`,
      t`Allow location for this site, and for the browser in the phone's settings. Then start again.`,
    ];
  }
  if (receiver.state === "off") {
    return [
      false,
      t`Not tracking`,
      queue.waiting.length
        ? t`Keep this page open until the queue is empty.`
        : t`Start before you leave the harbour, and stop when you have finished.`,
    ];
  }
  if (receiver.state === "starting") {
    return [false, t`Waiting for a position`, t`If the browser asks, allow it to use your location.`];
  }
  if (receiver.state === "unavailable" || receiver.silentMs > LOST_MS) {
    return [false, t`No position`, t`The phone gives none. Check that location is on, and give it a view of the sky.`];
  }
  if (queue.link === "refused") {
    return [false, t`The key is refused`, t`Ask the race committee for a new code.`];
  }
  if (queue.link === "offline" || queue.waiting.length > BEHIND) {
    return [true, t`Tracking, out of coverage`, t`The fixes are kept, and go when the server can be reached.`];
  }
  const reason = queue.rejected.split(",")[0];
  const problem = ashore
    ? t`The race committee has taken this tracker off its boat.`
    : reason && (REJECTED[reason] ?? t`The phone's position makes no sense to the server.`);
  return problem
    ? [false, t`Fixes are not being used`, problem]
    : [true, t`Tracking`, t`The server has your position.`];
}
