/** @import { Board } from "../shared/types.js" */
import { useState } from "preact/hooks";
import { t } from "../i18n/words.js";
import { html } from "../shared/html.js";
import { focusControls, follow } from "./following.js";

const MOST_LISTED = 8;

/** @type {Record<string, string>} letters that are not a plain one with an accent */
const SPELT = { ø: "o", æ: "ae", œ: "oe", ß: "ss", ł: "l", đ: "d", ð: "d", þ: "th", ı: "i" };

/**
 * With no case, accents or spaces, so that "est112" finds EST 112 and "maja" finds Mäjä.
 * @param {string} text
 */
const plain = (text) =>
  text
    .normalize("NFD")
    .toLowerCase()
    .replace(/./g, (letter) => SPELT[letter] ?? letter)
    .replace(/[^\p{L}\p{N}]/gu, "");

/**
 * The boats whose name or sail number holds what was typed. Those whose name begins with it come first.
 * @param {Board["regatta"]["boats"]} boats
 * @param {string} typed
 */
export function findBoats(boats, typed) {
  const wanted = plain(typed);
  return Object.entries(typed.trim() ? boats : {})
    .filter(([, { name, sailNumber = "" }]) =>
      [name, sailNumber].some((text) => (wanted ? plain(text).includes(wanted) : text.includes(typed.trim()))),
    )
    .sort(
      ([, one], [, other]) => Number(plain(other.name).startsWith(wanted)) - Number(plain(one.name).startsWith(wanted)),
    );
}

/** @param {{board: Board, classId?: string}} props */
export function BoatSearch({ board, classId }) {
  const [typed, setTyped] = useState("");
  const all = findBoats(board.regatta.boats, typed);
  const found = all.slice(0, MOST_LISTED);
  /** @type {(found?: [string, {classes: string[]}]) => void} */
  const choose = ([boat, { classes }] = ["", { classes: [] }]) => {
    if (boat) {
      setTyped("");
      focusControls();
      follow(board, boat, classes.includes(classId ?? "") ? {} : { class: classes[0] ?? null, vs: null });
    }
  };
  /** @param {Event} event */
  const submit = (event) => {
    event.preventDefault();
    choose(found[0]);
  };
  /** @param {KeyboardEvent & {currentTarget: HTMLFormElement}} event */
  const step = (event) => {
    const stops = /** @type {HTMLElement[]} */ ([...event.currentTarget.elements]);
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (by) {
      event.preventDefault();
      stops[stops.indexOf(/** @type {HTMLElement} */ (event.target)) + by]?.focus();
    } else if (event.key === "Escape") {
      stops[0]?.focus();
      setTyped("");
    }
  };
  /** @param {string[]} classes */
  const classNames = (classes) =>
    board.regatta.classes.filter(({ id }, _, all) => all.length > 1 && classes.includes(id)).map(({ name }) => name);
  return html`<form class="search" role="search" onSubmit=${submit} onKeyDown=${step}>
    <input type="search" aria-label=${t`Find a boat`} placeholder=${t`Find a boat`} autocomplete="off" value=${typed}
      onInput=${(/** @type {{currentTarget: HTMLInputElement}} */ event) => setTyped(event.currentTarget.value)} />
    <svg viewBox="0 0 20 20" aria-hidden="true"><circle cx="8" cy="8" r="6" /><path d="M12.5 12.5 19 19" /></svg>
    <p class="unseen" role="status">${typed.trim() && t`Boats found: ${all.length}`}</p>
    ${
      typed.trim() &&
      html`<ul class="card" onMouseDown=${(/** @type {Event} */ event) => event.preventDefault()}>
      ${found.map(
        ([id, boat]) => html`<li key=${id}><button type="button" onClick=${() => choose([id, boat])}>${boat.name}
        <small>${[boat.sailNumber !== boat.name && boat.sailNumber, ...classNames(boat.classes)].filter(Boolean).join(" · ")}</small></button></li>`,
      )}
      ${all.length > found.length && html`<li class="padded quiet">${t`Boats found: ${all.length}`}</li>`}
      ${found.length === 0 && html`<li class="padded quiet">${t`No boat has that name or number`}</li>`}
    </ul>`
    }
  </form>`;
}
