/**
 * A language's file maps each English phrase to its own. A phrase with a count has a form for each plural category.
 * @typedef {string | Partial<Record<Intl.LDMLPluralRule, string>>} Phrase
 */

/** Each by its own name, and with a file `words-xx.json`. */
export const LANGUAGES = { en: "English", ru: "Русский", uk: "Українська" };

/**
 * The language that this browser remembers. It is null if there is none, or if storage is forbidden.
 * @param {string} [chosen] is saved first
 */
function savedLanguage(chosen) {
  try {
    if (chosen) {
      localStorage.setItem("telltale.language", chosen);
    }
    return localStorage.getItem("telltale.language");
  } catch {
    return null;
  }
}

const wishes = [new URLSearchParams(location.search).get("lang"), savedLanguage(), ...navigator.languages];

export const language =
  wishes.map((wish) => wish?.slice(0, 2).toLowerCase()).find((wish) => wish && Object.hasOwn(LANGUAGES, wish)) ?? "en";

document.documentElement.lang = language;

/** @type {Map<string, Phrase>} */
const phrases = new Map(
  Object.entries(
    await fetch(`/assets/i18n/words-${language}.json`)
      .then((answer) => (answer.ok ? answer.json() : {}))
      .catch(() => ({})),
  ),
);

const plurals = new Intl.PluralRules(language);

/**
 * @param {string} key with `{0}` for the first value
 * @param {unknown[]} values
 * @param {unknown} [count] chooses the plural form
 */
function render(key, values, count = values.find((value) => typeof value === "number")) {
  const phrase = phrases.get(key) ?? key;
  const form = typeof phrase === "string" ? phrase : (phrase[plurals.select(Number(count))] ?? phrase.other ?? key);
  return form.replace(/\{(\d+)\}/g, (_, index) => String(values[index]));
}

/**
 * A phrase in the reader's language: t`Leg ${leg} of ${legs}` looks up "Leg {0} of {1}".
 * @param {TemplateStringsArray} parts
 * @param {unknown[]} values
 */
export function t(parts, ...values) {
  return render(
    parts.reduce((key, part, index) => `${key}{${index - 1}}${part}`),
    values,
  );
}

/**
 * Text that is stored in English for readers of every language, who are shown it through `said`.
 * The tag lets a test see that it is translated.
 * @param {TemplateStringsArray} parts
 * @param {unknown[]} values
 */
export const english = (parts, ...values) => String.raw({ raw: parts }, ...values);

/** @param {string[]} names */
export const listed = (names) => names.join(` ${t`and`} `);

/**
 * What a gap such as `{0:name}` takes. Only keys with such gaps are tried on a sentence, as a page's "{0} of {1}" would
 * fit far too much.
 * @type {Record<string, string>}
 */
const GAPS = { number: String.raw`[-−]?\d[\d.:]*(?:, [-−]?\d[\d.]*)*`, word: String.raw`\S+`, name: ".+", said: ".+" };
const GAP = /\{\d+:(\w+)\}/g;
const MOST_REMEMBERED = 5000;

/** @param {string} key */
function patternOf(key) {
  const pieces = key.split(GAP);
  const source = pieces.map((piece, index) =>
    index % 2 ? `(${GAPS[piece]})` : piece.replace(/[.*+?^${}()|[\]\\]/g, "\\$&"),
  );
  return {
    key,
    shape: new RegExp(`^${source.join("")}$`),
    kinds: pieces.filter((_, index) => index % 2),
    fixed: key.replace(GAP, "").length,
  };
}

/** The most specific first. */
const patterns = [...phrases.keys()]
  .filter((key) => key.match(GAP))
  .map(patternOf)
  .sort((one, other) => other.fixed - one.fixed);

/** @type {Map<string, string>} */
const remembered = new Map();

/**
 * @param {string} text
 * @returns {string | undefined} if one key fits all of it
 */
function matched(text) {
  const phrase = phrases.get(text);
  if (typeof phrase === "string") {
    return phrase;
  }
  for (const { key, shape, kinds } of patterns) {
    const values = shape.exec(text)?.slice(1);
    if (values) {
      const inner = values.map((value, index) => (kinds[index] === "said" ? said(value) : value));
      return render(key, inner, values[kinds.indexOf("number")]);
    }
  }
}

/**
 * Takes apart what no key fits: lines, the place in a file that begins a complaint, and sentences in a row.
 * @param {string} text
 * @returns {string}
 */
function piecemeal(text) {
  if (text.includes("\n")) {
    return text.split("\n").map(said).join("\n");
  }
  const [, place, cause] = text.match(/^(\S+(?: \([\d.]+\))?): (.+)$/) ?? [];
  if (place) {
    return `${place}: ${said(cause)}`;
  }
  const ends = [...text.matchAll(/(?<=\.) /g)].map(({ index }) => index);
  const end = ends.find((index) => matched(text.slice(0, index))) ?? (text.endsWith(".") && ends[0]);
  return end ? `${said(text.slice(0, end))} ${said(text.slice(end + 1))}` : text;
}

/**
 * What the server wrote in English, in the reader's language as far as its file has it.
 * @param {string | null | undefined} text
 * @returns {string}
 */
export function said(text) {
  if (!text) {
    return "";
  }
  if (remembered.size > MOST_REMEMBERED) {
    remembered.clear();
  }
  const own = remembered.get(text) ?? matched(text) ?? piecemeal(text);
  remembered.set(text, own);
  return own;
}

/** @param {string} chosen */
export function chooseLanguage(chosen) {
  const saved = savedLanguage(chosen);
  const address = new URL(location.href);
  if (address.searchParams.has("lang") || saved !== chosen) {
    address.searchParams.set("lang", chosen);
    history.replaceState(null, "", address);
  }
  location.reload();
}
