package org.telltale.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.telltale.testing.Api.harbourRace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.telltale.cli.Run;
import org.telltale.testing.Api;

/** One server with its real broker for all the classes that extend this. Each test has a regatta with an id of its own. */
abstract class OneServer {
    static final Path RECORDING = Run.EXAMPLES.resolve("recording");

    static Server server;
    static Api committee;
    static Api anyone;

    /** It stops with the JVM, because Failsafe gives each class a JUnit session of its own. */
    @BeforeAll
    static void start() throws Exception {
        if (server == null) {
            Server shared = new Server();
            Runtime.getRuntime().addShutdownHook(new Thread(shared::close));
            Server.Outside behindProxy = new Server.Outside(null, null, List.of(), null, new Server.Crowd(1000, true));
            shared.start(
                    new Server.Settings("127.0.0.1", 0, null, EnumSet.allOf(Role.class), null, behindProxy),
                    DataFolder::temporary);
            server = shared;
            committee = Servers.apiOf(shared);
            anyone = committee.withToken(null);
        }
    }

    static String create(String id) throws IOException {
        assertThat(committee.send("PUT", "/api/regattas/" + id, harbourRace(id)).status())
                .isEqualTo(201);
        return "/api/regattas/" + id;
    }
}
