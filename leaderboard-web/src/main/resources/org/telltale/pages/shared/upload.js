/** @import { Phrase } from "../i18n/words.js" */
import { useEffect, useRef, useState } from "preact/hooks";
import { said, t, warningsOf } from "../i18n/words.js";
import { write } from "./committee-requests.js";
import { METHODS } from "./format.js";
import { html } from "./html.js";

/**
 * Sends a file as the committee, and says what came of it.
 * @param {{title: string, address: (file: File) => string | Promise<string>, fields?: unknown, children?: unknown}} props
 */
export function Upload({ title, address, fields, children }) {
  const [outcome, setOutcome] = useState({ text: "", failed: false });
  /** @param {{currentTarget: HTMLInputElement}} event */
  const upload = async ({ currentTarget: input }) => {
    const file = input.files?.[0];
    if (file) {
      const { stored, message } = await write("POST", await address(file), file);
      setOutcome({
        text: stored ? `${t`${file.name} is stored.`} ${message}` : `${file.name}, ${message}`,
        failed: Boolean(message),
      });
      input.value = "";
    }
  };
  return html`<section class="card padded">
    <div class="upload"><h3>${title}</h3><small>${children}</small>${fields}<input type="file" aria-label=${title} onChange=${upload} /></div>
    <p role="status" class=${outcome.failed ? "problem" : null}>${outcome.text}</p>
  </section>`;
}

/**
 * @typedef {object} Preview what the server says that an import would do
 * @property {string} name the regatta's
 * @property {number | null} [version] null if there is no such regatta yet
 * @property {Phrase[]} changePhrases
 * @property {Phrase[]} questionPhrases
 * @property {string[]} warnings
 * @property {Phrase[]} [warningPhrases]
 * @property {string | null} refusal
 * @property {Phrase} [refusalPhrase]
 * @property {number} decisionsKept
 */
/** @typedef {{file: File, address: string, replace: boolean, preview: Preview, another?: string, stale: boolean}} Pending */

/**
 * What came of the last import, by its card's title. A regatta's first race makes the console draw its cards afresh, and
 * the warnings have to outlive that.
 * @type {Map<string, {text: string, failed: boolean}>}
 */
const outcomes = new Map();
const outcomeEvents = new EventTarget();

/** @param {string} title */
function useOutcome(title) {
  const [, setDrawn] = useState(0);
  useEffect(() => {
    const draw = () => setDrawn((count) => count + 1);
    outcomeEvents.addEventListener("change", draw);
    draw();
    return () => outcomeEvents.removeEventListener("change", draw);
  }, []);
  /** @param {string} text */
  const show = (text, failed = false) => {
    outcomes.set(title, { text, failed });
    outcomeEvents.dispatchEvent(new Event("change"));
  };
  return { outcome: outcomes.get(title), show };
}

/**
 * An import of a club's file. One that goes into a regatta is first shown, and is stored only on a yes.
 * @param {{title: string, address: (file: File) => string | Promise<string>, another?: (file: File) => Promise<string | undefined>,
 *   more?: unknown, children?: unknown}} props the addresses have a query, and `another` is that of a new regatta for the file
 */
