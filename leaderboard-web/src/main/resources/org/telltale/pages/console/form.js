/** @import { Message, Phrase } from "../i18n/words.js" */
/** @import { Outcome } from "../shared/committee-requests.js" */
/** @import { Action, RegattaEditor } from "./types.js" */
import { createContext } from "preact";
import { useContext, useEffect, useRef, useState } from "preact/hooks";
import { said, t } from "../i18n/words.js";
import { html } from "../shared/html.js";
import { newId } from "./ids.js";

const TIME = /^(\d{4}-\d\d-\d\d)T(\d\d:\d\d:\d\d)(?:Z|[-+]\d\d:\d\d)$/;

const Fault = createContext({ field: "", message: "" });
/** Once the typing has begun, no other officer's decision changes what a form shows. */
const Typing = createContext({ current: /** @type {number | undefined} */ (undefined) });

/**
 * The newest value until the typing begins, and then the one that was shown.
 * @template T
 * @param {T} value
 */
function useShown(value) {
  const shown = useRef(value);
  if (useContext(Typing).current === undefined) {
    shown.current = value;
  }
  return shown.current;
}

/** @param {Element} control */
function isTouched(control) {
  if (control instanceof HTMLSelectElement) {
    return (
      control.selectedIndex !==
      Math.max(
        0,
        [...control.options].findIndex((option) => option.defaultSelected),
      )
    );
  }
  const input = /** @type {HTMLInputElement} */ (control);
  return input.type === "checkbox" ? input.checked !== input.defaultChecked : input.value !== input.defaultValue;
}

/** A mistake that the console finds itself, and the field that it is in. */
export class Mistake extends Error {
  /**
   * @param {string} field
   * @param {string} message
   */
  constructor(field, message) {
    super(message);
    this.field = field;
  }
}

/** What was typed. A number may have a decimal comma, and is undefined where the field is empty. */
export class Typed {
  #form;

  /** @param {HTMLFormElement} form */
  constructor(form) {
    this.#form = form;
  }

