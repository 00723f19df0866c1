package org.telltale.server;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.telltale.notation.Json;
import org.telltale.testing.Api;

/** The console's Course tab and its Shorten form, in a race of two classes with no trackers. */
@Tag("long")
class CoursesIT extends InChromium {
    private final Api api = Servers.apiOf(server);

    private Locator button(String name) {
        return page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(name).setExact(true))
                .first();
    }

    private void unfold(String title) {
        page.locator(".fold-title")
                .getByText(title, new Locator.GetByTextOptions().setExact(true))
                .click();
    }

    private void decide(String button, String note) {
        assertFitsThePhone();
        button(button).click();
        assertThat(page.locator(".overlay")).containsText(note);
    }

    private String open(String id, String course, String tab) {
        String regatta = "/api/regattas/" + id;
        String file = """
                {"name": "Cup", "classes": [{"id": "fast", "name": "Fast"}, {"id": "slow", "name": "Slow"}],
                 "boats": [{"id": "auk", "classes": ["fast"]}, {"id": "coot", "classes": ["slow"]}],
                 "races": [{"id": "r1", "name": "Race 1", "start": "%s", "course": {%s}}]}""".formatted(Instant.now().minusSeconds(900).truncatedTo(ChronoUnit.SECONDS), course);
        api.send("PUT", regatta, Json.parse(file.getBytes(UTF_8))).ok();
        signIn("/regattas/" + id + "/committee?race=r1&class=fast&tab=" + tab);
        page.getByLabel("Your name").fill("PRO");
        button("That's me").click();
        return regatta;
    }

    private void assertLengths(String regatta, Double... lengthsNm) {
        Assertions.assertThat(api.get(regatta + "/standings")
                        .json()
                        .get("races")
                        .valueStream()
                        .map(race -> race.get("distanceNm").asDouble()))
                .containsExactly(lengthsNm);
    }

    @Test
    void aMarkIsMovedForOneClassAndItsLegsAreListed() {
        String regatta = open("moved", "", "course");
        page.getByLabel("Template").selectOption("plain");
        page.getByLabel("Latitude").fill("60 05.1 N");
        page.getByLabel("Longitude").fill("24 57.6 E");
        page.getByLabel("Bearing to windward").fill("0");
        page.getByLabel("Beat, NM").fill("1");
        decide("Lay the course", "Laid the course");

        unfold("Move a mark by bearing or position");
        unfold("Windward");
        page.locator("[name=from]").selectOption("leeward");
        page.getByLabel("Bearing, ° true").fill("20");
        page.getByLabel("Distance, NM").fill("1,3");
        page.getByLabel("changes for Fast").selectOption("3");
        page.getByLabel("changes for Slow").selectOption("none");
        decide("Move the mark", "Moved Windward");
        assertThat(page.getByLabel("The legs of Race 1, Fast")).containsText("Leg 3: 1.30 NM, 020°");
        // 1 + 0.95 + 1.3 + 1.35, and 1 + 0.95 + 0.95 + 1.
        assertLengths(regatta, 4.6, 3.9);

        unfold("Move a mark by bearing or position");
        unfold("Rename or remove a mark");
        unfold("Leeward");
        page.getByLabel("Mark's name").fill("Bottom");
        decide("Rename the mark", "Renamed the mark Leeward to Bottom");

        unfold("Who sails it, and how it counts");
        page.getByLabel("Kind of race").selectOption("true");
        page.getByLabel("auk").check();
        decide("Save the settings", "Changed the settings");
        Assertions.assertThat(api.get(regatta).json().findValue("medal").asBoolean())
                .isTrue();
    }

    @Test
    void aRaceWithOnlyALengthIsShortenedForTheClassesThatAreTicked() {
        String regatta = open("shortened", "\"distanceNm\": 12", "race");
        unfold("Shorten the course");
        Locator form = page.locator("form:has([name=distanceNm])");
        form.getByLabel("Length that is sailed").fill("7,5");
        form.getByLabel("Fast").uncheck();
        form.getByLabel("Slow").uncheck();
        button("Shorten").click();
        assertThat(form.locator(".problem")).containsText("Tick the classes");
        form.getByLabel("Slow").check();
        decide("Shorten", "Shortened Race 1, Slow to 7.5 NM");
        assertLengths(regatta, 12.0, 7.5);
    }
}
