package org.telltale.server;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.telltale.testing.Api.eventually;
import static org.telltale.testing.Api.harbourRace;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.options.Geolocation;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.telltale.testing.Api;

/** A phone as a tracker, and the committee's page for the trackers. */
@Tag("long")
class TrackerPageIT extends InChromium {
    private final Api api = Servers.apiOf(server);

    private void moveTo(double lat) {
        // The page takes one fix a second.
        page.waitForTimeout(1000);
        phone.setGeolocation(new Geolocation(lat, 24.9).setAccuracy(6));
    }

    private List<String> latitudes(String regatta) {
        return api.get(regatta + "/fixes")
                .text()
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1)[2])
                .distinct()
                .toList();
    }

    private void assertQueuedOffline(double lat) {
        moveTo(lat);
        page.waitForFunction(
                "(lat) => Object.values(localStorage).some((fix) => fix.includes(lat))", "\"latitude\":" + lat);
        assertThat(page.locator(".state")).containsText("out of coverage");
    }

    @Test
    void fixesOutliveASpellOfflineAndAReloadInIt() throws Exception {
        api.send("PUT", "/api/regattas/offline", harbourRace("offline")).ok();
        phone.grantPermissions(List.of("geolocation"));
        moveTo(60.1001);
        page.navigate("/tracker#key=key-offline");
        page.getByText("Start tracking").click();
        assertThat(page.locator(".tracking"))
                .containsText(Pattern.compile("The server has your position.*Accuracy6.m"));
        eventually(() -> Assertions.assertThat(page.evaluate("caches.match('/assets/tracker/page.js').then(Boolean)"))
                .isEqualTo(true));
        assertFitsThePhone();

        int port = server.address().getPort();
        server.close();
        phone.setOffline(true);
        assertQueuedOffline(60.1002);
        page.reload();
        assertQueuedOffline(60.1003);
        assertThat(page.locator(".queued")).not().hasText(Pattern.compile("^[01]$"));
        server = Servers.start(data, port, Server.Outside.NONE);
        phone.setOffline(false);
        assertThat(page.locator(".queued")).hasText("0");
        Assertions.assertThat(latitudes("/api/regattas/offline")).containsExactly("60.1001", "60.1002", "60.1003");
    }

    @Test
    void itKeepsTheScreenOnOnlyWhileItTracks() throws IOException {
        api.send("PUT", "/api/regattas/awake", harbourRace("awake")).ok();
        phone.grantPermissions(List.of("geolocation"));
        // A browser with no screen grants no lock.
        page.addInitScript(
                "navigator.wakeLock.request = async () => (window.lock = {released: false, release() { this.released = true; }})");
        page.navigate("/track/osmand?id=key-awake&accuracy=highest");
        assertThat(page.getByText("Set up Traccar Client"))
                .hasAttribute("href", Pattern.compile("^org.traccar.client:.*id=key-awake"));
        page.getByText("Start tracking").click();
        assertThat(page.locator(".tracking")).containsText("The screen stays on");
        page.getByText("Stop tracking").click();
        Assertions.assertThat(page.evaluate("lock.released")).isEqualTo(true);
    }

    @Test
    void itSaysWhenTheBrowserWithholdsThePositionOrTheKeyIsWrong() throws IOException {
        api.send("PUT", "/api/regattas/withheld", harbourRace("withheld")).ok();
        phone.grantPermissions(List.of());
        page.navigate("/tracker#key=mistyped");
        assertThat(page.locator("form")).containsText("does not know this key");
        page.locator("input[name=key]").fill("key-withheld");
        page.getByText("Use this key").click();
        page.locator(".owner").waitFor();
        page.getByText("Start tracking").click();
        assertThat(page.locator(".state")).containsText(Pattern.compile("withholds the position.*Allow location"));
        page.navigate("http://" + INSECURE_HOST + ":" + server.address().getPort() + "/tracker#key=key-withheld");
        assertThat(page.locator(".state")).containsText(Pattern.compile("withholds the position.*https"));
        assertThat(page.getByText("Set up OwnTracks")).isVisible();
    }

    @Test
    void theCommitteeIssuesCodesAllowsHerPlaceAndRevokesAKey() throws IOException {
        ObjectNode file = harbourRace("enrolled");
        file.withObject("/boats/0").put("name", MARKUP);
        String regatta = api.sailHarbourRace(file);
        api.send("PUT", regatta + "/clock", "{\"time\": \"2026-06-13T12:15:00\"}")
                .ok();
        page.navigate("/tracker#key=key-enrolled");
        assertThat(page.locator(".owner")).hasText(MARKUP);
        assertThat(page.locator(".standing")).hasCount(0);

        signIn("/regattas/enrolled/trackers");
        page.getByText("Issue keys").click();
        int owners = file.get("boats").size()
                + file.get("marks").size()
                + file.get("windSensors").size();
        assertThat(page.locator(".items li")).hasCount(owners);
        page.waitForResponse(
                answer -> answer.request().method().equals("PUT"),
                () -> page.getByLabel("Show each boat her place").check());
        page.getByText("Codes").click();
        assertThat(page.locator(".codes img")).hasCount(owners);
        assertThat(page.locator(".warning")).containsText("only this computer can reach");
        assertFitsThePhone();
        page.getByText("Logs and wind").click();
        page.getByLabel("Speed, knots").fill("11.5");
        page.getByLabel("From, degrees true").fill("225");
        page.getByText("Store the wind").click();
        assertThat(page.getByText("is stored")).isVisible();
        Assertions.assertThat(api.wind(regatta)).anyMatch(row -> row.matches("hand,.*,11.5,225"));

        page.navigate("/tracker");
        assertThat(page.locator(".standing"))
                .containsText(Pattern.compile("Projected place\\d of 5.*the lead, finish by"));
        page.navigate("/regattas/enrolled/trackers");
        page.getByLabel("Change the tracker of " + MARKUP).click();
        assertFitsThePhone();
        page.onceDialog(Dialog::accept);
        page.getByText("Revoke").click();
        assertThat(page.locator(".items li").first()).containsText("Revoked");
        page.navigate("/tracker");
        assertThat(page.locator("form")).containsText("This key has been revoked");
    }
}
