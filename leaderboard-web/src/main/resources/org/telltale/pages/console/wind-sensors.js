/** @import { RaceEditor, RegattaFile, Weather } from "./types.js" */
/** @import { Typed } from "./form.js" */

import { t } from "../i18n/words.js";
import { shortDuration } from "../shared/format.js";
import { html } from "../shared/html.js";
import { Field, Fold, Form } from "./form.js";

/** @typedef {NonNullable<RegattaFile["windSensors"]>[number]} Sensor */

const USUAL_HEIGHT_M = 5;

/** @param {Typed} typed */
const figuresOf = (typed) => ({
  heightM: typed.number("heightM"),
  bearingDeg: typed.number("bearingDeg"),
  variationDeg: typed.number("variationDeg"),
});

/**
 * The variation keeps the whole keyboard, because a phone's keypad for figures may have no minus.
 * @param {{sensor?: Sensor}} props
 */
function Figures({ sensor }) {
  return html`<${Field} name="heightM" label=${t`Height, m`} figure value=${sensor?.heightM ?? USUAL_HEIGHT_M} />
    <${Field} name="bearingDeg" label=${t`Bearing of its zero mark, if it is fixed ashore, °`} figure value=${sensor?.bearingDeg} />
    <${Field} name="variationDeg" label=${t`Magnetic variation, east positive, °`} value=${sensor?.variationDeg} />`;
}

/** @param {{editor: RaceEditor, sensor: Sensor, done: () => void}} props */
function SensorForm({ editor, sensor, done }) {
  /** @param {Typed} typed */
  const decision = (typed) => ({ action: "change-sensor", sensor: sensor.id, ...typed.changed(figuresOf(typed)) });
  const remove = html`<button type="button" onClick=${() => editor.act({ action: "remove-sensor", sensor: sensor.id })}>${t`Remove`}</button>`;
  return html`<${Form} editor=${editor} label=${t`Save the sensor`} decision=${decision} done=${done} more=${remove}><${Figures} sensor=${sensor} /><//>`;
}

/** @param {{editor: RaceEditor, heard: Weather["heard"]}} props */
export function Sensors({ editor, heard }) {
  /** @param {Typed} typed */
  const decision = (typed) => ({ action: "add-sensor", sensor: typed.text("sensor"), ...figuresOf(typed) });
  return html`${(editor.file.windSensors ?? []).map((sensor) => {
    const time = heard[sensor.id];
    const ago = time ? shortDuration(Math.max(0, editor.now() - Date.parse(time)) / 1000) : "";
    const title = `${sensor.id} · ${t`${sensor.heightM ?? USUAL_HEIGHT_M} m above the water`} · ${time ? t`heard ${ago} ago` : t`never heard`}`;
    return html`<${Fold} key=${sensor.id} title=${title} content=${(/** @type {() => void} */ close) => html`<${SensorForm} editor=${editor} sensor=${sensor} done=${close} />`} />`;
  })}
    <${Form} editor=${editor} label=${t`Add a sensor`} decision=${decision}>
      <${Field} name="sensor" label=${t`Sensor's name`} required /><${Figures} />
    <//>`;
}
