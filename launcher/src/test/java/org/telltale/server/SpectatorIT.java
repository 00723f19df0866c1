package org.telltale.server;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.telltale.testing.Api.harbourRace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Response;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ReducedMotion;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.telltale.testing.Api;

/** Following a race on the spectators' page. The example race starts at 12:00 in Helsinki and takes about 35 minutes. */
@Tag("long")
class SpectatorIT extends InChromium {
    private static final String ROWS = ".leaderboard tbody tr:not(.details)";

    private Api api;
    private String regatta;
    private String address;

    /** Ember has a name that looks like markup. */
    private void sail(String id, Consumer<ObjectNode> changes) throws IOException {
        api = Servers.apiOf(server);
        ObjectNode file = harbourRace(id).put("name", "Race " + id);
        file.withObject("/boats/4").put("name", MARKUP);
        changes.accept(file);
        regatta = api.sailHarbourRace(file);
        address = "/regattas/" + id;
    }

    private void sailUntil(String id, String time) throws IOException {
        sail(id, file -> {});
        setClock(time);
    }

    private void setClock(String time) {
        api.send("PUT", regatta + "/clock", "{\"time\": \"2026-06-13T" + time + "\"}")
                .ok();
    }

    private List<JsonNode> rowsAt(String time) {
        return api.get(regatta + "/standings?at=2026-06-13T" + time)
                .json()
                .at("/races/0/rows")
                .valueStream()
                .toList();
    }

    /** The page puts its figures together from changes, so it is held to the API's whole document. */
    private void assertShowsTheStandingsOf(String time) {
        assertThat(page.locator(ROWS + " strong"))
                .hasText(rowsAt(time).stream()
                        .map(row -> {
                            long seconds = row.get("correctedSeconds").asLong();
                            return String.format(
                                    Locale.ROOT,
                                    "%s%d:%02d:%02d",
                                    row.get("projected").asBoolean() ? "≈\u2009" : "",
                                    seconds / 3600,
                                    seconds / 60 % 60,
                                    seconds % 60);
                        })
                        .toArray(String[]::new));
    }

