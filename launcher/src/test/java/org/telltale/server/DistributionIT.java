package org.telltale.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.telltale.testing.Api.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.telltale.testing.Api;

/** The archive that {@code mvn package} makes, run as a user would, outside the checkout. */
@Tag("long")
class DistributionIT {
    @TempDir
    Path folder;

    @Test
    void theDemoRacesInASmallHeapAndLeavesNothingBehind() throws Exception {
        Path home = Files.createDirectory(folder.resolve("yacht club"));
        Path scratch = Files.createDirectory(folder.resolve("tmp"));
        Path output = folder.resolve("output");
        assertThat(new ProcessBuilder("tar", "xzf", System.getProperty("telltale.archive"), "--strip-components=1")
                        .directory(home.toFile())
                        .start()
                        .waitFor())
                .isZero();
        ProcessBuilder command = new ProcessBuilder(home.resolve("bin/telltale").toString(), "demo", "--port", "0")
                .directory(scratch.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        command.environment()
                .putAll(Map.of(
                        "JAVA_OPTS",
                        "-Xmx256m -Djava.io.tmpdir=" + scratch,
                        "TELLTALE_DATA",
                        scratch.resolve("mine").toString()));
        Process demo = command.start();
        try {
            eventually(() -> assertThat(Files.readString(output)).contains("Committee:"));
            Matcher link =
                    Pattern.compile("Spectators: (http://[^/]+)/regattas/demo").matcher(Files.readString(output));
            assertThat(link.find()).isTrue();
            Api.Spectator spectator = new Api(URI.create(link.group(1)), null).watch("/api/regattas/demo");
            Set<String> orders = new HashSet<>();
            eventually(() -> {
                JsonNode board = spectator.board;
                assertThat(board.at("/regatta/boats")).hasSize(24);
                assertThat(board.at("/races/r1/b/status").asText()).isEqualTo("finished");
                assertThat(board.at("/races/r2/a/status").asText()).isEqualTo("racing");
                orders.add(board.at("/races/r2/a/rows")
                        .valueStream()
                        .map(row -> row.get("order"))
                        .toList()
                        .toString());
                assertThat(orders).hasSizeGreaterThan(1);
                assertThat(board.at("/races/r2/a/rows"))
                        .anyMatch(row -> !row.get("atMarks").isEmpty());
            });
            String token = Files.readString(output).replaceFirst("(?s).*#token=(\\w+).*", "$1");
            ProcessBuilder replay = new ProcessBuilder(
                            home.resolve("bin/telltale").toString(),
                            "replay",
                            home.resolve("examples/recording").toString(),
                            "--speed",
                            "1500",
                            "--to",
                            link.group(1))
                    .redirectErrorStream(true);
            replay.environment().putAll(Map.of("TELLTALE_TOKEN", token, "JAVA_OPTS", "-Dtelltale.terminal=true"));
            assertThat(new String(replay.start().getInputStream().readAllBytes(), UTF_8))
                    .containsPattern("Replay +\\d+% \\[")
                    .contains("The replay has finished.");
        } finally {
            demo.destroy();
            assertThat(demo.waitFor(60, TimeUnit.SECONDS)).isTrue();
        }
        assertThat(Files.readString(output)).hasLineCount(3);
        assertThat(scratch).isEmptyDirectory();
    }
}
