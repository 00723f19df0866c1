/** @import { Device, Owner } from "./device-list.js" */
import { useEffect, useState } from "preact/hooks";
import { t } from "../i18n/words.js";
import { apiOf, Choice, useQuery } from "../shared/address.js";
import { read, write } from "../shared/committee-requests.js";
import { hasToken } from "../shared/committee-token.js";
import { html, Notice, PageHeader } from "../shared/html.js";
import { Upload } from "../shared/upload.js";
import { WindForm } from "../shared/wind-form.js";
import { CodeSheet } from "./code-sheet.js";
import { DeviceList, OwnerChoice } from "./device-list.js";

/** @typedef {{id: string, name?: string, sailNumber?: string}} Named */
/** @typedef {{id: string, name?: string, trackerShowsPlace?: boolean, boats?: Named[], marks?: Named[], windSensors?: Named[]}} RegattaFile */

const REFRESH_MS = 3000;
const VIEWS = { devices: t`Devices`, codes: t`Codes`, logs: t`Logs and wind` };

/**
 * @param {RegattaFile} file
 * @returns {Owner[]}
 */
function ownersOf(file) {
  return Object.entries({ boat: file.boats, mark: file.marks, sensor: file.windSensors }).flatMap(([kind, list = []]) =>
    list.map(({ id, name, sailNumber }) => ({
      kind,
      id: String(id),
      name: String(name ?? sailNumber ?? id),
      sailNumber,
    })),
  );
}

/**
 * The regatta and its devices, kept fresh.
 * @param {string} api
 */
function useDevices(api) {
  const [devices, setDevices] = useState({
    file: /** @type {RegattaFile | null} */ (null),
    list: /** @type {{time: string, devices: Device[]} | null} */ (null),
    problem: "",
  });
  /** @param {boolean} whole with the regatta, which is large and seldom changes */
  const refresh = async (whole) => {
    const [list, file] = await Promise.all([read(`${api}/devices`), whole ? read(api) : null]);
    setDevices((before) => ({
      file: file?.json ?? before.file,

      list: list.json ?? before.list,
      problem: list.problem,
    }));
  };
  useEffect(() => {
    refresh(true);
    const timer = setInterval(() => refresh(!devices.file), REFRESH_MS);
    return () => clearInterval(timer);
  }, [api, !devices.file]);
  return { ...devices, refresh };
}

/**
 * Where the committee hands out keys, and sees which devices are alive.
 * @param {{id: string}} props
 */
export function DevicesPage({ id }) {
  return hasToken()
    ? html`<${Devices} id=${id} />`
    : html`<${PageHeader} title=${t`Trackers`} /><${Notice} title=${t`This page is for the race committee`}>${t`Open the committee link that the server printed when it started.`}<//>`;
}

/** @param {{id: string}} props */
function Devices({ id }) {
  const api = apiOf(id);
  const query = useQuery();
  const view = query.get("view") ?? "devices";
  const { file, list, problem, refresh } = useDevices(api);
  const [message, setMessage] = useState("");
  const title = t`${file?.name ?? id}: trackers`;
  useEffect(() => {
    document.title = title;
  }, [title]);

  /** @type {typeof write} */
  const change = async (...request) => {
    const answer = await write(...request);
    await refresh(true);
    return answer;
  };
  const issue = async () => setMessage((await change("POST", `${api}/trackers`)).message);
  /** @param {{currentTarget: HTMLInputElement}} event */
  const allowPlace = async ({ currentTarget: { checked } }) => {
    const { json, tag, problem } = await read(api);
    const body = JSON.stringify({ ...json, trackerShowsPlace: checked });
    setMessage(problem || (await change("PUT", api, body, { "If-Match": tag })).message);
  };

  const owners = file ? ownersOf(file) : [];
  const usable = (list?.devices ?? [])
    .flatMap((device) => (device.revoked ? [] : (device.spells ?? [])))
    .filter((spell) => !spell.until);
  const keyless = owners.filter((owner) => !usable.some((spell) => spell.kind === owner.kind && spell.id === owner.id));
  return html`<${PageHeader} title=${title} />
    ${problem && html`<p class="banner" role="status">${problem}</p>`}
    <main class="narrow fleet">
      <nav class="tabs" aria-label=${t`View`}>
        ${Object.entries(VIEWS).map(([name, label]) => html`<${Choice} to=${{ view: name, device: null }} current=${name === view}>${label}<//>`)}
      </nav>
      ${message && html`<p class="problem" role="alert">${message}</p>`}
      ${!(file && list) && !problem && html`<${Notice} title=${t`Loading the trackers…`} />`}
      ${
        file &&
        list &&
        view !== "logs" &&
        keyless.length > 0 &&
        html`<section class="card padded fields unprinted">
          <p>${t`${keyless.length} of ${owners.length} boats, marks and sensors have no key.`}</p>
          <button type="button" class="primary" onClick=${issue}>${t`Issue keys`}</button>
        </section>`
      }
      ${
        file &&
        list &&
        view === "devices" &&
        html`<${DeviceList} api=${api} list=${list} owners=${owners} change=${change} />
          <label class="card padded switch"><input type="checkbox" defaultChecked=${file.trackerShowsPlace} onChange=${allowPlace} />
            <span>${t`Show each boat her place and time to beat on her tracker`}<small>${t`The sailing instructions should allow it, as it can be outside help under rule 41.`}</small></span>
          </label>`
      }
      ${file && view === "codes" && html`<${CodeSheet} api=${api} title=${file.name ?? id} owners=${owners} version=${usable.length} />`}
      ${file && view === "logs" && html`<${Logs} api=${api} owners=${owners} />`}
      <nav class="downloads unprinted">
        <a href="/regattas/${encodeURIComponent(id)}/committee">${t`Console`}</a><a href="/regattas/${encodeURIComponent(id)}">${t`Leaderboard`}</a>
      </nav>
    </main>`;
}

/** @param {{api: string, owners: Owner[]}} props */
function Logs({ api, owners }) {
  const [chosen, setChosen] = useState("");
  const [date, setDate] = useState("");
  const address = () => {
    const owner = chosen === "" ? null : owners[Number(chosen)];
    return `${api}/logs?${new URLSearchParams({ ...(owner && { [owner.kind === "sensor" ? "wind" : "position"]: owner.id }), date })}`;
  };
  /** @param {{speedKt: string, directionDeg: string}} wind */
  const send = async (wind) => {
    // The server's time, as a tablet's may be minutes out.
    const { json, problem } = await read(`${api}/devices`);
    return problem
      ? { stored: false, message: problem }
      : write("POST", `${api}/wind`, JSON.stringify({ id: "hand", time: json.time, ...wind }));
  };
  /** @param {(value: string) => void} set */
  const into = (set) => (/** @type {{currentTarget: {value: string}}} */ event) => set(event.currentTarget.value);
  const fields = html`<div class="fields">
    <label>${t`Whose log`} <${OwnerChoice} owners=${owners} none=${t`Choose, unless it is AIS`} onChange=${into(setChosen)} /></label>
    <label>${t`Its date, if it has none`} <input type="date" onChange=${into(setDate)} /></label>
  </div>`;
  return html`<${WindForm} send=${send} />
    <${Upload} title=${t`Add a GPX or NMEA log`} address=${address} fields=${fields}>${t`It fills the gaps in her track.`}<//>`;
}
