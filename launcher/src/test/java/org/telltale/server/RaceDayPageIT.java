package org.telltale.server;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.telltale.testing.Api.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.telltale.notation.Json;
import org.telltale.testing.Api;

/** The Race and Results tabs on a phone, with two classes and a poor connection. */
@Tag("long")
class RaceDayPageIT extends InChromium {
    private final Api api = Servers.apiOf(server);
    private String id = "";

    private String regatta() {
        return "/api/regattas/" + id;
    }

    /** Forty untracked boats. The odd ones are Fast and the even ones Slow, but for Boat 40, who is both. */
    private void create(String name) {
        id = name;
        ObjectNode file = Json.object().put("name", "Harbour Cup").put("timeZone", "UTC");
        for (String each : List.of("Fast", "Slow")) {
            ObjectNode raceClass = file.withArrayProperty("classes").addObject();
            raceClass.put("id", each).put("name", each).putObject("scoring").put("method", "tot");
        }
        for (int number = 1; number <= 40; number++) {
            ObjectNode boat = file.withArrayProperty("boats").addObject().put("id", "b" + number);
            boat.put("name", "Boat " + number).put("sailNumber", "FIN " + (7000 + number));
            boat.putObject("ratings").put("tot", 1);
            boat.putArray("classes").add(number % 2 == 1 ? "Fast" : "Slow");
        }
        file.withArray("/boats/39/classes").add("Fast");
        file.putArray("races").addObject().put("id", "r1").put("name", "Race 1");
        api.send("PUT", regatta(), file).ok();
        page.addInitScript("localStorage['telltale.author'] = 'Ann'");
    }

    private void act(String action, String fields) {
        String json = "{'action': '%s', 'race': 'r1', %s}".formatted(action, fields);
        api.send("POST", regatta() + "/actions", json.replace('\'', '"')).ok();
    }

    private void startedAgo(int seconds) {
        act(
                "start",
                "'time': '%s'".formatted(Instant.now().minusSeconds(seconds).truncatedTo(ChronoUnit.SECONDS)));
    }

    private void openConsole(String tab) {
        signIn("/regattas/" + id + "/committee?race=r1&class=Fast&tab=" + tab);
    }

    private JsonNode race() {
        return api.get(regatta()).json().at("/races/0");
    }

