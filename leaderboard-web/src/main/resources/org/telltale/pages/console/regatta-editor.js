/** @import { Message, Phrase } from "../i18n/words.js" */
/** @import { Advice, RegattaEditor, Queued, RegattaFile, Setting } from "./types.js" */
/** @import { Board } from "../shared/types.js" */
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { said, t } from "../i18n/words.js";
import { apiOf } from "../shared/address.js";
import { read, reasonOf, write } from "../shared/committee-requests.js";
import { readLocal, writeLocal } from "../shared/storage.js";
import { serverNow, startClockSync } from "./clock.js";
import { bodyOf, EditQueue } from "./edit-queue.js";
import { changesOf, newId } from "./edits.js";

const ADVICE_MS = 2000;
const NOTE_MS = 8000;
const OWN_IDS_KEPT = 100;

/** @typedef {{version: number, file: RegattaFile, certificateWarnings: RegattaEditor["certificateWarnings"], measured: RegattaEditor["measured"]}} ConsoleData */
/** @typedef {{text: string, failed?: boolean, version?: number}} Note */
/** @typedef {{text: string, answer: (yes: boolean) => void}} Question */

/**
 * @param {Message} summary
 * @param {string} refusal
 * @param {string} [remark]
 * @returns {Note}
 */
function refused(summary, refusal, remark) {
  const sentences = [t`${said(summary)}: not stored.`, remark, refusal];
  return { text: sentences.filter(Boolean).join(" "), failed: true };
}

/**
 * The regatta as this console last saw it, and the ways to change it.
 * @param {string} id
 * @param {Board | null} liveBoard
 */
export function useRegattaEditor(id, liveBoard) {
  const api = apiOf(id);
  // The key and the name `papers` are what browsers have stored, so they cannot change.
  /** @type {{papers?: ConsoleData, board?: Board}} */
  const last = useMemo(() => JSON.parse(readLocal(`desk.${id}`) ?? "{}"), [id]);
  const [data, setData] = useState(/** @type {ConsoleData | null} */ (null));
  const [problem, setProblem] = useState("");
  const [note, setNote] = useState(/** @type {Note | null} */ (null));
  const [question, setQuestion] = useState(/** @type {Question | null} */ (null));
  /** This console's own actions, which are no clash to those that follow them. */
  const ownIds = useRef(/** @type {string[]} */ ([]));
  const [timed, setTimed] = useState(false);
  const [, setSent] = useState(0);
  // What it last saw serves from the first failure until the server has sent both again.
  const failed = useRef(false);
  failed.current ||= problem !== "";
  const board = liveBoard ?? (failed.current ? last.board : null);
  const shown = data ?? (failed.current ? last.papers : null);

  const refresh = async () => {
    const answer = await read(`/regattas/${encodeURIComponent(id)}/desk.json`);
    setProblem(answer.problem);
    setData((before) => (answer.json && answer.json.version >= (before?.version ?? 0) ? answer.json : before));
  };
  /** @param {Note} next */
  const showNote = (next) => {
    // What went wrong stays until it has been read.
    setNote((now) => (now?.failed && !next.failed ? now : next));
    setTimeout(() => setNote((now) => (now === next && !next.failed ? null : now)), NOTE_MS);
  };
  const editQueue = useMemo(
    () =>
      new EditQueue(api, async (edit, refusal) => {
        await refresh();
        if (refusal) {
          showNote(refused(edit.summary, refusal, edit.otherwise && t`Its time is kept, with no name.`));
        } else if (!edit.alert) {
          // No button: it would lie over the boat that is tapped next.
          showNote({ text: said(edit.summary) });
        }
      }),
    [api],
  );
  useEffect(() => {
    startClockSync().then(() => setTimed(true));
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
      newest.current.papers && newest.current.board && writeLocal(`desk.${id}`, JSON.stringify(newest.current));
    addEventListener("pagehide", remember);
    document.addEventListener("visibilitychange", remember);
  }, [id]);

  /** @type {RegattaEditor["edit"]} */
  const edit = async (summary, settings, base) => {
    const changes = changesOf(base ?? /** @type {ConsoleData} */ (shown).file, settings);
    if (changes.length === 0) {
      return { stored: true, refused: false, message: "" };
    }
    const outcome = await write("POST", `${api}/edits`, bodyOf({ id: newId(), summary, changes }));
    if (outcome.stored || outcome.refused) {
      await refresh();
    }
    if (outcome.stored) {
      showNote({ text: said(summary), version: outcome.version });
    }
    return outcome;
  };
  /** @type {RegattaEditor["send"]} */
  const send = async (action) => {
    const body = { id: newId(), seen: shown?.version, follows: ownIds.current, ...action };
    ownIds.current = [...ownIds.current, body.id].slice(-OWN_IDS_KEPT);
    const outcome = await write("POST", `${api}/actions`, JSON.stringify(body));
    if (outcome.question) {
      const yes = await new Promise((answer) => setQuestion({ text: reasonOf(outcome), answer }));
      setQuestion(null);
      return yes ? send({ ...body, confirmed: true }) : outcome;
    }
    if (outcome.stored || outcome.refused) {
      await refresh();
    }
    if (outcome.stored && (outcome.changed || outcome.message)) {
      const text = [outcome.changed && said(outcome.summaryPhrase ?? outcome.summary), outcome.message];
      showNote({
        text: text.filter(Boolean).join("\n"),
        version: outcome.changed ? outcome.version : undefined,
        failed: outcome.message !== "",
      });
    }
    return outcome;
  };
  /** @type {RegattaEditor | null} */
  const editor =
    board && shown && timed
      ? {
          api,
          ...shown,
          board,
          now: () => (board.clock.time ? Date.parse(board.clock.time) : serverNow()),
          send,
          act: async (action) => {
            const outcome = await send(action);
            if (!outcome.stored && !outcome.question) {
              showNote({ text: t`Not stored. ${reasonOf(outcome)}`, failed: true });
            }
            return outcome;
          },
          edit,
          decide: async (summary, settings) => {
            const outcome = await edit(summary, settings);
            if (!outcome.stored) {
              showNote(refused(summary, reasonOf(outcome)));
            }
          },
          queue: (queued) => {
            editQueue.add(queued);
            setSent((count) => count + 1);
          },
          queued: editQueue.waiting,
        }
      : null;
  /** @param {number} version */
  const undo = async (version) => {
    const { stored, message } = await write("POST", `${api}/history/${version}/undo`);
    showNote(stored ? { text: t`Undone` } : { text: t`Not undone: ${message}`, failed: true });
  };
  return { editor, problem, note, question, undo, dismiss: () => setNote(null) };
}

/**
 * An edit that can wait in the queue.
 * @param {RegattaEditor} editor
 * @param {Phrase} summary
 * @param {Setting[]} settings
 * @returns {Queued}
 */
export function queued(editor, summary, settings) {
  return { id: newId(), summary, changes: changesOf(editor.file, settings) };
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
    const load = async () => {
      const { json } = wanted && path ? await read(path) : { json: null };
      if (wanted) {
        setAnswer((before) => (json ? { path, json } : before));
        setTimeout(load, ADVICE_MS);
      }
    };
    load();
    return () => {
      wanted = false;
    };
  }, [path, version]);
  return answer.path === path ? answer.json : null;
}

/**
 * @param {RegattaEditor | null} editor
 * @param {{id: string, class: string} | undefined} race
 * @returns {Advice | null}
 */
export function useAdvice(editor, race) {
  return usePolled(
    editor && race ? `${editor.api}/advice?${new URLSearchParams({ race: race.id, class: race.class })}` : null,
    editor?.board.regatta.version,
  );
}
