package org.telltale.server;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.telltale.testing.Api.harbourRace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.Geolocation;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.telltale.cli.Run;
import org.telltale.notation.Json;
import org.telltale.notation.PhraseJson;
import org.telltale.testing.Api;
import org.telltale.words.Phrase;

/** Every page, and the server's sentences, in each language. */
@Tag("long")
class LanguagesIT extends InChromium {
    private static final String LANGUAGES = "translations";

    /** Names of programs, formats, ratings and rules, addresses, and the example's boats. */
    private static final Pattern NAMES = Pattern.compile("Telltale|English|Traccar Client|OwnTracks|GPSLogger|OsmAnd"
            + "|OpenStreetMap|OpenSeaMap|ORC Scorer|Sailwave|xlsx|\\.(orcsc|blw|rms)|RDG[ab]|https?\\S*|--public-url|Europe/\\w+"
            + "|\\b(orc|ior|npv|rpo)\\.[\\w.]+|\\b(tot|tod|py|phrf|plt|r1|r2)\\b|\\d\\([a-c]\\)"
            + "|Albatross|Black Pepper|Corsair|Daybreak|Ember|Essentia|Matilda|Puffin|Sandpiper|Teal|cup-(ru|uk)");

    /** What is read or heard, but for keys, addresses, time zones and the fields of the regatta file. */
    private static final String TEXT = """
            () => {
              const texts = [document.title];
              for (const element of document.querySelectorAll("#app *:not(code, code *, [name=timeZone] *, .history details > small)")) {
                texts.push(...[...element.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE).map((node) => node.data));
                texts.push(...["aria-label", "title", "alt", "placeholder"].map((name) => element.getAttribute(name)));
              }
              return texts.filter(Boolean).join("\\n");
            }""";

    private static final String BROKEN_TABS = """
            [...document.querySelectorAll(".tabs a")].filter((tab) => {
              const lines = new Range();
              lines.selectNodeContents(tab);
              return lines.getClientRects().length > 1;
            }).map((tab) => tab.textContent)""";

    private final Api api = Servers.apiOf(server);

    /** One run names every page's leftovers. */
    private final SoftAssertions softly = new SoftAssertions();

    @AfterEach
    void nothingWasLeftOver() {
        softly.assertAll();
    }

