package org.telltale.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.EnumSet;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.telltale.cli.Run;
import org.telltale.log.kafka.Brokers;
import org.telltale.testing.Api;

/** Real servers in this process, on loopback. */
final class Servers {
    private Servers() {}

    static Server start(Path data, int port, Server.Outside outside) throws Exception {
        return start(data, new Server.Settings("127.0.0.1", port, null, EnumSet.allOf(Role.class), null, outside));
    }

    static Server start(Path data, String kafka, Role... roles) throws Exception {
        return start(
                data, new Server.Settings("127.0.0.1", 0, Brokers.at(kafka), Set.of(roles), null, Server.Outside.NONE));
    }

    private static Server start(Path data, Server.Settings settings) throws Exception {
        Server server = new Server();
        server.start(settings, () -> DataFolder.at(data));
        return server;
    }

    static Api apiOf(Server server) {
        return new Api(server.address(), server.token());
    }

    static JsonNode scoredFromItsRecording(Api api, String regattaPath, Instant at, Path scratch) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "recording");
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(
                api.get(regattaPath + "/recording").ok().response().body()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Files.copy(zip, folder.resolve(entry.getName()));
            }
        }
        return Run.of("score", folder, "--at", at, "--format", "json").json();
    }
}
