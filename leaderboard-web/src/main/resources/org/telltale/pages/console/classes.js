/** @import { RegattaEditor, FileClass, Setting } from "./types.js" */
/** @import { Typed } from "./form.js" */
import { useState } from "preact/hooks";
import { phrase, said, t } from "../i18n/words.js";
import { boatName, METHODS } from "../shared/format.js";
import { html } from "../shared/html.js";
import { freeId } from "./edits.js";
import { Card, ConfirmButton, Field, Fold, Form } from "./form.js";
import { usePolled } from "./regatta-editor.js";

/** @type {[label: string, scoring: Record<string, unknown>, advice: string][]} */
const SCORINGS = [
  [t`Scratch, for one design`, { method: "scratch" }, t`The first boat home wins.`],
  [
    t`ORC PCS, the best boat's implied wind`,
    { method: "pcs" },
    t`For unsteady wind. A passage race whose wind cannot be recorded needs the ocean or all-purpose type of course.`,
  ],
  [
    t`ORC PCS, the recorded wind`,
    { method: "pcs", wind: "recorded" },
    t`For a steady wind that is measured on every leg.`,
  ],
  [t`ORC PCS, a wind that you fix`, { method: "pcs", wind: 12 }, t`For a steady, measured wind.`],
  [
    t`ORC Performance Line`,
    { method: "performance-line" },
    t`Without PCS, for moderate wind. Never when the boats' pace means under 6 or over 20 kt.`,
  ],
  ...Object.entries({
    low: t`ORC Triple Number, low wind`,
    medium: t`ORC Triple Number, medium wind`,
    high: t`ORC Triple Number, high wind`,
  }).map(
    ([band, label]) =>
      /** @type {[string, Record<string, unknown>, string]} */ ([
        label,
        { method: "triple-number", band },
        t`Without PCS, for light or strong wind. Low is up to 9 kt, and high from 14.`,
      ]),
  ),
  [t`ORC time on distance`, { method: "tod", rating: "orc.APHD" }, t`Without PCS, when the wind is not known.`],
  [t`ORC time on time`, { method: "tot", rating: "orc.APHT" }, t`Not for a race in which the fleet lies becalmed.`],
  [t`Time on time: IRC, LYS`, { method: "tot" }, t`Not for a race in which the fleet lies becalmed.`],
  ["ECHO", { method: "tot", rating: "echo" }, t`Not for a race in which the fleet lies becalmed.`],
  [
    t`Portsmouth Yardstick`,
    { method: "py" },
    t`It is time on time, so not for a race in which the fleet lies becalmed.`,
  ],
  [t`PHRF time on time`, { method: "phrf-tot" }, t`Not for a race in which the fleet lies becalmed.`],
  [
    t`PHRF time on distance`,
    { method: "tod", rating: "phrf" },
    t`For unknown wind. It needs the length of the course.`,
  ],
  [t`Time on distance`, { method: "tod" }, t`For unknown wind. It needs the length of the course.`],
  [t`IOR time on time`, { method: "ior-tot" }, t`The ratings come from an entry list.`],
  [t`NPV-2008`, { method: "npv" }, t`The ratings come from an entry list.`],
  [t`RPO-2017`, { method: "rpo" }, t`The ratings come from an entry list.`],
];

/** @param {Record<string, unknown>} [scoring] */
function indexOf(scoring = { method: "scratch" }) {
  const plain = JSON.stringify({ ...scoring, ...(typeof scoring.wind === "number" && { wind: 12 }) });
  return SCORINGS.findIndex(([, each]) => JSON.stringify(each) === plain);
}

/** @param {{editor: RegattaEditor}} props */
export function Classes({ editor }) {
  const { file, board } = editor;
  /** @param {Typed} typed */
  const rename = (typed) => [
    phrase`Changed the regatta's name or time zone`,
    [
      [["name"], typed.text("name")],
      [["timeZone"], typed.text("timeZone")],
    ],
  ];
  return html`<${Card} title=${t`Classes and scoring`}>
      ${board.regatta.classes.map(({ id, name: given }) => {
        const written = file.classes?.find((each) => String(each.id) === id);
        // The server names the one class of a regatta that has none.
        const name = written ? given : said(given);
        const boats = (file.boats ?? []).filter(
          (boat) => !boat.classes?.length || boat.classes.map(String).includes(id),
        );
        const method = SCORINGS[indexOf(written?.scoring)]?.[0] ?? METHODS[String(written?.scoring?.method)];
        const title = html`<span class="who"><strong>${name}</strong><small>${t`${boats.length} boats`} · ${method}</small></span>`;
        return html`<${Fold} key=${id} title=${title} content=${(/** @type {() => void} */ close) => html`<${ClassForm} editor=${editor} id=${id} name=${name} written=${written} done=${close} />`} />`;
      })}
      <${Fold} title=${t`Add a class`} content=${(/** @type {() => void} */ close) => html`<${ClassForm} editor=${editor} done=${close} />`} />
      <${Fold} title=${t`Suggest a split`} content=${(/** @type {() => void} */ close) => html`<${Split} editor=${editor} done=${close} />`} />
    <//>
    <${Card} title=${t`The regatta`}><${Fold} title=${`${board.regatta.name}, ${board.regatta.timeZone}`} content=${(
      /** @type {() => void} */ close,
    ) => html`
      <${Form} editor=${editor} label=${t`Save`} decision=${rename} done=${close}>
        <${Field} name="name" label=${t`Regatta's name`} value=${board.regatta.name} /><${Field} name="timeZone" label=${t`Time zone`} value=${board.regatta.timeZone} />
      <//>`} /><//>`;
}