export function Import({ title, address, another, more, children }) {
  const [method, setMethod] = useState("");
  const [pending, setPending] = useState(/** @type {Pending | null} */ (null));
  const [busy, setBusy] = useState(false);
  const { outcome, show } = useOutcome(title);
  /**
   * @param {string} path
   * @param {File} file
   * @param {Record<string, string>} [conditions]
   */
  const send = async (path, file, conditions) => {
    setBusy(true);
    const answer = await write("POST", `${path}&${new URLSearchParams({ name: file.name })}`, file, conditions);
    setBusy(false);
    return answer;
  };
  /**
   * @param {File} file
   * @param {import("./committee-requests.js").Outcome} answer
   */
  const finish = (file, { stored, changed, message, summary, summaryPhrase }) => {
    const done = changed ? t`${file.name} is stored.` : `${file.name}: ${said(summaryPhrase ?? summary)}`;
    setPending(null);
    show(stored ? `${done}\n${message}`.trim() : `${file.name}, ${message}`, Boolean(message));
  };
  /**
   * @param {string} path
   * @param {File} file
   */
  const create = async (path, file) => finish(file, await send(path, file, { "If-None-Match": "*" }));
  /** @param {Omit<Pending, "preview">} wanted */
  const look = async (wanted) => {
    const answer = await send(`${wanted.address}&replaceDecisions=${wanted.replace}&preview=true`, wanted.file);
    const preview = /** @type {Preview} */ (/** @type {unknown} */ (answer));
    if (answer.stored && preview.version === null) {
      await create(wanted.address, wanted.file);
    } else if (answer.stored && (answer.changed || preview.decisionsKept > 0)) {
      setPending({ ...wanted, preview });
    } else {
      finish(wanted.file, answer);
    }
  };
  /** @param {{currentTarget: HTMLInputElement}} event */
  const choose = async ({ currentTarget: input }) => {
    const chosen = input.files?.[0];
    if (chosen) {
      // A copy, so that what is stored is what was shown even if the file is saved again meanwhile.
      const file = new File([await chosen.arrayBuffer()], chosen.name);
      const scoring = method && `&method=${method}`;
      const fresh = await another?.(file);
      input.value = "";
      show("");
      await look({
        file,
        address: (await address(file)) + scoring,
        another: fresh && fresh + scoring,
        replace: false,
        stale: false,
      });
    }
  };
  /** @param {Pending} shown */
  const store = async (shown) => {
    const answer = await send(`${shown.address}&replaceDecisions=${shown.replace}&confirmed=true`, shown.file, {
      "If-Match": `"${shown.preview.version}"`,
    });
    await (answer.place === "If-Match" ? look({ ...shown, stale: true }) : finish(shown.file, answer));
  };
  return html`<section class="card padded" aria-label=${title}>
    <div class="upload"><h3>${title}</h3><small>${children}</small>
      <fieldset class="fields" disabled=${busy || pending !== null}><label>${t`Score every class by`}
        <select onChange=${(/** @type {{currentTarget: HTMLSelectElement}} */ event) => setMethod(event.currentTarget.value)}>
          <option value="">${t`What the files say`}</option>
          ${Object.entries(METHODS).map(([name, label]) => name !== "none" && html`<option value=${name}>${label}</option>`)}
        </select>
      </label>${more}</fieldset>
      <input type="file" aria-label=${title} disabled=${busy || pending !== null} onChange=${choose} />
    </div>
    ${
      pending &&
      html`<${Changes} pending=${pending} busy=${busy} store=${() => store(pending)} cancel=${() => setPending(null)}
        create=${() => create(pending.another ?? "", pending.file)}
        toggle=${() => look({ ...pending, replace: !pending.replace, stale: false })} />`
    }
    <p role="status" class=${outcome?.failed ? "problem" : null}>${outcome?.text}</p>
  </section>`;
}

/**
 * What an import would do, and the choices that it leaves.
 * @param {{pending: Pending, busy: boolean, store: () => void, create: () => void, toggle: () => void, cancel: () => void}} props
 */
function Changes({ pending, busy, store, create, toggle, cancel }) {
  const { file, preview, replace, another, stale } = pending;
  const box = useRef(/** @type {HTMLElement | null} */ (null));
  useEffect(() => box.current?.focus(), []);
  const heading = t`What ${file.name} would change in ${preview.name}`;
  const cautions = [...preview.questionPhrases.map((question) => said(question)), ...warningsOf(preview)];
  const storable = !preview.refusal && preview.changePhrases.length > 0;
  return html`<div class="import-preview" role="group" aria-label=${heading} tabindex="-1" ref=${box}>
    <h4>${heading}</h4>
    ${stale && html`<p class="problem" role="alert">${t`The regatta changed while you were reading, so nothing was stored. Check this list again.`}</p>`}
    ${preview.refusal && html`<p class="problem" role="alert">${t`It cannot be stored: ${said(preview.refusalPhrase ?? preview.refusal)}`}</p>`}
    ${cautions.length > 0 && html`<ul class="problem">${cautions.map((text) => html`<li>${text}</li>`)}</ul>`}
    ${
      preview.changePhrases.length > 0
        ? html`<ul class="changes" tabindex="0" aria-label=${t`The changes`}>${preview.changePhrases.map((change) => html`<li>${said(change)}</li>`)}</ul>`
        : html`<p>${t`Nothing would change.`}</p>`
    }
    <fieldset class="fields" disabled=${busy}>
      ${(replace || preview.decisionsKept > 0) && html`<label class="tick"><input type="checkbox" checked=${replace} onChange=${toggle} />${t`Let the file replace those codes, penalties and redress`}</label>`}
      <div class="buttons">
        ${another && html`<button type="button" class="primary" onClick=${create}>${t`Add it as a new regatta`}</button>`}
        ${storable && html`<button type="button" class=${another ? null : "primary"} onClick=${store}>${t`Make these changes`}</button>`}
        <button type="button" onClick=${cancel}>${t`Do not import it`}</button>
      </div>
    </fieldset>
  </div>`;
}
