package org.telltale.leaderboard.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.telltale.testing.Api.eventually;
import static org.telltale.testing.Api.harbourRace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.telltale.edits.Change;
import org.telltale.leaderboard.WebFixture;
import org.telltale.log.committee.Decision;
import org.telltale.notation.Json;
import org.telltale.testing.Api;

/** What the public sees of a regatta that is delayed or unlisted. */
class PrivacyTest extends WebFixture {
    @Test
    void aDelayHoldsBackEveryPublicViewAndNotTheCommittees() throws IOException {
        ObjectNode file = harbourRace("delayed");
        file.putObject("privacy").put("delayMinutes", 30);
        String regatta = sailHarbourRace(file);
        enterResult("delayed", "{\"boat\": \"ember\", \"finish\": \"2026-06-13T12:39:00\"}");
        setClock("delayed", "2026-06-13T12:45:00");
        JsonNode then =
                committee.get(regatta + "/standings?at=2026-06-13T12:15:00").json();
        JsonNode now = committee.get(regatta + "/standings").json();
        assertThat(List.of(then, now))
                .extracting(each -> each.at("/races/0/status").asText())
                .containsExactly("racing", "finished");

        Api.Spectator spectator = anyone.watch(regatta);
        Api.Spectator console = committee.watchAsCommittee(regatta);
        eventually(() -> spectator.assertShows(then));
        eventually(() -> console.assertShows(now));
        for (String at : List.of("", "at=2026-06-13T12:44:00")) {
            assertThat(anyone.get(regatta + "/standings?" + at).json()).isEqualTo(then);
            for (String read : List.of("board", "tracks", "story", "methods", "study")) {
                String address = "/regattas/delayed/" + read + ".json?race=r1&class=orc&boat=ember&";
                assertThat(anyone.get(address + at).ok().text())
                        .isEqualTo(
                                anyone.get(address + "at=2026-06-13T12:15:00").text());
            }
        }
        assertThat(anyone.get(regatta).text() + anyone.get(regatta + "/working").text())
                .doesNotContain("12:39:00");

        decide(
                "delayed",
                new Decision.Edited(List.of(
                        new Change(List.of("privacy"), null, Json.object().nullNode(), -1))));
        eventually(() -> spectator.assertShows(now));
    }

    @Test
    void anUnlistedRegattaIsFoundOnlyByItsAddress() throws IOException {
        ObjectNode file = harbourRace("quiet");
        file.putObject("privacy").put("unlisted", true);
        String regatta = sailHarbourRace(file);
        eventually(() -> assertThat(committee.get("/api/regattas").json().findValuesAsText("id"))
                .contains("quiet"));
        assertThat(anyone.get("/api/regattas").text()).doesNotContain("quiet");
        anyone.get(regatta + "/standings").ok();
    }
}
