package org.telltale.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** What holds for the routes of all the roles together. */
class ApiIT extends OneServer {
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
