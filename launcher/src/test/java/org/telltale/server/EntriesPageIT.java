package org.telltale.server;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.SelectOption;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.telltale.notation.Json;
import org.telltale.testing.Api;

/** The console's Boats tab, on a phone. */
@Tag("long")
class EntriesPageIT extends InChromium {
    private final Api api = Servers.apiOf(server);
    private String regatta = "";

    private static JsonNode json(String text) {
        return Json.parse(text.replace('\'', '"').getBytes(UTF_8));
    }

    private void open(String id, String file) {
        regatta = "/api/regattas/" + id;
        api.send("PUT", regatta, Json.text(json(file))).ok();
        signIn("/regattas/" + id + "/committee?tab=boats");
    }

    private void anotherOfficer(String action) {
        api.send("POST", regatta + "/actions", Json.text(json(action))).ok();
    }

    private JsonNode stored(String pointer) {
        return api.get(regatta).json().at(pointer);
    }

    private Locator button(String name) {
        return page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name))
                .first();
    }

    private void choose(String field, String label) {
        page.locator("[name=" + field + "]").selectOption(new SelectOption().setLabel(label));
    }

    @Test
    void twoHundredBoatsAreSortedAndSearchedAndALostAnswerEntersABoatOnce() {
        String boats = IntStream.rangeClosed(1, 200)
                .mapToObj(n -> "{'id': 'b%d', 'name': 'Yacht %d', 'sailNumber': 'GBR %d', 'ratings': {'py': %d}}"
                        .formatted(n, n, 201 - n, 900 + n))
                .collect(Collectors.joining(", "));
        open("fleet", "{'name': 'Fleet', 'boats': [" + boats + "]}");
        Locator sails = page.locator(".entries tbody tr:first-child td:first-child");
        assertThat(sails.nth(9)).hasText("GBR 10");
        assertFitsThePhone();
        button("Rating").click();
        assertThat(sails.first()).hasText("GBR 200");
        page.getByLabel("Find a sail number").fill("gbr177");
        assertThat(sails).hasText(new String[] {"GBR 177"});

        AtomicBoolean lose = new AtomicBoolean(true);
        page.route("**/actions", route -> {
            if (lose.getAndSet(false)) {
                anotherOfficer(route.request().postData());
                route.abort();
            } else {
                route.resume();
            }
        });
        button("Enter a boat").click();
        page.getByLabel("Boat's name").fill("Eider");
        page.locator("[name=sailNumber]").fill("GBR 1770");
        button("Enter her").click();
        assertThat(page.locator("form > .problem")).isVisible();
        button("Enter her").click();
        assertThat(page.getByLabel("Boat's name")).isEmpty();
        Assertions.assertThat(stored("/boats")).hasSize(201);

        button("Links for this regatta").click();
        assertThat(page.locator("main")).containsText("can delete it for good");
    }

    @Test
    void aClassesFormSetsItsRulesAndLeavesWhatAnotherOfficerChanged() {
        open(
                "rules",
                "{'classes': [{'id': 'orc', 'name': 'Cruisers', 'scoring': {'method': 'tot'}}], 'races': [{'id': 'r1', 'name': 'Race 1'}]}");
        button("Cruisers").click();
        choose("discardRule", "More as more races are sailed");
        page.locator("[name=discards]").fill("0, 0, 1");
        page.getByText("More rules of the series").click();
        page.locator("[name=finishingWindowMinutes]").fill("30");
        anotherOfficer(
                "{'action': 'change-class', 'class': 'orc', 'scoring': {'method': 'pcs', 'wind': 9, 'rounding': 'once'}}");
        assertThat(button("Cruisers")).containsText("a wind that you fix");
        assertFitsThePhone();
        button("Save the class").click();
        assertThat(button("Save the class")).hasCount(0);

        button("Cruisers").click();
        button("Add a code").click();
        page.locator("[name=code]").fill("TLE");
        choose("score", "The number of finishers");
        page.locator("[name=plus]").fill("2");
        button("Save the code").click();
        assertThat(button("The code TLE")).isVisible();
        Assertions.assertThat(stored("/classes/0")).isEqualTo(json("""
                {'id': 'orc', 'name': 'Cruisers', 'scoring': {'method': 'pcs', 'wind': 9, 'rounding': 'once'},
                 'series': {'discards': [0, 0, 1], 'finishingWindowMinutes': 30, 'codes': {'TLE': {'score': 'finishers', 'plus': 2}}}}"""));

        button("Another method for one race").click();
        page.locator(".fold-title:has-text('Race 1')").click();
        page.locator("[name=method]").last().selectOption(new SelectOption().setLabel("ORC time on time"));
        page.getByText("More settings of the method").last().click();
        page.locator("[name=windWeights]").fill("8: 25; 12: 75");
        button("Use it for this race").click();
        assertThat(page.locator(".fold-title:has-text('Race 1')")).containsText("ORC time on time");
        Assertions.assertThat(stored("/races/0/scoring/orc"))
                .isEqualTo(json("{'method': 'tot', 'rating': 'orc.APHT', 'windWeights': {'8': 25, '12': 75}}"));
    }

    @Test
    void aBoatsFormShowsTheRatingThatARaceKeptAndLeavesAnotherMeasurersFigures() {
        open("kept", """
                {'classes': [{'id': 'irc', 'name': 'IRC', 'scoring': {'method': 'tot'}}],
                 'boats': [{'id': 'auk', 'name': 'Auk', 'ratings': {'tot': 1.05, 'npv': {'LOA': 9},
                            'orc': {'APHD': 612.5, 'YachtName': 'Puffin', 'SailNo': 'EST 7'}}}],
                 'races': [{'id': 'r1', 'name': 'Race 1', 'results': [{'boat': 'auk', 'elapsedSeconds': 3600, 'ratings': {'tot': 1.02}}]}]}""");
        assertThat(page.locator(".entries")).containsText("Certificate of Puffin · EST 7");
        button("Auk").click();
        assertThat(page.locator(".kept-ratings")).containsText("Race 1: TCC 1.02");
        choose("from", "Race 1");
        page.locator(".entries button.primary").click();
        assertThat(page.locator("[name=from]")).hasCount(0);
        Assertions.assertThat(stored("/races/0/results/0").has("ratings")).isFalse();

        button("Auk").click();
        button("Her measurements for NPV-2008").click();
        page.locator(".measuring details:has([name=P])").evaluate("(part) => { part.open = true; }");
        page.locator(".measuring [name=P]").fill("11,2");
        anotherOfficer("{'action': 'change-boat', 'boat': 'auk', 'ratings': {'npv': {'LOA': 9.5}}}");
        page.locator(".measuring button.primary").click();
        assertThat(page.locator(".measuring")).hasCount(0);
        Assertions.assertThat(stored("/boats/0/ratings/npv")).isEqualTo(json("{'LOA': 9.5, 'P': 11.2}"));
    }
}