    /** Every language that has a file, but English. */
    static List<String> translations() throws IOException {
        try (Stream<Path> files =
                Files.list(Path.of("../leaderboard-web/src/main/resources/org/telltale/pages/i18n"))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.matches("words-(?!en)..\\.json"))
                    .map(name -> name.substring(6, 8))
                    .sorted()
                    .toList();
        }
    }

    private static JsonNode json(String text) {
        return Json.parse(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Capitals alone are codes, such as DNF and ORC. */
    private static List<String> englishIn(String text) {
        return Pattern.compile("(?m)^.*[a-z].*$")
                .matcher(NAMES.matcher(text).replaceAll(""))
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
    }

    private void assertTranslated(String awaited) {
        assertThat(page.locator(awaited).first()).isVisible();
        String text = (String) page.evaluate(TEXT);
        softly.assertThat(englishIn(text)).as(page.url()).isEmpty();
        assertFitsThePhone();
        softly.assertThat((List<?>) page.evaluate(BROKEN_TABS)).as(page.url()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource(LANGUAGES)
    void everyViewOfARace(String language) throws IOException {
        String id = "watched-" + language;
        regatta(id);
        for (String at : List.of("", "&at=2026-06-13T12:20:00")) {
            for (String view : List.of(
                    "boat=ember",
                    "order=water",
                    "view=boat&vs=corsair",
                    "view=charts",
                    "view=legs",
                    "view=methods",
                    "view=series",
                    "mode=screen")) {
                page.navigate("/regattas/" + id + "?race=r1&lang=" + language + "&" + view + at);
                assertTranslated(".view .card");
            }
        }
    }

    /** A form is made only once its fold is open. */
    private void unfold() {
        Locator folded = page.locator(".fold-title[aria-expanded=false]");
        while (folded.count() > 0) {
            folded.first().dispatchEvent("click");
        }
    }

    private List<String> said(String language, Collection<JsonNode> messages) {
        page.navigate("/tracker?lang=" + language);
        List<?> own = (List<?>) page.evaluate(
                "async (json) => JSON.parse(json).map((await import('/assets/i18n/words.js')).said)",
                Json.text(Json.array().addAll(messages)));
        return own.stream().map(String::valueOf).toList();
    }

    /** Each field of this name as a page reads it: by its phrase, or else by its text. */
    private static List<JsonNode> messages(JsonNode document, String name) {
        return document.findParents(name).stream()
                .map(owner -> owner.has(name + "Phrase") ? owner.get(name + "Phrase") : owner.get(name))
                .toList();
    }

    private static String keyOf(String id) {
        return "1234-" + id;
    }

    /** The example's race, and a second that is about to start in too little wind. Its names are Cyrillic. */
    private String regatta(String id) throws IOException {
        ObjectNode file = harbourRace(id).put("name", "Кубок").put("trackerShowsPlace", true);
        file.withObject("/boats/0").putArray("trackers").add(keyOf(id));
        file.get("marks").forEach(mark -> ((ObjectNode) mark).put("name", "Буй"));
        file.putArray("windSensors").addObject().put("id", "щогла");
        ObjectNode next = file.withObject("/races/0").put("name", "Гонка 1").deepCopy();
        Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        file.withArray("races")
                .add(next.put("id", "r2")
                        .put("name", "Гонка 2")
                        .put("start", now.plusSeconds(600).toString()));
        String path = "/api/regattas/" + id;
        api.send("PUT", path, file).ok();
        api.send("POST", path + "/fixes", Api.example("fixes.csv")).ok();
        api.send("POST", path + "/wind", Api.example("wind.csv").replace("committee-boat", "щогла"))
                .ok();
        api.send(
                        "POST",
                        path + "/wind",
                        Json.object()
                                .put("id", "hand")
                                .put("time", now.toString())
                                .put("speedKt", 3)
                                .put("directionDeg", 225))
                .ok();
        return path;
    }

    @ParameterizedTest
    @MethodSource(LANGUAGES)
    void theCommitteeAndTheTrackersSeeNoEnglish(String language) throws IOException {
        String id = "cup-" + language;
        String path = regatta(id);
        signIn("/?lang=" + language);
        assertTranslated(".regattas li");

        String console = "/regattas/" + id + "/committee?lang=" + language;
        page.navigate(console + "&race=r2&tab=race");
        assertThat(page.locator(".alert").first()).isVisible();
        assertTranslated(".gauges li");
        page.locator("[name=author]").fill("Олена");
        page.locator("[name=author]").press("Enter");
        for (String race : List.of("r1", "r2")) {
            Map.of("boats", ".who", "course", ".plan", "race", ".wind-now", "wind", ".wind-now", "results", ".rank")
                    .forEach((tab, awaited) -> {
                        page.navigate(console + "&race=" + race + "&tab=" + tab);
                        assertThat(page.locator(".alert").first()).isVisible();
                        assertThat(page.locator(awaited).first()).isVisible();
                        unfold();
                        assertTranslated(awaited);
                    });
        }

        // The server finds this mistake, and the console shows it beside its field.
        page.navigate(console + "&race=r2&tab=wind");
        assertThat(page.locator(".gauges li").first()).isVisible();
        unfold();
        Locator limit = page.locator("[name=startLeastKt]");
        limit.fill("30");
        limit.press("Enter");
        assertTranslated("label:has([name=startLeastKt]) .problem");
        limit.fill("4");
        limit.press("Enter");
        assertTranslated(".note[role=status]");
        page.locator(".alert:has-text('3.0') button").click();
        page.navigate(console + "&tab=history");
        assertThat(page.locator(".history li")).hasCount(3);
        assertTranslated(".history li");
        Assertions.assertThat(api.get(path + "/history").json().findValuesAsText("summary"))
                .contains("Changed the wind limits", "Acknowledged: Too little wind to start");
        Assertions.assertThat(api.get(path + "/history").json().findValues("summaryPhrase"))
                .containsExactly(json("[\"Acknowledged: {0}\", [\"Too little wind to start\"]]"));

        String trackers = "/regattas/" + id + "/trackers?lang=" + language;
        page.navigate(trackers);
        page.locator(".items button[aria-expanded]").first().click();
        assertTranslated(".items form");
        page.navigate(trackers + "&view=codes");
        assertTranslated(".codes li");
        page.navigate(trackers + "&view=logs");
        assertTranslated(".upload");

        page.navigate("/tracker?lang=" + language);
        assertTranslated("form");
        phone.grantPermissions(List.of("geolocation"));
        phone.setGeolocation(new Geolocation(60.08, 24.95).setAccuracy(6));
        page.navigate("/tracker?lang=" + language + "&key=" + keyOf(id));
        assertTranslated(".standing");
        page.locator(".tracking button").click();
        assertTranslated(".tracking.good");
    }

    @ParameterizedTest
    @MethodSource(LANGUAGES)
    void theWorkingOfEveryMethodIsTranslated(String language) throws IOException {
        ObjectNode file = (ObjectNode) Json.parse(Files.readAllBytes(Run.EXAMPLES.resolve("spring-cup.json")));
        file.get("races").forEach(race -> ((ObjectNode) race).put("name", "Гонка"));
        file.withObject("/classes/1/series").put("discards", 1);
        // One boat goes without these, so that each method has a boat that it cannot score.
        for (int boat = 0; boat < 4; boat++) {
            file.withObject("/boats/" + boat + "/ratings").setAll((ObjectNode) json("""
                    {"tod": 600, "py": 1100, "phrf": 90, "ior": {"ratingFt": 25, "a": 0.9, "b": 0.01},
                     "npv": {"ratingM": 7, "built": 1985}, "rpo": {"gph": 650}}"""));
        }
        String path = "/api/regattas/spring-cup";
        Set<String> sentences = new TreeSet<>();
        Set<JsonNode> messages = new LinkedHashSet<>();
        for (JsonNode scoring : json("""
                [{"method": "pcs"}, {"method": "pcs", "wind": 12}, {"method": "scratch"}, {"method": "tot"},
                 {"method": "tot", "rating": "orc.APHT"}, {"method": "tod", "rating": "orc.OSN"}, {"method": "tod"},
                 {"method": "py"}, {"method": "phrf-tot"}, {"method": "performance-line"}, {"method": "none"},
                 {"method": "triple-number", "band": "low"}, {"method": "triple-number"}, {"method": "ior-tot"},
                 {"method": "ior-tod"}, {"method": "ior-totd"}, {"method": "npv"}, {"method": "rpo"}]""")) {
            file.get("classes").forEach(raceClass -> ((ObjectNode) raceClass).set("scoring", scoring));
            api.send("PUT", path, file.put("id", "spring-cup").put("name", "Весна"))
                    .ok();
            JsonNode working = api.get(path + "/working").ok().json();
            JsonNode trials = Json.array()
                    .addAll(api.get(path + "/comparison").ok().json().findValues("methods"));
            for (String part : List.of("what", "rule", "calculation", "value", "name")) {
                JsonNode document = part.equals("name") ? trials : working;
                sentences.addAll(document.findValuesAsText(part));
                messages.addAll(messages(document, part));
            }
        }
        Assertions.assertThat(sentences)
                .contains("Her mean pace", "TMF, to four decimals", "She cannot be scored", "Her net score", "ior-tod");
        Assertions.assertThat(englishIn(String.join("\n", said(language, messages))))
                .isEmpty();
    }

    @Test
    void phrasesAreTranslatedAndNamesAreLeftAlone() {
        Map<Phrase, String> expected = Map.of(
                Phrase.of(
                        "{0} {1}",
                        Phrase.of("The {0}-minute mean is under {1} kt.", 5, 4.5),
                        Phrase.of("A handicap race should not start.")),
                "Средний ветер за 5\u00a0мин слабее 4.5\u00a0уз. Гонку с гандикапом начинать не следует.",
                Phrase.of(
                        "{0} {1}",
                        Phrase.plain("Nobody has translated this."), Phrase.of("A beat should be at least 1 NM.")),
                "Nobody has translated this. Лавировка должна быть не короче 1 мили.",
                Phrase.of("Undid: {0}", Phrase.of("Entered {0}", "Wind")),
                "Отменено: Заявлена яхта Wind",
                Phrase.of("Changed the result of {0} in {1}: {2}", "Lost in St. Malo", "Race 1", "DNF"),
                "Race 1: изменён результат яхты Lost in St. Malo, DNF",
                Phrase.of("Entered {0}", "{1} $& " + MARKUP),
                "Заявлена яхта {1} $& " + MARKUP,
                Phrase.of(
                        "{0}: {1}\n{2}",
                        "races[0].shortenedAt",
                        Phrase.of("the course has only {0} legs", 3),
                        Phrase.of("the course has only {0} legs", 5)),
                "races[0].shortenedAt: на дистанции всего 3 участка\nна дистанции всего 5 участков",
                Phrase.plain("line 3: the end of the file"),
                "line 3: the end of the file");
        List<Phrase> phrases = List.copyOf(expected.keySet());
        List<JsonNode> sent = phrases.stream().<JsonNode>map(PhraseJson::write).toList();
        Assertions.assertThat(said("ru", sent))
                .isEqualTo(phrases.stream().map(expected::get).toList());
        Assertions.assertThat(said("en", sent)).isEqualTo(Phrase.english(phrases));
    }

    @Test
    void theHistoryTranslatesASummaryByItsPhraseAndShowsAnyOtherAsItIs() throws IOException {
        String path = regatta("summaries");
        String edit = "{%s, \"changes\": [{\"path\": [\"name\"], \"to\": \"%s\"}]}";
        api.send("POST", path + "/edits", edit.formatted("\"summary\": \"Entered Puffin\"", "A"))
                .ok();
        JsonNode entered = api.send(
                        "POST",
                        path + "/edits",
                        edit.formatted("\"summaryPhrase\": [\"Entered {0}\", \"Mainsail\"]", "B"))
                .ok()
                .json();
        api.send("POST", path + "/history/" + entered.get("version") + "/undo", "")
                .ok();
        Assertions.assertThat(api.get(path + "/history").json().findValuesAsText("summary"))
                .startsWith("Undid: Entered Mainsail", "Entered Mainsail", "Entered Puffin");
        signIn("/?lang=ru");
        page.navigate("/regattas/summaries/committee?lang=ru&tab=history");
        assertThat(page.locator(".history strong")).hasText(new String[] {
            "Отменено: Заявлена яхта Mainsail", "Заявлена яхта Mainsail", "Entered Puffin", "Регата сохранена целиком"
        });
    }

    @Test
    void aPositionMayHaveItsHemisphereInCyrillic() {
        page.navigate("/tracker");
        Assertions.assertThat(page.evaluate(
                        "async (texts) => texts.map((await import('/assets/console/position-fields.js')).parseDegrees).join(' ')",
                        List.of(
                                "60 30 с. ш.",
                                "60 30 Ю",
                                "24 15,0 в.д.",
                                "24°15' з. д.",
                                "46 30 пн. ш.",
                                "46 30 Пд",
                                "30 45 сх. д.",
                                "30 45 зх. д.",
                                "30 45 я")))
                .isEqualTo("60.5 -60.5 24.25 -24.25 46.5 -46.5 30.75 -30.75 NaN");
    }
}
