import { useEffect, useState } from "preact/hooks";

/** The server sends a heartbeat every five seconds. A phone that has slept is not told that its connection has died. */
const SILENCE_MS = 12_000;
const HEARTBEAT_MS = 6000;
const LONGEST_WAIT_MS = 4000;

/**
 * @typedef {object} Link
 * @property {"connecting" | "live" | "stale" | "offline" | "missing"} state
 * @property {number} skewMs how far the server's clock is ahead of this device's
 * @property {(text: string) => void} send
 */

/**
 * RFC 7386. The objects have no prototype, because their keys are ids that users chose.
 * @template T
 * @param {T | null | undefined} target
 * @param {unknown} patch
 * @returns {T}
 */
export function patched(target, patch) {
  if (patch === null || typeof patch !== "object" || Array.isArray(patch)) {
    return /** @type {T} */ (patch);
  }
  const result = Object.assign(Object.create(null), target);
  for (const [name, value] of Object.entries(patch)) {
    if (value === null) {
      delete result[name];
    } else {
      result[name] = patched(result[name], value);
    }
  }
  return result;
}

/**
 * Connects, and connects again whenever the connection drops.
 * @template Message
 * @param {string} path
 * @param {(change: (link: Link) => Link) => void} update
 * @param {(message: Message) => void} receive
 * @param {() => string[]} protocols asked for at each try, as the token may have changed
 */
function stayConnected(path, update, receive, protocols) {
  let failures = 0;

  function connect() {
    const socket = new WebSocket(`${location.origin.replace(/^http/, "ws")}${path}`, protocols());
    const listening = new AbortController();
    const { signal } = listening;
    const send = (/** @type {string} */ text) => socket.readyState === WebSocket.OPEN && socket.send(text);
    let watchdog = setTimeout(drop, SILENCE_MS);
    let receivedMs = Date.now();

    async function drop() {
      clearTimeout(watchdog);
      listening.abort();
      socket.close();
      setTimeout(connect, Math.min(LONGEST_WAIT_MS, 400 * 2 ** failures++) * (0.5 + Math.random() / 2));
      update((link) => (link.state === "missing" ? link : { ...link, state: "offline" }));
      // A browser does not say why a WebSocket was refused.
      const answer = await fetch(location.pathname).catch(() => null);
      if (answer?.status === 404) {
        update((link) => (link.state === "live" ? link : { ...link, state: "missing" }));
      }
    }

    /** @param {MessageEvent} event */
    function onMessage(event) {
      failures = 0;
      receivedMs = Date.now();
      clearTimeout(watchdog);
      watchdog = setTimeout(drop, SILENCE_MS);
      const message = JSON.parse(event.data);
      if (message.type === "heartbeat") {
        const skewMs = Date.parse(message.time) - receivedMs;
        update((link) => ({ ...link, skewMs }));
      } else {
        update((link) => (link.state === "live" ? link : { ...link, state: "live", send }));
        receive(message);
      }
    }

    socket.addEventListener("message", onMessage, { signal });
    socket.addEventListener("close", drop, { signal });
    addEventListener("offline", drop, { signal });
    // Timers stand still while a phone sleeps, and its clock does not.
    document.addEventListener("visibilitychange", () => Date.now() - receivedMs > HEARTBEAT_MS && drop(), { signal });
  }

  connect();
}

/**
 * A WebSocket for as long as the page is open. It also renders each second, for the clocks.
 * @template Message
 * @param {string} path
 * @param {(message: Message) => void} receive
 * @param {() => string[]} [protocols]
 */
export function useSocket(path, receive, protocols = () => []) {
  const [link, setLink] = useState(/** @type {Link} */ ({ state: "connecting", skewMs: 0, send: () => {} }));
  useEffect(() => {
    stayConnected(path, setLink, receive, protocols);
    setInterval(() => setLink((same) => ({ ...same })), 1000);
  }, [path]);
  return link;
}

/**
 * The connection may be up while no scorer keeps the board up to date.
 * @param {Link} link
 * @param {{stale?: boolean} | null} board
 * @returns {Link["state"]}
 */
export function stateOf(link, board) {
  return link.state === "live" && board?.stale ? "stale" : link.state;
}
