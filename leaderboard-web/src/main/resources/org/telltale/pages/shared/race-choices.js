/** @import { RaceContext } from "./types.js" */

import { t } from "../i18n/words.js";
import { Choice, go } from "./address.js";
import { html } from "./html.js";

/** @param {{context: Pick<RaceContext, "board" | "race">}} props */
export function Choices({ context: { board, race } }) {
  const races = board.regatta.races.filter((entry) => entry.classes.includes(race.class));
  const classes = board.regatta.classes.filter(({ id }) =>
    board.regatta.races.some((entry) => entry.classes.includes(id)),
  );
  /** @param {string} classId */
  const inClass = (classId) => ({
    class: classId,
    boat: null,
    vs: null,
    ...(board.races[race.id]?.[classId] ? {} : { race: null, at: null }),
  });
  /** @param {{currentTarget: HTMLSelectElement}} event */
  const choose = (event) => go({ race: event.currentTarget.value, class: race.class, leg: null, at: null });
  return html`<div class="choices">
    ${
      races.length > 1 &&
      html`<select aria-label=${t`Race`} onChange=${choose}>
      ${races.map(
        ({ id, name }) => html`<option key=${id} value=${id} selected=${id === race.id}>
        ${board.races[id]?.[race.class]?.status === "racing" ? t`${name} (live)` : name}
      </option>`,
      )}
    </select>`
    }
    ${
      classes.length > 1 &&
      html`<nav class="segments" aria-label=${t`Class`}>
      ${classes.map((entry) => html`<${Choice} key=${entry.id} to=${inClass(entry.id)} current=${entry.id === race.class}>${entry.name}<//>`)}
    </nav>`
    }
  </div>`;
}