/** @param {{editor: RegattaEditor, id?: string, name?: string, written?: FileClass, done: () => void}} props */
function ClassForm({ editor, id, name, written, done }) {
  const [chosen, setChosen] = useState(indexOf(written?.scoring));
  const [, scoring, advice] = SCORINGS[chosen] ?? [];
  const fixed = typeof scoring?.wind === "number";
  const plainDiscards = typeof (written?.series?.discards ?? 1) === "number";
  /** @param {Typed} typed */
  const decision = (typed) => {
    const own = id ?? freeId(typed.text("name"), editor.board.regatta.classes);
    /** @type {Setting[]} */
    const settings = written ? [] : [[["classes", own], { id: own }]];
    settings.push(
      [["classes", own, "name"], typed.text("name")],
      [["classes", own, "series", "nonFinishers"], typed.text("nonFinishers")],
    );
    if (scoring) {
      settings.push([
        ["classes", own, "scoring"],
        fixed ? { ...scoring, wind: typed.number("wind", 1, 100) } : scoring,
      ]);
    }
    if (plainDiscards) {
      settings.push([["classes", own, "series", "discards"], typed.number("discards")]);
    }
    return [
      id ? phrase`Changed the class ${typed.text("name")}` : phrase`Added the class ${typed.text("name")}`,
      settings,
    ];
  };
  const remove = () =>
    editor.decide(phrase`Removed the class ${name}`, [
      ...(editor.file.boats ?? [])
        .filter((boat) => boat.classes?.includes(String(id)))
        .map(
          (boat) =>
            /** @type {Setting} */ ([["boats", boat.id, "classes"], boat.classes?.filter((each) => each !== id)]),
        ),
      ...(editor.file.races ?? []).flatMap((race) =>
        ["starts", "rulings"].map((part) => /** @type {Setting} */ ([["races", race.id, part, String(id)], null])),
      ),
      [["classes", String(id)], null],
    ]);
  const options = [
    ...(indexOf(written?.scoring) < 0 ? [["-1", t`As it is`]] : []),
    ...SCORINGS.map(([label], index) => [String(index), label]),
  ];
  return html`<${Form} editor=${editor} label=${t`Save the class`} decision=${decision} done=${done} more=${written && html`<${ConfirmButton} label=${t`Remove`} confirmation=${t`Yes, remove it`} act=${remove} />`}>
    <${Field} name="name" label=${t`Class's name`} required value=${name} />
    <${Field} name="method" label=${t`Scoring, as the sailing instructions name it`} value=${chosen} options=${options}
      onChange=${(/** @type {{currentTarget: HTMLSelectElement}} */ event) => setChosen(Number(event.currentTarget.value))} />
    ${advice && html`<p class="quiet">${advice}</p>`}
    ${fixed && html`<${Field} name="wind" label=${t`Scoring wind, kt`} figure required value=${typeof written?.scoring?.wind === "number" ? written.scoring.wind : ""} />`}
    ${plainDiscards && html`<${Field} name="discards" label=${t`Discards`} figure value=${written?.series?.discards ?? 1} />`}
    <${Field} name="nonFinishers" label=${t`A boat that does not finish scores one more than`} value=${written?.series?.nonFinishers === "A5.3" ? "A5.3" : ""}
      options=${[["", t`The entries (RRS A5.2)`], ["A5.3", t`The boats that came (RRS A5.3)`]]} />
  <//>`;
}

/** @param {{editor: RegattaEditor, done: () => void}} props */
function Split({ editor, done }) {
  const [short, setShort] = useState(true);
  /** @type {{rating?: string, unrated?: string[], groups: {sportboats: boolean, spreadPercent: number, boats: string[]}[]} | null} */
  const split = usePolled(
    `/regattas/${encodeURIComponent(editor.file.id)}/split.json?short=${short}`,
    editor.board.regatta.version,
  );
  if (!split?.rating) {
    return html`<p class="quiet">${split ? t`Give the boats their ratings first.` : t`Loading…`}</p>`;
  }
  const old = editor.file.classes ?? [];
  const scoring =
    old[0]?.scoring ??
    SCORINGS.find(
      ([, each]) =>
        each.method ===
        { TCC: "tot", PY: "py", PHRF: "phrf-tot", APH: "pcs", GPH: "pcs", CDL: "pcs" }[String(split.rating)],
    )?.[1];
  const groups = [
    ...split.groups.map((group, index) => {
      const letter = String.fromCharCode(65 + index);
      const id = freeId(`${group.sportboats ? "sportboats" : "class"} ${letter}`, []);
      return { ...group, id, name: group.sportboats ? t`Sportboats ${letter}` : t`Class ${letter}`, scoring };
    }),
    ...(split.unrated?.length
      ? [{ boats: split.unrated, id: "unrated", name: t`Unrated`, spreadPercent: null, scoring: undefined }]
      : []),
  ];
  const decision = () => [
    phrase`Split the fleet into ${groups.length} classes by ${split.rating}`,
    [
      [["classes"], groups.map(({ id, name, scoring }) => ({ id, name, scoring, series: old[0]?.series }))],
      ...groups.flatMap(({ id, boats }) => boats.map((boat) => [["boats", boat, "classes"], [id]])),
    ],
  ];
  return html`<${Form} editor=${editor} label=${t`Use these classes`} decision=${decision} done=${done}>
    <label class="tick"><input type="checkbox" checked=${short} onChange=${() => setShort(!short)} />${t`Short races, and not passage races`}</label>
    <p>${t`By ${split.rating}, with speeds within 15 % in each class. They replace the present classes.`}</p>
    ${groups.map(({ name, boats, spreadPercent }) => html`<p><strong>${name}</strong>${spreadPercent !== null && `, ${t`spread ${spreadPercent} %`}`}<small>${boats.map((boat) => boatName(editor, boat)).join(", ")}</small></p>`)}
  <//>`;
}
