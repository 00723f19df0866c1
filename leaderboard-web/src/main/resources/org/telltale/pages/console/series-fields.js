/** @import { Typed } from "./form.js" */
/** @import { SettingField, SettingFields } from "./settings.js" */
/** @import { FileClass, RegattaEditor } from "./types.js" */
import { useState } from "preact/hooks";
import { t } from "../i18n/words.js";
import { html } from "../shared/html.js";
import { ConfirmButton, Field, Fold, Form, Mistake } from "./form.js";
import { Rare, Settings, settingsOf } from "./settings.js";

const DISCARDS = {
  number: t`A fixed number`,
  oneInEvery: t`One in every so many races`,
  table: t`More as more races are sailed`,
};

/** @type {SettingFields} */
const USUAL_RULES = {
  nonFinishers: {
    label: t`A boat that does not finish scores one more than`,
    choices: [
      ["", t`The entries (RRS A5.2)`],
      ["A5.3", t`The boats that came (RRS A5.3)`],
    ],
  },
};

/** @type {SettingFields} */
const RARE_RULES = {
  finishingWindowMinutes: { label: t`Minutes to finish in, after the first boat` },
  pointsForWin: { label: t`Points for a win`, usual: "1" },
  penaltyRounding: {
    label: t`A scoring penalty is rounded to`,
    choices: [
      ["", t`A tenth of a point`],
      ["whole", t`A whole point`],
    ],
  },
};

/** @type {(label: string) => SettingField} */
const yesOrNo = (label) => ({
  label,
  choices: [
    ["", t`As usual`],
    [true, t`Yes`],
    [false, t`No`],
  ],
});

/** @type {SettingFields} */
const CODE_POINTS = {
  score: {
    label: t`Her points come from`,
    choices: [
      ["", t`As usual`],
      ["entries", t`The number of entries`],
      ["came", t`The number of boats that came`],
      ["starters", t`The number of starters`],
      ["finishers", t`The number of finishers`],
      ["last-finisher", t`The last finisher's points`],
      ["fixed", t`Only the points added`],
      ["place", t`Her place, with a penalty`],
      ["all-races", t`Her average in all other races`],
      ["earlier-races", t`Her average in earlier races`],
      ["by-hand", t`Points typed with her result`],
    ],
  },
  like: { label: t`Or from another code`, text: true },
  plus: { label: t`Points added` },
};

/** @type {SettingFields} */
const CODE_RARE = {
  penaltyPercent: { label: t`Penalty in per cent` },
  penaltyPoints: { label: t`Penalty in points` },
  leastPenalty: { label: t`Least penalty, in points` },
  percentOf: {
    label: t`The percentage is of`,
    choices: [
      ["", t`The score for DNF`],
      ["entries", t`The number of entries`],
    ],
  },
  penaltySeconds: { label: t`Seconds added to her time` },
  penaltyTimePercent: { label: t`Per cent added to her time` },
  discardable: yesOrNo(t`The score may be discarded`),
  came: yesOrNo(t`She counts as having come`),
  started: yesOrNo(t`She counts as a starter`),
  finished: yesOrNo(t`She counts as a finisher`),
  keepsPlace: yesOrNo(t`She keeps her place, so that nobody moves up`),
};

/**
 * @param {Typed} typed
 * @param {string} kind
 */
function discardsOf(typed, kind) {
  if (kind !== "table") {
    return kind === "number" ? typed.number("discards") : { oneInEvery: typed.number("oneInEvery") };
  }
  const counts = typed
    .text("discards")
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map(Number);
  if (counts.some(Number.isNaN)) {
    throw new Mistake("discards", t`write it as ${"0, 0, 0, 1"}`);
  }
  return counts;
}

/**
 * A class's series rules in a form. `changed` gives those that its user changed.
 * @param {FileClass["series"]} written
 */
export function useSeriesFields(written) {
  const discards = written?.discards ?? 1;
  const present = Array.isArray(discards) ? "table" : typeof discards === "object" ? "oneInEvery" : "number";
  const [picked, setPicked] = useState("");
  const kind = picked || present;
  const label = {
    number: t`Scores discarded`,
    oneInEvery: t`Races for each discard`,
    table: t`Discards after 1, 2, 3… races`,
  }[kind];
  const value = kind !== present ? "" : typeof discards === "object" ? Object.values(discards).join(", ") : discards;
  const fields = html`<${Field} name="discardRule" label=${t`Discards`} value=${present} options=${Object.entries(DISCARDS)}
      onChange=${(/** @type {{currentTarget: HTMLSelectElement}} */ event) => setPicked(event.currentTarget.value)} />
    <${Field} key=${kind} name=${kind === "oneInEvery" ? kind : "discards"} label=${label} value=${value} required figure=${kind !== "table"}
      placeholder=${kind === "table" ? "0, 0, 0, 1" : null} />
    <${Settings} fields=${USUAL_RULES} written=${written} />
    <${Rare} title=${t`More rules of the series`}><${Settings} fields=${RARE_RULES} written=${written} /><//>`;
  /** @param {Typed} typed */
  const changed = (typed) => ({
    ...typed.changed(settingsOf(typed, { ...USUAL_RULES, ...RARE_RULES })),
    ...(typed.touched("discardRule", "discards", "oneInEvery") && { discards: discardsOf(typed, kind) }),
  });
  return { fields, changed };
}

/**
 * The codes that a class's sailing instructions add or change.
 * @param {{editor: RegattaEditor, classId: string, codes?: Record<string, Record<string, unknown>>}} props
 */
export function OwnCodes({ editor, classId, codes = {} }) {
  /** @type {(code?: string) => (close: () => void) => unknown} */
  const form = (code) => (close) =>
    html`<${CodeForm} editor=${editor} classId=${classId} code=${code} written=${code && codes[code]} done=${close} />`;
  return html`${Object.keys(codes).map((code) => html`<${Fold} key=${code} title=${t`The code ${code}`} content=${form(code)} />`)}
    <${Fold} title=${t`Add a code, or change a standard one`} content=${form()} />`;
}

/** @param {{editor: RegattaEditor, classId: string, code?: string, written?: Record<string, unknown>, done: () => void}} props */
function CodeForm({ editor, classId, code, written, done }) {
  /** @type {(name: string, rule: unknown) => {action: string}} */
  const action = (name, rule) => ({ action: "change-class", class: classId, series: { codes: { [name]: rule } } });
  /** @param {Typed} typed */
  const decision = (typed) => {
    const rule = typed.changed(settingsOf(typed, { ...CODE_POINTS, ...CODE_RARE }));
    if (!code && Object.keys(rule).length === 0) {
      throw new Mistake("score", t`say how this code is scored`);
    }
    return action(code ?? typed.text("code"), rule);
  };
  const remove =
    code &&
    html`<${ConfirmButton} label=${t`Remove`} confirmation=${t`Yes, remove it`} act=${() => editor.act(action(code, null))} />`;
  return html`<${Form} editor=${editor} label=${t`Save the code`} decision=${decision} done=${done} more=${remove}>
    ${!code && html`<${Field} name="code" label=${t`The code, such as TLE`} required autocapitalize="characters" />`}
    <${Settings} fields=${CODE_POINTS} written=${written} />
    <${Rare} title=${t`Penalties, and how she is counted`}><${Settings} fields=${CODE_RARE} written=${written} /><//>
  <//>`;
}
