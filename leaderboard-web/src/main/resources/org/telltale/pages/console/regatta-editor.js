/** @import { Advice, Desk, Queued, RegattaFile, Setting } from "./types.js" */
/** @import { Board } from "../shared/types.js" */
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { said, t } from "../i18n/words.js";
import { apiOf } from "../shared/address.js";
import { read, write } from "../shared/committee-token.js";
import { kept } from "../shared/storage.js";
import { keepTime, serverNow } from "./clock.js";
import { Outbox } from "./edit-queue.js";
import { changesOf, newId } from "./edits.js";

const ADVICE_MS = 2000;
const NOTE_MS = 8000;

/** @typedef {{version: number, file: RegattaFile, certificateWarnings: Desk["certificateWarnings"], measured: Desk["measured"]}} Papers */
/** @typedef {{text: string, failed?: boolean, version?: number}} Note */

/**
 * @param {string} summary
 * @param {string} complaint which may begin with a place in the regatta file
 * @param {string} [comfort]
 * @returns {Note}
 */
function refused(summary, complaint, comfort) {
  const sentences = [t`${said(summary)}: not stored.`, comfort, said(complaint.replace(/^\S+: /, ""))];
  return { text: sentences.filter(Boolean).join(" "), failed: true };
}

/**
 * The regatta as this console last saw it, and the ways to change it.
 * @param {string} id
 * @param {Board | null} liveBoard
 */
export function useDesk(id, liveBoard) {
  const api = apiOf(id);
  /** @type {{papers?: Papers, board?: Board}} */
  const last = useMemo(() => JSON.parse(kept(`desk.${id}`) ?? "{}"), [id]);
  const [papers, setPapers] = useState(/** @type {Papers | null} */ (null));
  const [problem, setProblem] = useState("");
  const [note, setNote] = useState(/** @type {Note | null} */ (null));
  const [timed, setTimed] = useState(false);
  const [, setSent] = useState(0);
  // What it last saw serves from the first failure until the server has sent both again.
  const failed = useRef(false);
  failed.current ||= problem !== "";
  const board = liveBoard ?? (failed.current ? last.board : null);
  const shown = papers ?? (failed.current ? last.papers : null);

  const refresh = async () => {
    const answer = await read(`/regattas/${encodeURIComponent(id)}/desk.json`);
    setProblem(answer.problem);
    setPapers((before) => (answer.json && answer.json.version >= (before?.version ?? 0) ? answer.json : before));
  };
  /** @param {Note} news */
  const say = (news) => {
    // What went wrong stays until it has been read.
    setNote((now) => (now?.failed && !news.failed ? now : news));
    setTimeout(() => setNote((now) => (now === news && !news.failed ? null : now)), NOTE_MS);
  };
  const outbox = useMemo(
    () =>
      new Outbox(api, async (edit, refusal) => {
        await refresh();
        if (refusal) {
          say(refused(edit.summary, refusal, edit.otherwise && t`Its time is kept, with no name.`));
        } else if (!edit.alert) {
          // No button: it would lie over the boat that is tapped next.
          say({ text: said(edit.summary) });
        }
      }),
    [api],
  );
  useEffect(() => {
    keepTime().then(() => setTimed(true));
  }, []);
  useEffect(() => {
    refresh();
    const retry = problem ? setInterval(refresh, ADVICE_MS) : undefined;
    return () => clearInterval(retry);
  }, [liveBoard?.regatta.version, problem]);
  const newest = useRef({ papers: shown, board });
  newest.current = { papers: shown, board };
  useEffect(() => {
    const remember = () =>
      newest.current.papers && newest.current.board && kept(`desk.${id}`, JSON.stringify(newest.current));
    addEventListener("pagehide", remember);
    document.addEventListener("visibilitychange", remember);
  }, [id]);

  /** @type {Desk["edit"]} */
  const edit = async (summary, settings, base) => {
    const changes = changesOf(base ?? /** @type {Papers} */ (shown).file, settings);
    if (changes.length === 0) {
      return { stored: true, refused: false, message: "" };
    }
    const outcome = await write("POST", `${api}/edits`, JSON.stringify({ id: newId(), summary, changes }));
    if (outcome.stored || outcome.refused) {
      await refresh();
    }
    if (outcome.stored) {
      say({ text: said(summary), version: outcome.version });
    }
    return outcome;
  };
  /** @type {Desk | null} */
  const desk =
    board && shown && timed
      ? {
          api,
          ...shown,
          board,
          now: () => (board.clock.time ? Date.parse(board.clock.time) : serverNow()),
          edit,
          decide: async (summary, settings) => {
            const { stored, message } = await edit(summary, settings);
            if (!stored) {
              say(refused(summary, message));
            }
          },
          queue: (queued) => {
            outbox.add(queued);
            setSent((count) => count + 1);
          },
          queued: outbox.waiting,
        }
      : null;
  /** @param {number} version */
  const undo = async (version) => {
    const { stored, message } = await write("POST", `${api}/history/${version}/undo`);
    say(stored ? { text: t`Undone` } : { text: t`Not undone: ${said(message)}`, failed: true });
  };
  return { desk, problem, note, undo, dismiss: () => setNote(null) };
}

/**
 * An edit that can wait in the outbox.
 * @param {Desk} desk
 * @param {string} summary
 * @param {Setting[]} settings
 * @returns {Queued}
 */
export function queued(desk, summary, settings) {
  return { id: newId(), summary, changes: changesOf(desk.file, settings) };
}

/**
 * A document that is read again every two seconds, and at once after a decision.
 * @template T
 * @param {string | null} path
 * @param {number | undefined} version
 * @returns {T | null}
 */
export function usePolled(path, version) {
  const [answer, setAnswer] = useState({ path, json: null });
  useEffect(() => {
    let wanted = true;
    const ask = async () => {
      const { json } = wanted && path ? await read(path) : { json: null };
      if (wanted) {
        setAnswer((before) => (json ? { path, json } : before));
        setTimeout(ask, ADVICE_MS);
      }
    };
    ask();
    return () => {
      wanted = false;
    };
  }, [path, version]);
  return answer.path === path ? answer.json : null;
}

/**
 * @param {Desk | null} desk
 * @param {{id: string, class: string} | undefined} race
 * @returns {Advice | null}
 */
export function useAdvice(desk, race) {
  return usePolled(
    desk && race ? `${desk.api}/advice?${new URLSearchParams({ race: race.id, class: race.class })}` : null,
    desk?.board.regatta.version,
  );
}
