import { useEffect, useState } from "preact/hooks";
import { t } from "../i18n/words.js";
import { readLocal, writeLocal } from "../shared/storage.js";

/**
 * @typedef {{kind: "boat" | "mark" | "sensor", id: string, name: string, regatta: string, regattaName: string,
 *   aboard: boolean, showsPlace: boolean, server: string, links: Record<string, string>}} SetUp
 */

/** The key of the server's message. */
const REVOKED = "this tracker key has been revoked. Ask the race committee for a new one";
const REFRESH_MS = 20_000;

/**
 * Whose key this is. It is loaded again and again, as the tracker may be lent, and remembered for a reload at sea.
 * @param {string} key
 */
export function useSetUp(key) {
  const [state, setState] = useState(() => ({
    setUp: /** @type {SetUp | null} */ (JSON.parse(readLocal(`setup.${key}`) ?? "null")),
    refusal: "",
  }));
  useEffect(() => {
    const load = async () => {
      try {
        const answer = await fetch(`/track/setup?${new URLSearchParams({ id: key })}`);
        const json = await answer.json();
        if (answer.ok) {
          writeLocal(`setup.${key}`, JSON.stringify(json));
          writeLocal("key", key);
          setState({ setUp: json, refusal: "" });
        } else if (answer.status === 401) {
          const refusal =
            json.cause === REVOKED ? t`This key has been revoked.` : t`The server does not know this key.`;
          setState((before) => ({ ...before, refusal }));
        }
      } catch {
        // Out of coverage. Tracking does not wait for this.
      }
    };
    load();
    setInterval(load, REFRESH_MS);
  }, [key]);
  return state;
}
