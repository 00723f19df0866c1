package org.telltale.server;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.telltale.testing.Api.eventually;
import static org.telltale.testing.Api.harbourRace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.SelectOption;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.telltale.cli.Run;
import org.telltale.notation.Json;
import org.telltale.recording.Recording;
import org.telltale.testing.Api;

/** The committee's console, and the routes under it. */
@Tag("long")
class ConsoleIT extends InChromium {
    private final Api api = Servers.apiOf(server);

    private Locator button(String name) {
        return page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name))
                .first();
    }

    private void fill(String label, String value) {
        page.getByLabel(label).first().fill(value);
    }

    private void tab(String name) {
        assertFitsThePhone();
        page.locator(".tabs").getByText(name).click();
    }

    private void decide(String button, String note) {
        button(button).click();
        assertThat(page.locator(".overlay")).containsText(note);
    }

    private void signIn() {
        fill("Your name", "Öfficer 1");
        button("That's me").click();
    }

    @Test
    void aRegattaIsRunFromAnEmptyServerToFinalResults() {
        // The tablet's clock is seven minutes slow, and it notes every sound that it is asked for.
        page.addInitScript(
                "const now = Date.now; Date.now = () => now() - 420000; window.tones = 0;"
                        + "const start = OscillatorNode.prototype.start; OscillatorNode.prototype.start = function () { tones++; start.call(this); }");
        signIn("/");
        fill("Its name", "Autumn Cup");
        page.getByLabel("Time zone").selectOption("UTC");
        button("Create it").click();
        signIn();
        String regatta = "/api/regattas/autumn-cup";
        for (List<String> boat : List.of(List.of("Teal", "1,000"), List.of(MARKUP, "0.5"), List.of("Wren", "1.1"))) {
            fill("Boat's name", boat.get(0));
            fill("TCC", "1,O");
            button("Enter her").click();
            assertThat(page.locator("label:has([name=tot]) .problem")).containsText("is not a number");
            assertThat(page.getByLabel("Boat's name")).hasValue(boat.get(0));
            fill("TCC", boat.get(1));
            decide("Enter her", "Entered " + boat.get(0));
            assertThat(page.getByLabel("Boat's name")).isEmpty();
        }
        button("Fleet").click();
        page.getByLabel("Scoring, as").selectOption(new SelectOption().setLabel("Time on time: IRC, LYS"));
        decide("Save the class", "Changed the class");

        tab("Course");
        decide("Add Race 1", "Added Race 1");
        fill("Latitude", "60 05.1 N");
        fill("Longitude", "24 57,6 E");
        fill("Bearing to windward", "225");
        fill("Beat, NM", "1");
        fill("Laps", "1");
        decide("Lay the course", "Laid the course");
        assertThat(page.locator(".plan")).containsText(Pattern.compile("Length2.04 NM.*Start line150 m"));
        assertThat(page.locator(".handle")).hasCount(6);

        tab("Race");
        decide("Begin the sequence", "Set the start of Race 1");
        assertThat(page.getByRole(AriaRole.TIMER)).hasText(Pattern.compile("−[456]:\\d\\d"));
        tab("Wind");
        page.evaluate("tones = 0");
        fill("Speed, knots", "3");
        fill("From, degrees true", "225");
        button("Store the wind").click();
        assertThat(page.locator(".alert")).containsText(Pattern.compile("Too little wind to start.*3.0.kt from 225°"));
        page.waitForFunction("tones > 0");
        tab("Race");
        button("Postpone").click();
        decide("Yes, postpone", "Postponed Race 1");
        assertThat(page.locator(".alert")).containsText("cleared at");
        eventually(() -> Assertions.assertThat(api.get("/metrics").text())
                .contains("telltale_alerts{kind=\"no-start-light-wind\",state=\"unacknowledged\"} 1.0"));
        button("Acknowledge").click();
        assertThat(page.locator(".alert")).hasCount(0);

        Instant gun =
                Instant.now().minusSeconds(1800).truncatedTo(ChronoUnit.MINUTES).plusSeconds(7);
        button("Or give the time").click();
        fill("Day", gun.toString().substring(0, 10));
        fill("Starting signal", gun.toString().substring(11, 19));
        decide("Set the start", "Set the start");
        decide("Finish Teal now", "Finished Teal");
        tab("Results");
        assertThat(page.locator("main")).containsText(Pattern.compile("Still out, or never came: .*Wren"));
        assertThat(page.getByText("Make final")).hasCount(0);
        tab("Race");
        decide("Take the time", "Took the time");
        page.getByLabel("Who finished at").selectOption(new SelectOption().setLabel(MARKUP));
        page.locator("form").getByText("Name her").click();
        assertThat(page.locator(".overlay")).containsText("Finished " + MARKUP);

        // Her tap gets through and its answer does not, and then nothing does.
        page.route("**/actions", route -> {
            route.fetch();
            route.abort();
        });
        phone.setOffline(true);
        Instant before = Instant.now();
        button("Finish Wren now").click();
        Instant after = Instant.now();
        assertThat(page.locator("main")).containsText("not sent yet");
        page.reload();
        assertThat(page.locator("main")).containsText("not sent yet");
        assertThat(page.locator(".alert")).containsText("lost the server");
        phone.setOffline(false);
        eventually(() -> {
            page.waitForTimeout(100);
            Assertions.assertThat(api.get(regatta).text()).contains("\"boat\": \"wren\"");
        });
        page.unrouteAll();
        assertThat(page.locator("main")).not().containsText("not sent yet");
        button("Acknowledge").click();
        Assertions.assertThat(Instant.parse(
                        api.get(regatta).json().at("/races/0/results/2/finish").asText()))
                .isBetween(before.minusSeconds(2), after.plusSeconds(2));

        tab("Results");
        assertThat(page.locator(".pill")).hasText("Provisional");
        button("Teal").click();
        page.getByLabel("Code").selectOption("ZFP");
        decide("Save", "Changed the result of Teal");
        decide("Make final", "Made Race 1 final");
        assertThat(page.locator(".pill")).hasText("Final");
        tab("History");
        assertThat(page.locator(".history li", new Page.LocatorOptions().setHasText("Finished Wren")))
                .hasCount(1);
        assertThat(page.locator(".history li").first()).containsText(Pattern.compile("Made Race 1 final.*Öfficer 1"));
        JsonNode standings = api.get(regatta + "/standings").json();
        // A fifth of the DNF score of 4 is 0.8.
        Assertions.assertThat(standings.at("/races/0/rows").findValuesAsText("points"))
                .containsExactly("1", "2.8", "3");
        Assertions.assertThat(standings.at("/alerts/0/acknowledgedBy").asText()).isEqualTo("Öfficer 1");
        decide("Undo: Changed the result of Teal", "Reopen");
        tab("Results");
        button("Reopen the result").click();
        decide("Make provisional again", "provisional again");
        tab("History");
        decide("Undo: Changed the result of Teal", "Undone");
        Assertions.assertThat(api.get(regatta + "/standings")
                        .json()
                        .at("/races/0/rows/1/points")
                        .asInt())
                .isEqualTo(2);
        assertThat(page.locator("main img")).hasCount(0);
    }

    @Test
    void aTrackedRaceIsShortenedAbandonedAndBroughtBack() throws IOException {
        String regatta = api.sailHarbourRace(harbourRace("afloat"));
        api.send("PUT", regatta + "/clock", "{\"time\": \"2026-06-13T12:15:00\"}")
                .ok();
        signIn("/regattas/afloat/committee");
        signIn();
        assertThat(page.locator(".arrivals li")).hasCount(5);
        String first = api.get(regatta + "/standings")
                .json()
                .at("/races/0/rows")
                .valueStream()
                .min(Comparator.comparing(row -> row.get("elapsedSeconds").asInt()))
                .orElseThrow()
                .get("boat")
                .asText();
        assertThat(page.locator(".arrivals li").first())
                .containsText(Pattern.compile(first.replace('-', ' '), Pattern.CASE_INSENSITIVE));
        button("Shorten the course").click();
        page.locator("[name=afterLeg]").selectOption("4");
        page.locator("form").getByText("Shorten").click();
        assertThat(page.locator(".arrivals li").first()).containsText("of 4");
        button("Abandon").click();
        decide("Yes, abandon", "Abandoned");
        assertThat(button("Resail")).isVisible();
        decide("Undo", "Undone");
        assertThat(page.locator(".arrivals li").first()).containsText("of 4");

        tab("Course");
        page.locator(".chart").scrollIntoViewIfNeeded();
        page.locator(".handle[title=Offset]")
                .dragTo(
                        page.locator(".chart"),
                        new Locator.DragToOptions().setTargetPosition(200, 40).setSteps(5));
        page.getByLabel("The first leg that changes").selectOption("5");
        decide(" here", "Moved");
        Assertions.assertThat(api.get(regatta).json().findValues("moves")).hasSize(1);
    }

    @Test
    void whatAnotherOfficerChangedMeanwhileIsNotLost() {
        api.send(
                        "PUT",
                        "/api/regattas/spring-cup",
                        Json.parse(Recording.bytes(Run.EXAMPLES.resolve("spring-cup.json"))))
                .ok();
        String regatta = "/api/regattas/spring-cup";
        signIn("/regattas/spring-cup/committee?tab=results&race=r1");
        button("Matilda 4").click();
        fill("Finish", "09:00:01");
        fill("Day", "2026-06-12");
        button("Save").click();
        assertThat(page.locator("label:has([name=finish]) .problem")).containsText("is not after her start");
        fill("Day", "2026-06-14");
        fill("Penalty, points", "1");
        String edit = "{\"changes\": [{\"path\": [\"races\", \"r1\", \"results\", \"matilda\", \"%s\"], \"to\": %s}]}";
        api.send("POST", regatta + "/edits", edit.formatted("penaltyPoints", 2)).ok();
        api.send("POST", regatta + "/edits", edit.formatted("penaltySeconds", 30))
                .ok();
        button("Save").click();
        assertThat(page.locator("form .problem")).containsText("changed this first");
        assertThat(page.getByLabel("Penalty, points")).hasValue("1");
        decide("Save", "Changed the result");
        Assertions.assertThat(api.get(regatta + "/standings").json().toString())
                .contains("\"penaltyPoints\":1,\"penaltySeconds\":30");

        JsonNode history = api.get(regatta + "/history").json();
        api.send("POST", regatta + "/history/" + history.at("/3/version") + "/undo", "")
                .isProblem(409, "Undo that first");
        api.send("POST", regatta + "/history/" + history.at("/4/version") + "/undo", "")
                .isProblem(400, "nothing to go back to");
        api.withToken(null).get(regatta + "/history").isProblem(401, "token");
    }

    @Test
    void aMeasurementProtestIsJudgedAndCarriedOut() {
        ObjectNode file = ((ObjectNode) Json.parse(Recording.bytes(Run.EXAMPLES.resolve("spring-cup.json"))))
                .put("id", "protested");
        ObjectNode certificate = file.withObject("/boats/0/ratings/orc").put("APHD", 500);
        api.send("PUT", "/api/regattas/protested", file).ok();
        signIn("/regattas/protested/committee?tab=results");
        button("A measurement protest").click();
        page.getByLabel("The protested boat")
                .selectOption(file.at("/boats/0/id").asText());
        page.getByLabel("Her certificate as")
                .setInputFiles(
                        new FilePayload("new.json", "application/json", Json.bytes(certificate.put("APHD", 497))));
        button("Judge it").click();
        assertThat(page.locator("form [role=status]")).containsText("a change of 0.600 %. She is disqualified");
        assertFitsThePhone();
        button("Carry it out").click();
        assertThat(page.locator(".fold-title", new Page.LocatorOptions().setHasText("DSQ")))
                .hasCount(1);
    }

    @Test
    void aBoatIsRatedAsHerMeasurementsAreTyped() {
        api.send(
                        "PUT",
                        "/api/regattas/measured",
                        "{\"boats\": [{\"id\": \"curlew\", \"name\": \"Curlew\", \"ratings\": {\"npv\": {\"ratingM\": 9}}}]}")
                .ok();
        signIn("/regattas/measured/committee?tab=boats");
        page.locator(".fold-title:has-text('Curlew')").click();
        button("Her measurements for NPV-2008").click();
        assertThat(page.locator(".rating")).containsText("No rating yet");
        page.evaluate("document.querySelectorAll('.measuring details').forEach((part) => { part.open = true; })");
        ObjectNode curlew = (ObjectNode) Json.parse(Recording.bytes(Run.EXAMPLES.resolve("measurements/npv.json")));
        curlew.remove(List.of("system", "name"));
        curlew.put("P", 1120).forEachEntry((symbol, value) -> {
            Locator field = page.locator(".measuring [name=" + symbol + "]");
            if (value.isTextual()) {
                field.selectOption(value.asText());
            } else {
                field.fill(value.asText());
            }
        });
        assertThat(page.locator("label:has([name=P])"))
                .containsText(Pattern.compile("Luff, m.*3.2.5.*centimetres", Pattern.DOTALL));
        page.locator("[name=P]").fill("11,2");
        assertThat(page.locator(".rating dd").first()).hasText("6.92 m");
        assertFitsThePhone();
        Assertions.assertThat(api.get(page.getByText("Certificate to print").getAttribute("href"))
                        .text())
                .contains("Curlew: NPV-2008", "RSAM");

        page.locator(".measuring button.primary").click();
        assertThat(page.locator(".entries tr:has(th:has-text('Curlew'))")).containsText("R 6.92");
        JsonNode stored = api.get("/api/regattas/measured").json().at("/boats/0/ratings/npv");
        Assertions.assertThat(stored.get("P").asDouble()).isEqualTo(11.2);
        Assertions.assertThat(stored.has("ratingM")).isFalse();
    }
}
