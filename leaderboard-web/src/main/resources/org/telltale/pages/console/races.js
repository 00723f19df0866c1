/** @import { RegattaEditor, RaceEditor } from "./types.js" */
/** @import { Typed } from "./form.js" */
import { useState } from "preact/hooks";
import { t } from "../i18n/words.js";
import { go } from "../shared/address.js";
import { html } from "../shared/html.js";
import { Card, Checkbox, ConfirmButton, Field, Fold, Form } from "./form.js";

const CATEGORIES = [
  ["", t`None`],
  ["0", t`Category 0: index 120`],
  ["1", t`Category 1: index 115`],
  ["2", t`Category 2: index 110`],
];

/**
 * The button names the race that it adds, so two officers who press it at once add one.
 * @param {{editor: RegattaEditor}} props
 */
export function AddRace({ editor }) {
  const races = editor.file.races ?? [];
  let number = races.length + 1;
  while (races.some(({ id }) => id === `r${number}`)) {
    number++;
  }
  const [race, name] = [`r${number}`, t`Race ${number}`];
  const add = async () => {
    if ((await editor.act({ action: "add-race", race, name })).stored) {
      go({ race, tab: "course" });
    }
  };
  return html`<button type="button" class=${races.length === 0 ? "primary" : null} onClick=${add}>${t`Add ${name}`}</button>`;
}

/** @param {{editor: RaceEditor}} props */
export function RaceSettings({ editor }) {
  const { written } = editor;
  const title = [
    written.timeLimitMinutes ? t`Time limit ${written.timeLimitMinutes} min` : t`No time limit`,
    written.offshore ? t`offshore` : t`inshore`,
  ].join(", ");
  return html`<${Card} title=${t`Settings of ${editor.name}`}>
    <${Fold} title=${title} content=${(/** @type {() => void} */ close) => html`<${Limits} editor=${editor} done=${close} />`} />
    <${Fold} title=${t`Who sails it, and how it counts`} content=${(/** @type {() => void} */ close) => html`<${InSeries} editor=${editor} done=${close} />`} />
  <//>`;
}

/** @param {{editor: RaceEditor, done: () => void}} props */
function Limits({ editor, done }) {
  const { written, race } = editor;
  /** @param {Typed} typed */
  const decision = (typed) => ({
    action: "change-race",
    race: race.id,
    ...typed.changed({
      name: typed.text("name"),
      timeLimitMinutes: typed.number("timeLimitMinutes"),
      finishingWindowMinutes: typed.number("finishingWindowMinutes"),
      offshore: typed.all("offshore").length > 0 || null,
      category: typed.number("category"),
    }),
  });
  const remove = html`<${ConfirmButton} label=${t`Remove the race`} confirmation=${t`Yes, remove it`} act=${() => editor.act({ action: "remove-race", race: race.id })} />`;
  return html`<${Form} editor=${editor} label=${t`Save the settings`} decision=${decision} done=${done} more=${remove}>
    <${Field} name="name" label=${t`Race's name`} value=${written.name} />
    <${Field} name="timeLimitMinutes" label=${t`Time limit, min`} figure value=${written.timeLimitMinutes} />
    <${Field} name="finishingWindowMinutes" label=${t`Finishing window, min, if not the class's`} figure value=${written.finishingWindowMinutes} />
    <${Checkbox} name="offshore" checked=${written.offshore}>${t`Offshore: no alerts to abandon`}<//>
    <${Field} name="category" label=${t`Stability that it asks for`} value=${written.category} options=${CATEGORIES} />
  <//>`;
}

/** @param {{editor: RaceEditor, done: () => void}} props */
function InSeries({ editor, done }) {
  const { written, race, board, file } = editor;
  const [medal, setMedal] = useState(Boolean(written.medal));
  const { classes } = board.regatta;
  /** @param {Typed} typed */
  const decision = (typed) => {
    /** @param {string} name */
    const choice = (name) => (typed.text(name) ? typed.text(name) === "true" : null);
    return {
      action: "change-race",
      race: race.id,
      ...typed.changed({
        classes: typed.all("classes").length === classes.length ? null : typed.all("classes"),
        weight: typed.number("weight"),
        discardable: choice("discardable"),
        counts: choice("counts"),
        medal: choice("medal"),
        boats: typed.all("boats").length > 0 ? typed.all("boats") : null,
      }),
    };
  };
  return html`<${Form} editor=${editor} label=${t`Save the settings`} decision=${decision} done=${done}>
    ${classes.length > 1 && classes.map(({ id, name }) => html`<${Checkbox} key=${id} name="classes" value=${id} checked=${!written.classes?.length || written.classes.map(String).includes(id)}>${name}<//>`)}
    <${Field} name="weight" label=${t`Its points are multiplied by`} figure value=${written.weight} placeholder=${medal ? 2 : 1} />
    <${Field} name="discardable" label=${t`Discarding it`} value=${written.discardable}
      options=${[["", t`Allowed, unless it is a medal race`], ["true", t`Allowed`], ["false", t`Not allowed`]]} />
    <${Field} name="counts" label=${t`It counts in the series`} value=${written.counts}
      options=${[["", t`If a boat finishes in time`], ["true", t`Whoever finishes`], ["false", t`Not at all`]]} />
    <${Field} name="medal" label=${t`Kind of race`} value=${written.medal} options=${[["", t`An ordinary race`], ["true", t`A medal race`]]}
      onChange=${(/** @type {{currentTarget: HTMLSelectElement}} */ event) => setMedal(event.currentTarget.value !== "")} />
    ${
      medal &&
      html`<p class="quiet">${t`Tick the boats that sail it, or none if all do.`}</p>
      ${(file.boats ?? []).map(({ id, name, sailNumber }) => html`<${Checkbox} key=${id} name="boats" value=${id} checked=${written.boats?.map(String).includes(String(id))}>${[name, sailNumber].filter(Boolean).join(" ") || id}<//>`)}`
    }
  <//>`;
}
