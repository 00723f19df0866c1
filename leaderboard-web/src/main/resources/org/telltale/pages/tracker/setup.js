import { useEffect, useState } from "preact/hooks";
import { t } from "../i18n/words.js";
import { readLocal, writeLocal } from "../shared/storage.js";
import { storedFixes } from "./fix-queue.js";

/**
 * @typedef {{kind: "boat" | "mark" | "sensor", id: string, name: string, regatta: string, regattaName: string,
 *   aboard: boolean, showsPlace: boolean, server: string, links: Record<string, string>}} SetUp
 */

/** The key of the server's message. */
const REVOKED = "this tracker key has been revoked. Ask the race committee for a new one";
const REFRESH_MS = 20_000;

/**
 * The other keys that this phone has used for the same boat or mark, and that the server no longer takes. One that still works
 * may have been lent since, so its fixes stay its own.
 * @param {string} key
 * @param {SetUp} setUp
 */
export async function formerKeys(key, setUp) {
  const prefix = "telltale.setup.";
  const others = Object.keys(localStorage)
    .filter((name) => name.startsWith(prefix))
    .map((name) => name.slice(prefix.length))
    .filter((other) => {
      const { regatta, kind, id } = JSON.parse(readLocal(`setup.${other}`) ?? "{}");
      const hers = regatta === setUp.regatta && kind === setUp.kind && id === setUp.id;
      return other !== key && hers && storedFixes(other).length > 0;
    });
  const answers = await Promise.all(
    others.map((other) => fetch(`/track/setup?${new URLSearchParams({ id: other })}`).catch(() => null)),
  );
  return others.filter((_, index) => answers[index]?.status === 401);
}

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