    private void click(AriaRole role, String name) {
        page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true))
                .first()
                .click();
    }

    @Test
    void theBoardFollowsTheRaceThroughARestartOfTheServer() throws Exception {
        sailUntil("followed", "12:01:00");
        page.addInitScript("const animate = Element.prototype.animate; window.slides = 0;"
                + "Element.prototype.animate = function (...all) { slides++; return animate.apply(this, all); };");
        page.navigate("/");
        page.getByText("Race followed").click();
        for (String time : List.of("12:01:00", "12:06:00", "12:15:00")) {
            setClock(time);
            assertShowsTheStandingsOf(time);
        }
        assertThat(page.locator("tr.projected").first())
                .containsText(Pattern.compile("Leg 3 of 6.*kt.*≈", Pattern.DOTALL));
        assertThat(page.locator(".verdict")).containsText(Pattern.compile("leads by ≈ \\d+:\\d\\d, projected"));
        assertThat(page.locator(".wind")).containsText("kt from 2");
        Assertions.assertThat((Integer) page.evaluate("slides")).isPositive();

        int port = server.address().getPort();
        server.close();
        assertThat(page.locator(".banner")).containsText("No connection");
        assertThat(page.locator(".headline")).containsText("Out of date");
        server = Servers.start(data, port, Server.Outside.NONE);
        api.send("DELETE", regatta + "/clock", "").ok();
        assertThat(page.locator(".headline .pill")).hasText(new String[] {"Provisional"});
        assertShowsTheStandingsOf("14:00:00");
        assertThat(page.locator(".banner, tr.projected")).hasCount(0);
    }

    @Test
    void aPhoneThatSleptCatchesUpAsItWakes() throws IOException {
        sailUntil("asleep", "12:06:00");
        AtomicInteger lines = new AtomicInteger();
        AtomicBoolean dead = new AtomicBoolean();
        // Its first line dies without a word.
        page.routeWebSocket("**/watch", line -> {
            boolean first = lines.incrementAndGet() == 1;
            line.connectToServer().onMessage(frame -> {
                if (!(first && dead.get())) {
                    line.send(frame.text());
                }
            });
        });
        page.navigate(address);
        assertShowsTheStandingsOf("12:06:00");
        dead.set(true);
        setClock("12:20:00");
        page.evaluate(
                "() => { const now = Date.now; Date.now = () => now() + 600000; document.dispatchEvent(new Event('visibilitychange')); }");
        assertShowsTheStandingsOf("12:20:00");
        Assertions.assertThat(lines).hasValue(2);
    }

    @Test
    void aBoatIsFoundFollowedAndExplainedAndHerNameStaysText() throws IOException {
        sailUntil("why", "12:20:00");
        page.navigate(address);
        page.getByRole(AriaRole.SEARCHBOX).fill("demo5");
        page.keyboard().press("Enter");
        assertThat(page.locator(".followed-boat")).containsText(MARKUP);
        assertThat(page.locator(".details")).containsText("the lead, finish by");
        page.locator(".chart").scrollIntoViewIfNeeded();
        assertThat(page.locator(".label.accent:visible")).containsText(MARKUP);
        assertFitsThePhone();

        page.navigate(address);
        click(AriaRole.LINK, "Why?");
        page.getByLabel("Compare with").selectOption("corsair");
        page.reload();
        assertThat(page.locator(".working h3")).containsText(new String[] {MARKUP, "Corsair"});
        assertThat(page.locator(".working").first()).containsText("her implied wind");
        assertThat(page.locator(".graph circle")).hasCount(2);
        assertThat(page.locator(".folding td[data-heading='Of her polar']").first())
                .hasText(Pattern.compile("^\\d\\d\\s%$"));
        assertFitsThePhone();

        for (String view : List.of("charts", "legs", "methods")) {
            page.navigate(address + "?view=" + view);
            assertThat(page.locator(".view")).containsText(MARKUP);
            assertThat(page.locator("main img")).hasCount(0);
            assertFitsThePhone();
        }
        assertThat(page.locator(".view .pill")).hasText("Unofficial");
    }

    @Test
    void theOrderOnTheWaterIsByDistanceToGo() throws IOException {
        sailUntil("water", "12:15:00");
        page.navigate(address);
        click(AriaRole.LINK, "On the water");
        assertThat(page.locator(ROWS + " strong"))
                .hasText(rowsAt("12:15:00").stream()
                        .map(row -> row.get("toGoNm").asDouble())
                        .sorted()
                        .map(nm -> new BigDecimal(nm).setScale(2, RoundingMode.HALF_UP) + " NM")
                        .toArray(String[]::new));
    }

    @Test
    void thoseStillRacingCountDownToABoatThatIsHome() throws IOException {
        sail("countdown", file -> {
            file.withObject("/classes/0").putObject("scoring").put("method", "tot");
            file.get("boats")
                    .forEach(boat -> ((ObjectNode) boat).putObject("ratings").put("tot", 0.5));
            file.withObject("/boats/0/ratings").put("tot", 1);
        });
        api.send(
                        "POST",
                        regatta + "/races/r1/results",
                        "{\"boat\": \"albatross\", \"finish\": \"2026-06-13T12:12:00\"}")
                .ok();
        setClock("12:20:00");
        page.navigate(address);
        // 1438 s at a half is 719, a second inside her 720. 1439 rounds up to a tie.
        assertThat(page.locator(".to-beat"))
                .hasText(Collections.nCopies(4, "3:58 left to beat Albatross").toArray(String[]::new));
        setClock("12:24:00");
        assertThat(page.getByText("Too late to beat Albatross")).hasCount(4);
    }

    @Test
    void aRaceIsReplayedAndALinkOpensTheSameMoment() throws IOException {
        sail("replayed", file -> {});
        page.navigate(address);
        assertThat(page.locator(".headline .pill")).hasText(new String[] {"Provisional"});
        // The slider begins two minutes before the gun.
        page.getByRole(AriaRole.SLIDER).fill("720");
        assertShowsTheStandingsOf("12:10:00");
        assertThat(page.locator(".headline")).containsText("Replay");
        assertThat(page).hasURL(Pattern.compile("at=2026-06-13T09%3A10%3A00Z"));

        page.navigate(page.url() + "&view=map");
        assertThat(page.locator(".when")).containsText("12:10:00");
        String leader = page.locator(".label.accent").getAttribute("style");
        page.getByLabel("Speed of the replay").selectOption("60");
        click(AriaRole.BUTTON, "Play the race again");
        assertThat(page.locator(".when")).containsText(Pattern.compile("12:1[3-9]"));
        click(AriaRole.BUTTON, "Pause");
        Assertions.assertThat(page.locator(".label.accent:visible").getAttribute("style"))
                .isNotEqualTo(leader);

        click(AriaRole.LINK, "Standings");
        click(AriaRole.BUTTON, "Result");
        assertShowsTheStandingsOf("14:00:00");
        assertThat(page.locator(".headline .pill")).hasText(new String[] {"Provisional"});
    }

    @Test
    void aCourseAcrossTheDateLineStaysInOnePieceWithItsTiles() {
        api = Servers.apiOf(server);
        regatta = "/api/regattas/fiji";
        String tiles = "http://127.0.0.1:" + server.address().getPort() + "/tiles/";
        api.send("PUT", regatta, """
                {"name": "Fiji", "boats": [{"id": "vaka"}], "map": {"tiles": {"url": "%s{z}/{x}/{y}.png", "attribution": "%s"}},
                 "marks": [{"id": "west", "lat": -16.8, "lon": 179.98}, {"id": "east", "lat": -16.8, "lon": -179.98}],
                 "races": [{"id": "r1", "start": "2026-06-13T12:00:00Z", "course": {"waypoints": [{"marks": ["west"]}, {"marks": ["east"]}]}}]}
                """.formatted(tiles, MARKUP)).ok();
        api.send(
                        "POST",
                        regatta + "/fixes",
                        "id,time,lat,lon\nvaka,2026-06-13T12:00:00Z,-16.8,179.98\nvaka,2026-06-13T12:12:00Z,-16.8,-179.999\n")
                .ok();
        setClock("12:12:00");
        List<String> asked = new CopyOnWriteArrayList<>();
        page.route(tiles + "**", route -> {
            asked.add(route.request().url());
            route.abort();
        });
        page.setViewportSize(1200, 900);
        Response answer = page.navigate("/regattas/fiji?view=map");
        assertThat(page.locator(".label:visible")).hasCount(3);
        Assertions.assertThat(Stream.of("Start", "1 vaka", "Finish")
                        .map(text -> page.locator(".labels").getByText(text).boundingBox().x))
                .isSorted();
        assertThat(page.locator(".scale")).hasText(Pattern.compile("^0\\.[12] NM"));
        assertThat(page.locator(".attribution")).hasText(MARKUP);
        Assertions.assertThat(asked).isNotEmpty();
        Assertions.assertThat(answer.headerValue("Content-Security-Policy"))
                .endsWith("img-src 'self' data: " + server.address());
    }

    @Test
    void theClubhouseScreenGoesThroughTheClassesAndAnEmbeddedBoardIsBare() throws IOException {
        sail(
                "clubhouse",
                file -> file.withArrayProperty("classes")
                        .addObject()
                        .put("id", "line")
                        .put("name", "Line honours"));
        page.clock().install();
        page.setViewportSize(1920, 1080);
        page.navigate(address + "?mode=screen");
        assertThat(page.locator(".headline h2")).containsText("ORC");
        page.clock().runFor(6000);
        page.waitForTimeout(5500);
        page.clock().runFor(1000);
        assertThat(page.locator(".headline h2")).containsText("Line honours");

        Response embedded = page.navigate(address + "?mode=embed");
        assertThat(page.locator(ROWS)).hasCount(5);
        assertThat(page.locator(".masthead")).hasCount(0);
        Assertions.assertThat(embedded.headerValue("Content-Security-Policy")).doesNotContain("frame-ancestors");
        Assertions.assertThat(api.get(address + "/committee").header("Content-Security-Policy"))
                .contains("frame-ancestors 'none'");
    }

    @Test
    void nothingSlidesForSomeoneWhoAsksForLessMotion() throws IOException {
        sailUntil("still", "12:01:00");
        page.emulateMedia(new Page.EmulateMediaOptions().setReducedMotion(ReducedMotion.REDUCE));
        page.addInitScript("Element.prototype.animate = () => { throw new Error('a row slid'); };");
        page.navigate(address);
        for (String time : List.of("12:01:00", "12:06:00", "12:15:00")) {
            setClock(time);
            assertShowsTheStandingsOf(time);
        }
    }

    @ParameterizedTest
    @EnumSource(
            value = ColorScheme.class,
            names = {"LIGHT", "DARK"})
    void axeFindsNothingSerious(ColorScheme theme) throws IOException {
        sail(
                "axe-" + theme.name().toLowerCase(Locale.ROOT),
                file -> file.withArrayProperty("races").addObject().put("id", "r2"));
        setClock("12:20:00");
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(theme).setReducedMotion(ReducedMotion.REDUCE));
        page.setViewportSize(theme == ColorScheme.DARK ? 360 : 1400, 900);
        signIn("/");
        Map<String, String> views =
                new LinkedHashMap<>(Map.of("/", ".regattas li", "/tracker", "form", address + "/trackers", ".items"));
        List.of(
                        "boat=ember",
                        "order=water&at=2026-06-13T12:10:00",
                        "view=map",
                        "view=boat&boat=ember&vs=corsair",
                        "view=charts",
                        "view=legs",
                        "view=methods",
                        "view=series",
                        "mode=screen",
                        "mode=embed")
                .forEach(query -> views.put(address + "?" + query, ".view .card"));
        List.of("boats", "course", "race", "wind", "results", "history")
                .forEach(tab -> views.put(address + "/committee?tab=" + tab, ".panel"));
        String axe;
        try (InputStream script = getClass().getResourceAsStream("/axe.min.js")) {
            axe = new String(script.readAllBytes(), UTF_8);
        }
        List<Object> findings = new ArrayList<>();
        views.forEach((view, ready) -> {
            page.navigate(view);
            page.locator(ready).first().waitFor();
            page.evaluate(axe);
            findings.addAll((List<?>) page.evaluate("""
                    async () => (await axe.run()).violations
                        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
                        .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${location.search} ${id} ${html.slice(0, 120)}`))"""));
        });
        Assertions.assertThat(findings).isEmpty();
    }
}
