/** @import { RegattaEditor } from "./types.js" */
/** @import { Typed } from "./form.js" */
import { useState } from "preact/hooks";
import { t } from "../i18n/words.js";
import { html } from "../shared/html.js";
import { Card, Field, Fold, Form } from "./form.js";

const LAYERS = {
  tiles: {
    title: t`Land and coast`,
    name: "OpenStreetMap",
    usual: { url: "https://tile.openstreetmap.org/{z}/{x}/{y}.png", attribution: "© OpenStreetMap contributors" },
  },
  seaMarks: {
    title: t`Sea marks`,
    name: "OpenSeaMap",
    usual: { url: "https://tiles.openseamap.org/seamark/{z}/{x}/{y}.png", attribution: "© OpenSeaMap contributors" },
  },
};

/**
 * What lies under the boats on the spectators' map.
 * @param {{editor: RegattaEditor}} props
 */
export function MapTiles({ editor }) {
  return html`<${Card} title=${t`The spectators' map`}>${Object.entries(LAYERS).map(([id, layer]) => {
    const title = html`<span class="who"><strong>${layer.title}</strong><small>${editor.file.map?.[id]?.attribution ?? t`None`}</small></span>`;
    return html`<${Fold} key=${id} title=${title} content=${(/** @type {() => void} */ close) => html`<${LayerForm} editor=${editor} id=${id} layer=${layer} done=${close} />`} />`;
  })}<//>`;
}

/** @param {{editor: RegattaEditor, id: string, layer: (typeof LAYERS)["tiles"], done: () => void}} props */
function LayerForm({ editor, id, layer, done }) {
  const written = editor.file.map?.[id];
  const [source, setSource] = useState(!written ? "" : written.url === layer.usual.url ? "usual" : "own");
  /** @param {Typed} typed */
  const decision = (typed) => ({
    action: "change-map",
    [id]:
      source === "own"
        ? { url: typed.text("url"), attribution: typed.text("attribution") }
        : source
          ? layer.usual
          : null,
  });
  return html`<${Form} editor=${editor} label=${t`Save`} decision=${decision} done=${done}>
    <${Field} name="source" label=${t`Tiles from`} value=${source} options=${[["", t`None`], ["usual", layer.name], ["own", t`Another server`]]}
      onChange=${(/** @type {{currentTarget: HTMLSelectElement}} */ event) => setSource(event.currentTarget.value)} />
    ${
      source === "own" &&
      html`<${Field} name="url" label=${t`Address of the tiles`} required value=${written?.url} placeholder="https://tiles.example.org/{z}/{x}/{y}.png" />
      <${Field} name="attribution" label=${t`The credit that their owner asks for`} required value=${written?.attribution} />`
    }
    ${source && html`<p class="quiet">${t`Each spectator's browser will ask that server for tiles. See that its terms allow an audience of your size.`}</p>`}
  <//>`;
}
