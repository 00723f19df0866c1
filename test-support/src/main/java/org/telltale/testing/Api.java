package org.telltale.testing;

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
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.zip.ZipInputStream;
import org.awaitility.core.ThrowingRunnable;
import org.jspecify.annotations.Nullable;
import org.telltale.notation.Json;

/** A test's way into a server on loopback. */
public record Api(URI address, @Nullable String token, HttpClient http) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public Api(URI address, @Nullable String token) {
        this(address, token, HTTP);
    }

    public record Answer(int status, HttpResponse<byte[]> response) {
        public String text() {
            return new String(response.body(), UTF_8);
        }

        public JsonNode json() {
            return Json.parse(response.body());
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        public Answer ok() {
            assertThat(status).as(this::text).isBetween(200, 299);
            return this;
        }

        public void isProblem(int expected, String detail) {
            assertThat(status).as(this::text).isEqualTo(expected);
            assertThat(header("Content-Type")).isEqualTo("application/problem+json");
            assertThat(json().get("detail").asText()).contains(detail);
        }
    }

    /** Keeps the board as a client would, from the snapshot and the changes. */
    public static final class Spectator implements WebSocket.Listener {
        public final List<String> types = new CopyOnWriteArrayList<>();
        private final StringBuilder parts = new StringBuilder();
        public volatile JsonNode board = Json.object();
        public volatile boolean closed;
        public volatile Consumer<JsonNode> onBoard = shown -> {};

        @Override
        public @Nullable CompletionStage<?> onClose(WebSocket socket, int status, String reason) {
            closed = true;
            return null;
        }

        @Override
        public void onError(WebSocket socket, Throwable error) {
            closed = true;
        }

        @Override
        public @Nullable CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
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
        public void assertShows(JsonNode standings) {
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

    /** The example recording's regatta under another id, with a key for its first boat. */
    public static ObjectNode harbourRace(String id) throws IOException {
        ObjectNode file = (ObjectNode) Json.parse(example("regatta.json").getBytes(UTF_8));
        file.withObject("/boats/0").putArray("trackers").add("key-" + id);
        return file.put("id", id);
    }

    public static String example(String name) throws IOException {
        return Files.readString(Path.of("..", "examples", "recording", name));
    }

    /** Stores the whole example recording, and returns its address in the API. */
    public String sailHarbourRace(ObjectNode file) throws IOException {
        String path = "/api/regattas/" + file.get("id").asText();
        send("PUT", path, file).ok();
        send("POST", path + "/fixes", example("fixes.csv")).ok();
        send("POST", path + "/wind", example("wind.csv")).ok();
        return path;
    }

    /** The rows of its recording's wind.csv. */
    public List<String> wind(String regattaPath) {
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

    public Api withToken(@Nullable String other) {
        return new Api(address, other);
    }

    public Answer get(String path) {
        return send("GET", path, "");
    }

    public Answer send(String method, String path, Object body, String... headers) {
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

    public Spectator watch(String regattaPath) {
        return watch(regattaPath, HTTP.newWebSocketBuilder());
    }

    public Spectator watchAsCommittee(String regattaPath) {
        return watch(regattaPath, HTTP.newWebSocketBuilder().header("Authorization", "Bearer " + token));
    }

    private Spectator watch(String regattaPath, WebSocket.Builder socket) {
        Spectator spectator = new Spectator();
        socket.buildAsync(URI.create(address.toString().replace("http", "ws") + regattaPath + "/live"), spectator)
                .join();
        return spectator;
    }

    /** The sum of a metric's values, whatever their labels. */
    public double metric(String name) {
        return get("/metrics")
                .ok()
                .text()
                .lines()
                .filter(line -> line.startsWith(name + " ") || line.startsWith(name + "{"))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .reduce(Double::sum)
                .orElseThrow();
    }

    public static void eventually(ThrowingRunnable assertion) {
        await().atMost(Duration.ofSeconds(40))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .untilAsserted(assertion);
    }
}
