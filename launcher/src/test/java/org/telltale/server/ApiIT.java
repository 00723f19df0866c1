package org.telltale.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.telltale.testing.Api.harbourRace;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What holds for every route: tokens, problem documents and the OpenAPI document. */
class ApiIT extends OneServer {
    @ParameterizedTest
    @CsvSource({
        "PUT, ''",
        "POST, /fixes",
        "POST, /wind",
        "POST, /races/r1/results",
        "PUT, /clock",
        "DELETE, /clock",
        "GET, /fixes",
        "GET, /recording"
    })
    void writesAndExportsNeedTheToken(String method, String path) {
        anyone.send(method, "/api/regattas/any" + path, "").isProblem(401, "send the committee's token");
        committee
                .withToken("guess")
                .send(method, "/api/regattas/any" + path, "")
                .isProblem(401, "not the committee's token");
    }

    @Test
    void onlyTheCommitteeSeesTheKeys() throws IOException {
        String regatta = create("keyed");
        assertThat(committee.get(regatta).json()).isEqualTo(harbourRace("keyed"));
        assertThat(anyone.get(regatta).text()).contains("MADE-UP-1").doesNotContain("key-keyed");
    }

    @Test
    void badInputIsAProblemDocumentAndChangesNothing() throws IOException {
        String regatta = create("strict");
        String version = anyone.get(regatta).header("ETag");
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
        anyone.get("/api/regattas/absent/standings").isProblem(404, "no regatta \"absent\"");
        anyone.get(regatta + "/standings?at=noon").isProblem(400, "at: \"noon\"");
        anyone.get(regatta + "/live").isProblem(400, "WebSocket");
        anyone.get("/nowhere").isProblem(404, "nothing at this address");
        committee.send("PATCH", regatta, "").isProblem(405, "PATCH");
        assertThat(anyone.get(regatta).header("ETag")).isEqualTo(version);
        assertThat(committee.get(regatta + "/fixes").text()).hasLineCount(1);
    }

    @Test
    void anUptimeMonitorMayAskForTheHeadAlone() {
        assertThat(anyone.send("HEAD", "/health/ready", "").ok().text()).isEmpty();
    }

    @Test
    void everyRouteInTheOpenApiDocumentIsServed() throws IOException {
        String token = committee
                .send("POST", create("described") + "/tokens", "{\"name\": \"Jury\"}")
                .json()
                .get("id")
                .asText();
        List<String> tried = new ArrayList<>();
        String path = "";
        for (String line : anyone.get("/api/openapi.yaml").ok().text().lines().toList()) {
            if (line.matches("  /.*:")) {
                path = line.strip()
                        .replace(":", "")
                        .replace("{id}", "described")
                        .replace("{race}", "r1")
                        .replace("{boat}", "ember")
                        .replace(
                                "{version}",
                                committee
                                        .get("/api/regattas/described/history")
                                        .json()
                                        .at("/0/version")
                                        .asText())
                        .replace("{key}", "key-described")
                        .replace("{token}", token)
                        .replace(
                                "{device}",
                                committee
                                        .get("/api/regattas/described/devices")
                                        .json()
                                        .at("/devices/0/device")
                                        .asText());
            } else if (line.matches("    (get|put|post|delete):")) {
                String method = line.strip().replace(":", "").toUpperCase(Locale.ROOT);
                tried.add(method + " " + path);
                boolean deletes = (method + path).equals("DELETE/api/regattas/described");
                assertThat(committee
                                .send(method, deletes ? create("doomed") : path, "")
                                .status())
                        .as(method + " " + path)
                        .isIn(200, 204, 400);
            }
        }
        assertThat(tried).contains("GET /health/ready", "POST /api/regattas/described/wind");
    }
}
