package org.telltale.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.telltale.testing.Api.harbourRace;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What holds for every route that writes: tokens and problem documents. */
class IngestRoutesTest extends IngestFixture {
    @ParameterizedTest
    @CsvSource({"PUT, ''", "POST, /fixes", "POST, /wind", "POST, /races/r1/results", "PUT, /clock", "DELETE, /clock"})
    void writesNeedTheToken(String method, String path) {
        anyone.send(method, "/api/regattas/any" + path, "").isProblem(401, "send the committee's token");
        committee
                .withToken("guess")
                .send(method, "/api/regattas/any" + path, "")
                .isProblem(401, "not the committee's token");
    }

    @Test
    void badInputIsAProblemDocumentAndChangesNothing() throws IOException {
        String regatta = createHarbourRace("strict");
        String version = stored(regatta).entityTag();
        committee.send("PUT", regatta, "{\"boats\": [{}]}").isProblem(400, "boats[0].id: is missing");
        committee.send("PUT", regatta, harbourRace("other")).isProblem(400, "the file says \"other\"");
        committee
                .send("POST", regatta + "/fixes", "id,time,lat,lon\nember,1781352005,60,24\nember,1781352006,x,24")
                .isProblem(400, "line 3, column lat");
        committee
                .send(
                        "POST",
                        regatta + "/races/r1/results",
                        "[{\"boat\": \"ember\", \"place\": 1}, {\"boat\": \"x\", \"place\": 2}]")
                .isProblem(400, "[1].boat");
        committee.send("POST", regatta + "/races/r9/results", "{}").isProblem(404, "no race \"r9\"");
        committee.send("POST", "/api/regattas/absent/wind", "[]").isProblem(404, "no regatta \"absent\"");
        committee.send("PATCH", regatta, "").isProblem(405, "PATCH");
        assertThat(stored(regatta).entityTag()).isEqualTo(version);
        assertThat(fixes(regatta)).isEmpty();
    }
}
