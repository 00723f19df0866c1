/** @import { Phrase } from "../i18n/words.js" */
/** @import { RegattaEditor, FileBoat } from "./types.js" */
/** @import { Typed } from "./form.js" */
import { useEffect, useState } from "preact/hooks";
import { said, t, warningsOf } from "../i18n/words.js";
import { read } from "../shared/committee-requests.js";
import { html, Loading } from "../shared/html.js";
import { Field, Form } from "./form.js";
import { RatingStart, ratingStart } from "./rating-start.js";

/**
 * @typedef {{symbol: string, clause: string, words: string, unit: string, figure: boolean, choices: string[]}} Measure
 * @typedef {{title: string, measures: Measure[]}} Section
 * @typedef {{symbol: string, clause: string, cause: string, causePhrase?: Phrase}} Fault
 * @typedef {{faults: Fault[], warnings: string[], warningPhrases?: Phrase[], headline: {words: string, symbol: string, value: string, unit: string}[]}} Rating
 */

const PAUSE_MS = 200;
const RETRY_MS = 2000;
/** The key of the server's message. */
const MISSING = "is missing";
const MOST_NAMED = 12;

/** @type {Record<string, string>} */
const CHOICES = {
  sloop: t`Sloop`,
  cutter: t`Cutter`,
  yawl: t`Yawl`,
  ketch: t`Ketch`,
  schooner: t`Schooner with a foresail`,
  "staysail-schooner": t`Staysail schooner`,
  "staysail-ketch": t`Staysail ketch`,
  "staysail-yawl": t`Staysail yawl`,
  fixed: t`Fixed (of a keel or a propeller)`,
  centreboard: t`Centreboard or lifting keel`,
  no: t`No`,
  yes: t`Yes`,
  tested: t`By the practical test`,
  calculated: t`By a designer's calculation`,
  none: t`No engine`,
  inboard: t`Inboard`,
  outboard: t`Outboard`,
  "outboard-raised": t`Outboard, raised while racing`,
  folding: t`Folding`,
  feathering: t`Feathering`,
  "large-aperture": t`In a large aperture`,
  "small-aperture": t`In a small aperture`,
  aperture: t`In an aperture`,
  "exposed-shaft": t`On an exposed shaft`,
  "long-shaft": t`On a long shaft`,
  "short-shaft": t`On a short shaft`,
  strut: t`On a strut or saildrive`,
  other: t`Another way`,
};

/**
 * By symbol, as text. A file may write W1 to W4 as one list.
 * @param {object} written
 * @returns {Record<string, string>}
 */
function bySymbol(written) {
  return Object.fromEntries(
    Object.entries(written).flatMap(([symbol, value]) =>
      Array.isArray(value) && symbol !== "breaches"
        ? value.map((each, index) => [symbol + (index + 1), String(each)])
        : [[symbol, typeof value === "boolean" ? (value ? "yes" : "no") : String(value)]],
    ),
  );
}

/**
 * The answer for the last address, asked once the typing pauses and again until it comes.
 * @param {string} address
 */