  /** @param {string} name */
  text(name) {
    return String(new FormData(this.#form).get(name) ?? "").trim();
  }

  /** @param {string} name */
  all(name) {
    return new FormData(this.#form).getAll(name).map(String);
  }

  /**
   * @param {string} name
   * @param {number} [least]
   * @param {number} [most]
   */
  number(name, least = Number.NEGATIVE_INFINITY, most = Number.POSITIVE_INFINITY) {
    const text = this.text(name);
    const number = Number(text.replace(",", ".").replace("−", "-"));
    if (Number.isNaN(number) || (text !== "" && (number < least || number > most))) {
      throw new Mistake(
        name,
        Number.isNaN(number) ? t`"${text}" is not a number` : t`must be from ${least} to ${most}`,
      );
    }
    return text === "" ? undefined : number;
  }

  /** @param {string[]} names */
  touched(...names) {
    return [...this.#form.querySelectorAll("[name]")].some(
      (control) => names.includes(control.getAttribute("name") ?? "") && isTouched(control),
    );
  }

  /**
   * Of these values, by their fields' names, only those that the user changed. One that was emptied is null.
   * @param {Record<string, unknown>} values
   */
  changed(values) {
    return Object.fromEntries(
      Object.entries(values)
        .filter(([name]) => this.touched(name))
        .map(([name, value]) => [name, value === "" ? null : (value ?? null)]),
    );
  }
}

/**
 * A form shows a time without its offset, as it was typed.
 * @param {Message} message
 * @returns {Message}
 */
function withPlainTimes(message) {
  if (!Array.isArray(message)) {
    return message;
  }
  const [key, ...values] = message;
  return [key, ...values.map((value) => (Array.isArray(value) ? withPlainTimes(value) : value.replace(TIME, "$1 $2")))];
}

/**
 * The server names a place in the regatta file, whose last name is the field's.
 * @param {Outcome} outcome
 */
export function faultOf({ message, place = "", cause }) {
  const field = place.match(/^(?:\S*\.)?([\w-]+)$/)?.[1];
  return field && cause ? { field, message: said(withPlainTimes(cause)) } : { field: "", message };
}

/**
 * A fault goes beside its field if the form has it, and otherwise under the form.
 * @param {HTMLFormElement} form
 * @param {{field?: string, message: string}} fault
 */
function placed(form, { field, message }) {
  return {
    field: field && form.querySelector(`label > [name="${field}"]:not([type=checkbox])`) ? field : "",
    message: message.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase()),
  };
}

/**
 * Keeps what was typed until it is stored, and explains a mistake beside its field. With `describe`, its actions wait in the
 * queue when there is no connection. `beside` names, by action, the field for a refusal that names none.
 * @param {{editor: RegattaEditor, label: string, done?: () => void, children?: unknown, more?: unknown,
 *   describe?: (action: Action) => Phrase, beside?: Record<string, string>,
 *   decision: (typed: Typed) => Action | {actions: Action[]}  | Promise<Outcome>}} props
 */
export function Form({ editor, label, decision, describe, beside, done, children, more }) {
  const [fault, setFault] = useState({ field: "", message: "" });
  const [busy, setBusy] = useState(false);

  /** The regatta's version when the typing began. */
  const seen = useRef(/** @type {number | undefined} */ (undefined));
  /** An action that got no answer. Sent again it keeps its id, so that it counts once. */
  const unanswered = useRef({ json: "", id: "" });
  /** @param {Action} action */
  const send = async (action) => {
    const json = JSON.stringify(action);
    unanswered.current = unanswered.current.json === json ? unanswered.current : { json, id: newId() };
    const outcome = await editor.send(
      { seen: seen.current ?? editor.version, ...action, id: unanswered.current.id },
      describe?.(action),
    );
    if (outcome.stored || outcome.refused) {
      unanswered.current = { json: "", id: "" };
    }
    // The officer has been shown the other's decision, and may now save over it.
    seen.current = outcome.clash && seen.current !== undefined ? outcome.version : seen.current;
    const field = outcome.refused && !outcome.clash && !outcome.place && beside?.[action.action];
    return field ? { ...outcome, place: field, cause: outcome.cause ?? outcome.message } : outcome;
  };
  /** @param {Action[]} actions */
  const sendInTurn = async (actions) => {
    /** @type {Outcome} */
    let outcome = { stored: true, message: "" };
    for (const action of actions) {
      outcome = outcome.stored ? await send(action) : outcome;
    }
    return outcome;
  };
  /** @param {SubmitEvent & {currentTarget: HTMLFormElement}} event */
  const submit = async (event) => {
    event.preventDefault();
    const form = event.currentTarget;
    setBusy(true);
    let failure = null;
    try {
      const made = decision(new Typed(form));
      const outcome = await ("action" in made ? send(made) : "actions" in made ? sendInTurn(made.actions) : made);
      failure = outcome.stored ? null : faultOf(outcome);
    } catch (mistake) {
      failure = /** @type {Mistake} */ (mistake);
    }
    setBusy(false);

    const found = placed(form, failure ?? { message: "" });
    setFault(found);
    if (!failure) {
      seen.current = undefined;
      form.reset();
      done?.();
    } else if (found.field) {
      /** @type {HTMLElement} */ (form.querySelector(`[name="${found.field}"]`)).focus();
    }
  };
  const begin = () => {
    seen.current ??= editor.version;
  };
  return html`<form class="fields" onSubmit=${submit} onInput=${begin}>
    <${Typing.Provider} value=${seen}><${Fault.Provider} value=${fault}>${children}<//><//>
    ${fault.message && !fault.field && html`<p class="problem" role="alert">${fault.message}</p>`}
    <div class="buttons"><button class="primary" disabled=${busy}>${label}</button>${more}</div>
  </form>`;
}

/**
 * A labelled input, or with options a select.
 * @param {{name: string, label: unknown, problem?: string, value?: unknown, options?: [value: string, label: string][], figure?: boolean} & Record<string, unknown>} props
 */
export function Field({ name, label, value: newest, options, figure, problem, ...rest }) {
  const value = useShown(newest);
  const fault = useContext(Fault);
  const wrong = fault.field === name ? fault.message : problem;
  const shared = { name, "aria-invalid": wrong ? true : null, ...rest };
  return html`<label class=${options ? "wide" : null}>${label}
    ${
      options
        ? html`<select ...${shared}>${options.map(([each, text]) => html`<option key=${each} value=${each} defaultSelected=${each === String(value ?? "")}>${text}</option>`)}</select>`
        : html`<input defaultValue=${value ?? ""} inputmode=${figure ? "decimal" : null} autocomplete="off" ...${shared} />`
    }
    ${wrong && html`<span class="problem" role="alert">${wrong}</span>`}
  </label>`;
}

/** @param {{name: string, value?: string, checked?: boolean, children?: unknown}} props */
export function Checkbox({ name, value = "on", checked, children }) {
  return html`<label class="tick"><input type="checkbox" name=${name} value=${value} defaultChecked=${useShown(checked)} />${children}</label>`;
}

/**
 * Its content is made only while it is open, and is given a way to close it.
 * @param {{title: unknown, start?: boolean, content: (close: () => void) => unknown}} props
 */
export function Fold({ title, start = false, content }) {
  const [open, setOpen] = useState(start);
  return html`<div class="fold">
    <button type="button" class="fold-title" aria-expanded=${open} onClick=${() => setOpen(!open)}><span>${title}</span></button>
    ${open && html`<div class="unfolded">${content(() => setOpen(false))}</div>`}
  </div>`;
}

/**
 * A signal that ends a race takes a second tap, as wet hands slip.
 * @param {{label: string, confirmation: string, act: () => void}} props
 */
export function ConfirmButton({ label, confirmation, act }) {
  const [stage, setStage] = useState("idle");
  useEffect(() => {
    // It ignores taps for a moment, so that a double tap is not two.
    const timer =
      stage === "idle"
        ? undefined
        : setTimeout(setStage, stage === "pausing" ? 700 : 6000, stage === "pausing" ? "confirming" : "idle");
    return () => clearTimeout(timer);
  }, [stage]);
  const tap = () => {
    setStage(stage === "idle" ? "pausing" : "idle");
    if (stage === "confirming") {
      act();
    }
  };
  return html`<button type="button" class=${stage === "idle" ? null : "primary"} disabled=${stage === "pausing"} onClick=${tap}>${stage === "idle" ? label : confirmation}</button>`;
}

/** @param {{title: string, aside?: unknown, children?: unknown}} props */
export function Card({ title, aside, children }) {
  return html`<section class="card panel" aria-label=${title}><header><h3>${title}</h3>${aside}</header>${children}</section>`;
}