    private Locator button(String name) {
        return page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name))
                .first();
    }

    private void awaitDelivery() {
        assertThat(page.locator(".outbox .summary")).not().containsText("not sent yet");
    }

    private void goOffline() {
        phone.setOffline(true);
        button("Acknowledge").click();
    }

    @Test
    void aRollingStartHasAGunForEachClassAndAPostponementWaitsOffline() {
        create("rolling");
        openConsole("race");
        page.getByLabel("The ticked classes start").selectOption("rolling");
        button("Begin the sequence").dblclick();
        assertThat(page.getByRole(AriaRole.TIMER)).hasCount(2);
        assertThat(page.locator(".countdown.next").first()).containsText("Fast");
        awaitDelivery();
        assertThat(button("Yes, postpone")).hasCount(0);
        JsonNode starts = race().get("starts");
        Assertions.assertThat(Duration.between(
                        Instant.parse(starts.get("Fast").asText()),
                        Instant.parse(starts.get("Slow").asText())))
                .hasMinutes(5);
        assertFitsThePhone();

        goOffline();
        button("Postpone").click();
        page.getByLabel("Fast").uncheck();
        page.getByLabel("Slow").check();
        button("Yes, postpone").click();
        assertThat(page.locator(".countdown").last()).containsText(Pattern.compile("Slow.*Postponed.*Not sent yet"));
        Instant tapped = Instant.now();
        button("Postpone").click();
        button("Yes, postpone").click();
        assertThat(page.getByRole(AriaRole.TIMER)).hasCount(0);
        button("2 not sent yet").click();
        button("Take back: Postponed Race 1, Fast").click();
        assertThat(page.getByRole(AriaRole.TIMER)).hasCount(1);
        phone.setOffline(false);
        awaitDelivery();
        Assertions.assertThat(race().get("starts").fieldNames()).toIterable().containsExactly("Fast");
        Assertions.assertThat(Instant.parse(race().at("/calledOff/0/at").asText()))
                .isBefore(tapped.plusSeconds(2));
    }

    @Test
    void aTapWhoseAnswerWasLostIsUndoneWhenItIsTakenBack() {
        create("undone");
        startedAgo(1800);
        openConsole("race");
        page.route("**/actions", route -> {
            route.fetch();
            route.abort();
        });
        button("Finish Boat 1 now").click();
        eventually(() -> {
            page.waitForTimeout(100);
            Assertions.assertThat(race().findValuesAsText("boat")).containsExactly("b1");
        });
        button("1 not sent yet").click();
        button("Take back: Finished Boat 1").click();
        assertThat(page.locator(".outbox")).containsText("To be undone");
        page.unrouteAll();
        assertThat(page.locator(".outbox")).containsText("Nothing is waiting");
        Assertions.assertThat(race().findValues("finish")).isEmpty();
    }

    private String finger(int finger, String boat, int down) {
        BoundingBox box = button("Finish " + boat + " now").boundingBox();
        return "{id: %d, x: %d, y: %d}".formatted(finger, (int) box.x + 90, (int) box.y + 30 + down);
    }

    private static void touch(CDPSession screen, String type, String... fingers) {
        String event = "{type: %s, touchPoints: [%s]}".formatted(type, String.join(", ", fingers));
        screen.send("Input.dispatchTouchEvent", JsonParser.parseString(event).getAsJsonObject());
    }

    @Test
    void twoFingersFinishTwoBoatsAndAScrollFinishesNobody() {
        create("fingers");
        startedAgo(1800);
        CDPSession screen = phone.newCDPSession(page);
        screen.send(
                "Emulation.setTouchEmulationEnabled",
                JsonParser.parseString("{enabled: true, maxTouchPoints: 5}").getAsJsonObject());
        openConsole("race");
        button("Finish Boat 30 now").evaluate("(boat) => boat.scrollIntoView({block: 'center'})");
        assertThat(button("Take the time")).isInViewport();
        page.waitForTimeout(500);
        touch(screen, "touchStart", finger(1, "Boat 30", 0), finger(2, "Boat 31", 0));
        touch(screen, "touchEnd");
        eventually(
                () -> Assertions.assertThat(race().findValuesAsText("boat")).containsExactlyInAnyOrder("b30", "b31"));

        touch(screen, "touchStart", finger(1, "Boat 29", 0));
        touch(screen, "touchMove", finger(1, "Boat 29", -60));
        touch(screen, "touchEnd");
        page.getByLabel("Find a sail number").fill("7040");
        assertThat(page.locator(".arrivals li")).hasCount(1);
        assertFitsThePhone();
        button("Boat 40: only in Slow").click();
        awaitDelivery();
        eventually(() ->
                Assertions.assertThat(race().findValuesAsText("boat")).containsExactlyInAnyOrder("b30", "b31", "b40"));
        Assertions.assertThat(race().at("/results/2/classes").toString()).isEqualTo("[\"Slow\"]");
    }

    @Test
    void aTimeIsNamedOfflineAndWhatLosesToAnotherOfficerIsNotLost() {
        create("named");
        startedAgo(1800);
        openConsole("race");
        assertThat(page.locator(".arrivals li")).hasCount(40);
        goOffline();
        button("Finish Boat 1 now").click();
        button("Finish Boat 2 now").click();
        button("Take the time").click();
        page.getByLabel("Who finished at").selectOption("FIN 7003, Boat 3");
        page.locator("form").getByText("Name her").click();
        button("Give a boat a code").click();
        page.locator(".fold-title:has-text('FIN 7005')").click();
        page.locator("[name=code]").selectOption("RET");
        button("Save").click();
        button("5 not sent yet").click();
        button("Take back: Finished Boat 2").click();
        act("finish", "'boat': 'b1', 'elapsedSeconds': 1700");
        act("code", "'boat': 'b5', 'code': 'DSQ'");
        phone.setOffline(false);
        awaitDelivery();
        assertThat(page.locator(".outbox li")).containsText(new Pattern[] {
            Pattern.compile("Boat 1 already has a finish.*is kept"), Pattern.compile("RET: not stored.*DSQ")
        });
        Assertions.assertThat(race().get("results").findValuesAsText("boat"))
                .containsExactlyInAnyOrder("b1", "b3", "b5");
        Assertions.assertThat(race().get("results").findValues("finish")).hasSize(1);
        Assertions.assertThat(race().get("taps")).hasSize(1);
        button("Send it all the same").click();
        assertThat(page.locator(".outbox li")).hasCount(1);
        eventually(() -> Assertions.assertThat(race().findValuesAsText("code")).containsExactly("RET"));
    }

    @Test
    void aResultIsMendedWithoutOldFiguresOrAnotherOfficersDecisionLostInSilence() {
        create("mended");
        startedAgo(7200);
        act("finish", "'boat': 'b1', 'elapsedSeconds': 3490");
        act("code", "'boat': 'b1', 'code': 'RDG', 'points': 1.5");
        openConsole("results");
        page.locator(".fold-title:has(strong:text-is('Boat 1'))").click();
        assertThat(page.getByLabel("Or elapsed")).hasValue("0:58:10");
        assertThat(page.getByLabel("Points set by")).hasValue("1.5");
        page.getByLabel("Or elapsed").fill("0:59:10");
        page.locator("[name=code]").selectOption("RET");
        assertThat(page.getByLabel("Points set by")).isEmpty();
        act("code", "'boat': 'b1', 'code': 'DSQ'");
        assertThat(page.locator(".fold-title[aria-expanded=true]")).containsText("DSQ");
        assertThat(page.locator("[name=code]")).hasValue("RET");
        button("Save").click();
        assertThat(page.locator("form .problem")).containsText(Pattern.compile("changed this first.*DSQ"));
        assertFitsThePhone();
        button("Save").click();
        assertThat(page.locator("[name=code]")).hasCount(0);
        Assertions.assertThat(race().get("results").toString())
                .contains("\"elapsedSeconds\":3550", "\"code\":\"RET\"")
                .doesNotContain("points");
    }

    @Test
    void aRevokedOfficerIsToldSoAndANewLinkDeliversHisTaps() {
        create("revoked");
        startedAgo(1800);
        JsonNode first =
                api.send("POST", regatta() + "/tokens", "{\"name\": \"Bob\"}").json();
        page.navigate(first.get("link").asText());
        assertThat(page.locator(".arrivals li")).hasCount(40);
        api.send("DELETE", regatta() + "/tokens/" + first.get("id").asText(), "")
                .ok();
        assertThat(page.locator(".overlay")).containsText("This link has been revoked");
        assertThat(page.locator(".overlay")).not().containsText("lost the server");
        button("Finish Boat 1 now").click();
        assertThat(page.locator(".outbox")).containsText("1 not sent yet");
        page.navigate(api.send("POST", regatta() + "/tokens", "{\"name\": \"Bob again\"}")
                .json()
                .get("link")
                .asText());
        eventually(() -> Assertions.assertThat(race().findValuesAsText("boat")).containsExactly("b1"));
    }
}