function useRead(address) {
  const [answer, setAnswer] = useState({ address: "", json: /** @type {unknown} */ (null), problem: "" });
  useEffect(() => {
    let wanted = true;
    /** @type {() => Promise<void>} */
    const load = async () => {
      const { json, problem } = await read(address);
      if (wanted) {
        setAnswer({ address, json, problem });
        timer = json ? timer : setTimeout(load, RETRY_MS);
      }
    };
    let timer = setTimeout(load, answer.address ? PAUSE_MS : 0);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [address]);
  return answer;
}

/**
 * A measurer's protocol, with the rating as it is typed.
 * @param {{editor: RegattaEditor, boat: FileBoat, label: string, system: "npv" | "rpo", done: () => void}} props
 */
export function MeasurementForm({ editor, boat, label, system, done }) {
  const stored = bySymbol(boat.ratings?.[system] ?? {});
  const [edited, setEdited] = useState(/** @type {Record<string, string>} */ ({}));
  const written = { ...stored, ...edited };
  const form = useRead(`/measurements/${system}/form.json`);
  const sections = /** @type {Section[] | null} */ (form.json);
  const measures = sections?.flatMap((section) => section.measures) ?? [];
  const given = measures.filter(({ symbol }) => written[symbol]?.trim());
  const query = new URLSearchParams([["name", label], ...given.map(({ symbol }) => [symbol, written[symbol] ?? ""])]);
  const address = `/measurements/${system}/rating.json?${query}`;
  const answer = useRead(address);
  const rating = /** @type {Rating | null} */ (answer.json);
  if (!sections) {
    return html`<${Loading} failed=${Boolean(form.problem)} />`;
  }
  /** @param {Typed} typed */
  const save = (typed) => {
    const hers = measures
      .filter(({ symbol }) => typed.touched(symbol))
      .map(({ symbol, figure }) => [symbol, figure ? typed.number(symbol) : typed.text(symbol)]);
    return {
      action: "change-boat",
      boat: boat.id,
      ratings: { [system]: typed.changed(Object.fromEntries(hers)) },
      ...ratingStart(typed),
    };
  };
  /** @param {{target: HTMLInputElement}} event */
  const note = ({ target }) => setEdited((before) => ({ ...before, [target.name]: target.value }));
  const faults = rating?.faults ?? [];
  const certificate =
    rating &&
    faults.length === 0 &&
    html`<a href="/measurements/${system}/certificate?${query}" target="_blank">${t`Certificate to print`}</a>`;
  return html`<div class="measuring" onInput=${note}>
    <${Form} editor=${editor} label=${t`Save`} decision=${save} done=${done} more=${certificate}>
      ${sections.map((section, index) => html`<${Part} key=${section.title} section=${section} first=${index === 0} stored=${stored} faults=${faults} />`)}
      <${RatingStart} editor=${editor} boat=${boat} />
      <${Outcome} rating=${rating} problem=${answer.problem} behind=${answer.address !== address} />
    <//>
  </div>`;
}

/** @param {{section: Section, first: boolean, stored: Record<string, string>, faults: Fault[]}} props */
function Part({ section, first, stored, faults }) {
  const own = faults.filter((fault) => section.measures.some(({ symbol }) => symbol === fault.symbol));
  const wrong = own.filter(({ cause }) => cause !== MISSING);
  return html`<details open=${first}>
    <summary>${said(section.title)}
      ${wrong.length > 0 ? html` <span class="tag">${t`To correct: ${wrong.length}`}</span>` : own.length > 0 && html` <span class="quiet">· ${t`To fill in: ${own.length}`}</span>`}
    </summary>
    <div class="fields">${section.measures.map(({ symbol, clause, words, unit, figure, choices }) => {
      const options =
        choices.length > 0 ? [["", "–"], ...choices.map((word) => [word, CHOICES[word] ?? word])] : undefined;
      const label = html`<span>${said(words)}${unit && `, ${said(unit)}`}<small>${/^[A-Z]/.test(symbol) && html`<code>${symbol}</code> · `}${said(clause)}
        ${own.some((fault) => fault.symbol === symbol && fault.cause === MISSING) && html` · <b>${t`needed`}</b>`}</small></span>`;
      const hers = wrong.find((fault) => fault.symbol === symbol);
      const problem = said(hers?.causePhrase ?? hers?.cause);
      return html`<${Field} key=${symbol} name=${symbol} label=${label} value=${stored[symbol]} options=${options} figure=${figure && symbol !== "SV"} problem=${problem} />`;
    })}</div>
  </details>`;
}

/** @param {{rating: Rating | null, problem: string, behind: boolean}} props */
function Outcome({ rating, problem, behind }) {
  const { faults = [], headline = [] } = rating ?? {};
  const missing = faults.filter(({ cause }) => cause === MISSING).map(({ symbol }) => symbol);
  const wrong = faults.filter(({ cause }) => cause !== MISSING);
  return html`<div class="rating" role="status" aria-busy=${behind}>
    ${headline.length > 0 && html`<dl>${headline.map(({ words, value, unit }) => html`<div><dt>${said(words)}</dt><dd>${value} ${said(unit)}</dd></div>`)}</dl>`}
    ${missing.length > 0 && html`<p>${t`No rating yet. To fill in: ${missing.length}`} ${missing.length <= MOST_NAMED && html`<code>${missing.join(", ")}</code>`}</p>`}
    ${wrong.map(({ symbol, clause, cause, causePhrase }) => html`<p class="problem"><code>${symbol}</code> (${said(clause)}): ${said(causePhrase ?? cause)}</p>`)}
    ${problem && html`<p class="problem">${problem}</p>`}
  </div>
  ${warningsOf(rating ?? {}).map((warning) => html`<p class="warning">${warning}</p>`)}`;
}
