import { said, t } from "../i18n/words.js";

const KEY = "telltale.token";

/** A token for one regatta is kept apart, so that it does not push out the operator's. */
const ownKey = () => `${KEY}.${location.pathname.split("/")[2] ?? ""}`;

/** Keeps the token of a committee link, and takes it out of the address so that it is not shared by accident. */
export function takeTokenFromAddress() {
  const take = () => {
    const fragment = new URLSearchParams(location.hash.slice(1));
    const token = fragment.get("token");
    if (token) {
      for (const key of Object.keys(localStorage).filter((name) => !fragment.has("only") && name.startsWith(KEY))) {
        localStorage.removeItem(key);
      }
      localStorage.setItem(fragment.has("only") ? ownKey() : KEY, token);
      history.replaceState(null, "", location.pathname + location.search);
    }
    return token;
  };
  take();
  addEventListener("hashchange", () => take() && location.reload());
}

function token() {
  try {
    return localStorage.getItem(ownKey()) ?? localStorage.getItem(KEY);
  } catch {
    // The browser forbids storage, which a spectator does not need.
    return null;
  }
}

export const hasToken = () => token() !== null;

/** A WebSocket can carry no header, and an address ends up in logs, so the token is offered as a protocol. */
export function socketProtocols() {
  const bytes = Array.from(new TextEncoder().encode(token() ?? ""), (byte) => byte.toString(16).padStart(2, "0"));
  return ["telltale", `token.${bytes.join("")}`];
}

const UNKNOWN_TOKEN = t`The server does not know this browser's token. Open the committee link that it printed.`;
/** In weak coverage a request hangs. A file may take longer. */
const TIMEOUT_MS = 15_000;
export const UNREACHABLE = t`The server cannot be reached.`;

function credentials() {
  return {
    Authorization: `Bearer ${token()}`,
    "Telltale-Author": encodeURIComponent(localStorage.getItem("telltale.author") ?? ""),
  };
}

/**
 * Reads a document as the committee.
 * @param {string} path
 */
export async function read(path) {
  try {
    const answer = await fetch(path, { headers: credentials(), signal: AbortSignal.timeout(TIMEOUT_MS) });
    const json = await answer.json();
    const problem = answer.status === 401 ? UNKNOWN_TOKEN : answer.ok ? "" : said(String(json.detail));
    return { json: answer.ok ? json : null, tag: answer.headers.get("ETag") ?? "", problem };
  } catch {
    return { json: null, tag: "", problem: UNREACHABLE };
  }
}

/**
 * Saves a document as the committee sees it, where a plain link would give the public's.
 * @param {string} path
 * @param {string} fileName
 */
export async function save(path, fileName) {
  const answer = await fetch(path, { headers: credentials() }).catch(() => null);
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
 * @returns {Promise<{stored: boolean, refused: boolean, message: string, version?: number, link?: string, verdict?: string, finding?: string}>} neither, if it should be sent again
 */
export async function write(method, path, body, conditions) {
  try {
    const headers = { ...credentials(), ...conditions };
    const answer = await fetch(path, {
      method,
      headers,
      body,
      signal: typeof body === "object" ? null : AbortSignal.timeout(TIMEOUT_MS),
    });
    if (answer.status === 401) {
      return { stored: false, refused: false, message: UNKNOWN_TOKEN };
    }
    const { detail, warnings = [], ...more } = await answer.json();
    return {
      ...more,
      stored: answer.ok,
      refused: !answer.ok && answer.status < 500 && ![403, 408, 429].includes(answer.status),
      message: detail ?? warnings.join("\n"),
    };
  } catch {
    return { stored: false, refused: false, message: UNREACHABLE };
  }
}
