package org.telltale.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.awaitility.core.ThrowingRunnable;
import org.telltale.cli.Run;
import org.telltale.log.kafka.Brokers;
import org.telltale.notation.Json;

/** A test's way into a server on loopback. */
record Api(URI address, String token, HttpClient http) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    Api(URI address, String token) {
        this(address, token, HTTP);
    }

    record Answer(int status, HttpResponse<byte[]> response) {
        String text() {
            return new String(response.body(), UTF_8);
        }

        JsonNode json() {
            return Json.parse(response.body());
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        Answer ok() {
            assertThat(status).as(this::text).isBetween(200, 299);
            return this;
        }

        void isProblem(int expected, String detail) {
            assertThat(status).as(this::text).isEqualTo(expected);
            assertThat(header("Content-Type")).isEqualTo("application/problem+json");
            assertThat(json().get("detail").asText()).contains(detail);
        }
    }

    /** Keeps the board as a client would, from the snapshot and the changes. */
    static final class Spectator implements WebSocket.Listener {
        final List<String> types = new CopyOnWriteArrayList<>();
        final StringBuilder parts = new StringBuilder();
        volatile JsonNode board = Json.object();
        volatile boolean closed;
        volatile Consumer<JsonNode> onBoard = shown -> {};

        @Override
        public CompletionStage<?> onClose(WebSocket socket, int status, String reason) {
            closed = true;
            return null;
        }

        @Override
        public void onError(WebSocket socket, Throwable error) {
            closed = true;
        }

        @Override
        public CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
            parts.append(part);
            if (last) {
                JsonNode message = Json.parse(parts.toString().getBytes(UTF_8));
                parts.setLength(0);
                board = message.has("board") ? message.get("board") : patched(board.deepCopy(), message.path("patch"));
                onBoard.accept(board);
                types.add(message.get("type").asText());
            }
            socket.request(1);
            return null;
        }

        /** The board has every row of these standings, in their order. */
        void assertShows(JsonNode standings) {
            JsonNode shown = board;
            for (JsonNode race : standings.get("races")) {
                JsonNode rows = shown.path("races")
                        .path(race.get("id").asText())
                        .path(race.get("class").asText())
                        .path("rows");
                assertThat(rows.size()).isEqualTo(race.get("rows").size());
                for (int order = 0; order < rows.size(); order++) {
                    JsonNode row = race.get("rows").get(order);
                    assertThat(rows.path(row.get("boat").asText()))
                            .isEqualTo(patched(Json.object().put("order", order), row));
                }
            }
            standings
                    .get("series")
                    .forEach(series -> assertThat(shown.path("series")
                                    .path(series.get("class").asText()))
                            .isEqualTo(series));
            assertThat(shown.path("alerts")).isEqualTo(standings.get("alerts"));
        }

        private static JsonNode patched(ObjectNode target, JsonNode patch) {
            for (Map.Entry<String, JsonNode> member : patch.properties()) {
                JsonNode value = member.getValue();
                if (value.isNull()) {
                    target.remove(member.getKey());
                } else {
                    target.set(
                            member.getKey(),
                            value.isObject() ? patched(target.withObjectProperty(member.getKey()), value) : value);
                }
            }
            return target;
        }
    }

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

    static Api of(Server server) {
        return new Api(server.address(), server.token());
    }

    /** The example recording's regatta under another id, with a key for its first boat. */
    static ObjectNode harbourRace(String id) throws IOException {
        ObjectNode file = (ObjectNode) Json.parse(example("regatta.json").getBytes(UTF_8));
        file.withObject("/boats/0").putArray("trackers").add("key-" + id);
        return file.put("id", id);
    }

    static String example(String name) throws IOException {
        return Files.readString(Run.EXAMPLES.resolve("recording").resolve(name));
    }

    /** Stores the whole example recording, and returns its address in the API. */
    String sailHarbourRace(ObjectNode file) throws IOException {
        String path = "/api/regattas/" + file.get("id").asText();
        send("PUT", path, file).ok();
        send("POST", path + "/fixes", example("fixes.csv")).ok();
        send("POST", path + "/wind", example("wind.csv")).ok();
        return path;
    }

    /** The rows of its recording's wind.csv. */
    List<String> wind(String regattaPath) {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(
                get(regattaPath + "/recording").ok().response.body()))) {
            while (!zip.getNextEntry().getName().equals("wind.csv")) {
                zip.closeEntry();
            }
            return new String(zip.readAllBytes(), UTF_8).lines().skip(1).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    JsonNode scoredFromItsRecording(String regattaPath, Instant at, Path scratch) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "recording");
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(
                get(regattaPath + "/recording").ok().response.body()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Files.copy(zip, folder.resolve(entry.getName()));
            }
        }
        return Run.of("score", folder, "--at", at, "--format", "json").json();
    }

    Api withToken(String other) {
        return new Api(address, other);
    }

    Answer get(String path) {
        return send("GET", path, "");
    }

    Answer send(String method, String path, Object body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(address.resolve(path))
                .timeout(Duration.ofSeconds(40))
                .method(method, HttpRequest.BodyPublishers.ofString(body.toString()));
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        if (headers.length > 0) {
            request.headers(headers);
        }
        HttpResponse<byte[]> response = http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .join();
        return new Answer(response.statusCode(), response);
    }

    Spectator watch(String regattaPath) {
        return watch(regattaPath, HTTP.newWebSocketBuilder());
    }

    Spectator watchAsCommittee(String regattaPath) {
        return watch(regattaPath, HTTP.newWebSocketBuilder().header("Authorization", "Bearer " + token));
    }

    private Spectator watch(String regattaPath, WebSocket.Builder socket) {
        Spectator spectator = new Spectator();
        socket.buildAsync(URI.create(address.toString().replace("http", "ws") + regattaPath + "/live"), spectator)
                .join();
        return spectator;
    }

    /** The sum of a metric's values, whatever their labels. */
    double metric(String name) {
        return get("/metrics")
                .ok()
                .text()
                .lines()
                .filter(line -> line.startsWith(name + " ") || line.startsWith(name + "{"))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .reduce(Double::sum)
                .orElseThrow();
    }

    static void eventually(ThrowingRunnable assertion) {
        await().atMost(Duration.ofSeconds(40))
                .pollInterval(Duration.ofMillis(50))
                .untilAsserted(assertion);
    }
}
