package org.telltale.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.telltale.testing.Api.harbourRace;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.telltale.cli.Run;
import org.telltale.testing.Api;

/** One server with its real broker for a class of tests, and a regatta for each test. */
abstract class OneServer {
    static final Path RECORDING = Run.EXAMPLES.resolve("recording");

    @TempDir
    static Path data;

    static Server server;
    static Api committee;
    static Api anyone;

    @BeforeAll
    static void start() throws Exception {
        server = Servers.start(data, 0, Server.Outside.NONE);
        committee = Servers.apiOf(server);
        anyone = committee.withToken(null);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    static String create(String id) throws IOException {
        assertThat(committee.send("PUT", "/api/regattas/" + id, harbourRace(id)).status())
                .isEqualTo(201);
        return "/api/regattas/" + id;
    }

    static JsonNode row(JsonNode standings, String boat) {
        return standings
                .at("/races/0/rows")
                .valueStream()
                .filter(row -> row.get("boat").asText().equals(boat))
                .findFirst()
                .orElseThrow();
    }
}
