package org.telltale.leaderboard.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.telltale.testing.Api.harbourRace;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.telltale.leaderboard.WebFixture;

/** What holds for every route that reads: tokens, keys and problem documents. */
class WebRoutesTest extends WebFixture {
    @ParameterizedTest
    @ValueSource(strings = {"/fixes", "/recording", "/devices"})
    void exportsAndTheDevicesNeedTheToken(String path) {
        anyone.get("/api/regattas/any" + path).isProblem(401, "send the committee's token");
        committee.withToken("guess").get("/api/regattas/any" + path).isProblem(401, "not the committee's token");
    }

    @Test
    void onlyTheCommitteeSeesTheKeys() throws IOException {
        String regatta = store(harbourRace("keyed"));
        assertThat(committee.get(regatta).json()).isEqualTo(harbourRace("keyed"));
        assertThat(anyone.get(regatta).text()).contains("MADE-UP-1").doesNotContain("key-keyed");
    }

    @Test
    void aRegattaComesWithTheVersionThatAnEditorSendsBack() throws IOException {
        store(harbourRace("tagged"));
        String regatta = store(harbourRace("tagged"));
        assertThat(anyone.get(regatta).header("ETag")).isEqualTo("\"1\"");
    }

    @Test
    void badInputIsAProblemDocument() throws IOException {
        String regatta = store(harbourRace("strict"));
        anyone.get("/api/regattas/absent/standings").isProblem(404, "no regatta \"absent\"");
        anyone.get(regatta + "/standings?at=noon").isProblem(400, "at: \"noon\"");
        anyone.get(regatta + "/live").isProblem(400, "WebSocket");
        anyone.get("/nowhere").isProblem(404, "nothing at this address");
    }
}
