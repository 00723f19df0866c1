/** @import { Message, Phrase } from "../i18n/words.js" */
import { said, t, warningsOf } from "../i18n/words.js";
import { forgetOfficersToken, spareToken, token } from "./committee-token.js";

/**
 * @typedef {object} Outcome
 * @property {boolean} stored
 * @property {boolean} [refused] sending it again cannot help
 * @property {string} message the problem or the warnings, in the reader's language
 * @property {string} [place] where the problem is, such as `races[0].start`
 * @property {Message} [cause] the problem without its place
 * @property {boolean} [question] an action is taken once it is sent again with `confirmed`
 * @property {boolean} [clash] another officer's decision came first
 * @property {boolean} [changed] false if the regatta was already as an action wants it
 * @property {number} [version]
 * @property {string} [made] the id of what an action made
 * @property {string} [summary]
 * @property {Phrase} [summaryPhrase]
 */

const UNKNOWN_TOKEN = t`The server does not know this browser's token. Open the committee link that it printed.`;
/** In weak coverage a request hangs. A file may take longer. */
const TIMEOUT_MS = 15_000;
export const UNREACHABLE = t`The server cannot be reached.`;

/**
 * A request as the committee. An operator who has opened an officer's link goes back to the operator's token where the
 * officer's is refused.
 * @param {string} path
 * @param {RequestInit} [request]
 */
async function fetchAsCommittee(path, request = {}) {
  const author = encodeURIComponent(localStorage.getItem("telltale.author") ?? "");
  /** @param {string | null} bearer */
  const ask = (bearer) =>
    fetch(path, {
      ...request,
      headers: { Authorization: `Bearer ${bearer}`, "Telltale-Author": author, ...request.headers },
    });
  const spare = spareToken();
  const answer = await ask(token());
  if (!spare || ![401, 403].includes(answer.status)) {
    return answer;
  }
  const second = await ask(spare);
  if (second.status === 401) {
    return answer;
  }
  forgetOfficersToken();
  return second;
}

/**
 * A problem document in the reader's language.
 * @param {{detail: string, place?: string, cause?: string, causePhrase?: Phrase}} problem
 */
function detailOf({ detail, place, cause, causePhrase }) {
  return [place, said(causePhrase ?? cause ?? detail)].filter(Boolean).join(": ");
}

/**
 * Why a write was not stored. A path in the regatta file is left out, as it would mean nothing to a race officer.
 * @param {Outcome} outcome
 */
export const reasonOf = ({ message, place = "", cause }) => (/^\S+$/.test(place) ? said(cause) : message);

/**
 * Reads a document as the committee.
 * @param {string} path
 */
export async function read(path) {
  try {
    const answer = await fetchAsCommittee(path, { signal: AbortSignal.timeout(TIMEOUT_MS) });
    const json = await answer.json();
    const problem = answer.status === 401 ? UNKNOWN_TOKEN : answer.ok ? "" : detailOf(json);
    return { json: answer.ok ? json : null, status: answer.status, tag: answer.headers.get("ETag") ?? "", problem };
  } catch {
    return { json: null, status: 0, tag: "", problem: UNREACHABLE };
  }
}

/**
 * Saves a document as the committee sees it, where a plain link would give the public's.
 * @param {string} path
 * @param {string} fileName
 */
export async function save(path, fileName) {
  const answer = await fetchAsCommittee(path).catch(() => null);
  if (answer?.ok) {
    const href = URL.createObjectURL(await answer.blob());
    Object.assign(document.createElement("a"), { href, download: fileName }).click();
    setTimeout(() => URL.revokeObjectURL(href), TIMEOUT_MS);
  } else {
    alert(UNREACHABLE);
  }
}

/**
 * Sends a write as the committee.
 * @param {"PUT" | "POST" | "DELETE"} method
 * @param {string} path
 * @param {BodyInit} [body]
 * @param {Record<string, string>} [conditions]
 * @returns {Promise<Outcome & {link?: string, verdict?: string, finding?: string, findingPhrase?: Phrase}>} neither stored nor refused, if it should be sent again
 */
export async function write(method, path, body, conditions) {
  try {
    const answer = await fetchAsCommittee(path, {
      method,
      headers: conditions,
      body,
      signal: typeof body === "object" ? null : AbortSignal.timeout(TIMEOUT_MS),
    });
    if (answer.status === 401) {
      return { stored: false, refused: false, message: UNKNOWN_TOKEN };
    }
    const json = await answer.json();
    return {
      ...json,
      stored: answer.ok,
      refused: !answer.ok && answer.status < 500 && ![403, 408, 429].includes(answer.status),
      message: json.detail ? detailOf(json) : warningsOf(json).join("\n"),
      cause: json.causePhrase ?? json.cause,
    };
  } catch {
    return { stored: false, refused: false, message: UNREACHABLE };
  }
}
