package org.telltale.replay;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import org.telltale.devices.Whose;
import org.telltale.imports.Imports;
import org.telltale.notation.Json;
import org.telltale.recording.RecordingFolder;
import org.telltale.recording.TelemetryTable;
import org.telltale.regatta.BadInput;
import org.telltale.regatta.Regatta;
import org.telltale.regattafile.RegattaFile;
import org.telltale.telemetry.Telemetry;

/** Writes one regatta to a server through its public API. */
public final class ServerClient {
    private static final Duration TIMEOUT = Duration.ofSeconds(30);
    private static final int ROWS_PER_REQUEST = 100_000;

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(TIMEOUT)
            .build();
    private final String server;
    private final String token;
    private final String regattaId;
    private final String api;

    public ServerClient(URI server, String token, String regattaId) {
        this.server = server.toString().replaceFirst("/+$", "");
        this.token = token;
        this.regattaId = regattaId;
        api = "/api/regattas/" + encode(regattaId);
    }

    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    public String leaderboard() {
        return server + "/regattas/" + encode(regattaId);
    }

    /** Never replaces a regatta: the same one may be played again, and another with its id is refused. */
    public void create(RegattaFile file) {
        HttpResponse<byte[]> answer =
                answer(send(request("PUT", api, Json.bytes(file.document())).header("If-None-Match", "*")));
        if (answer.statusCode() != 412) {
            require(answer);
        } else if (!Json.parse(call("GET", api, new byte[0])).equals(Json.parse(Json.bytes(file.document())))) {
            throw new BadInput(
                    server,
                    "it already has a different regatta with the id " + BadInput.quote(regattaId)
                            + ". Give the recording another id");
        }
    }

    /**
     * Sends any file that the server can read, and returns its answer.
     *
     * @param more the import's other parameters, such as {@code preview}
     */
    public JsonNode upload(byte[] file, Imports.Options options, Map<String, Object> more) {
        Map<String, @Nullable Object> parameters = new LinkedHashMap<>();
        parameters.put("encoding", options.encoding());
        parameters.put("method", options.method());
        parameters.put("race", options.race());
        parameters.put("timeZone", options.timeZone());
        parameters.put("rescore", options.rescore());
        parameters.putAll(more);
        HttpResponse<byte[]> answer = answer(send(request("POST", api + "/import" + query(parameters), file)));
        if (answer.statusCode() == 409
                && Json.parse(answer.body()).path("question").asBoolean()) {
            throw new BadInput(Json.parse(answer.body()).path("detail").asText().replaceFirst("\\.$", "")
                    + ". If that is right, add --confirm");
        }
        return receipt(require(answer));
    }

    /** An older server stores what it is asked only to preview, so its description of its API is read first. */
    public void requirePreviews() {
        if (!new String(call("GET", "/api/openapi.yaml", new byte[0]), UTF_8).contains("name: preview")) {
            throw new BadInput(server, "this server is too old to preview an import");
        }
    }

    public boolean exists() {
        HttpResponse<byte[]> answer = answer(send(request("GET", api, new byte[0])));
        return answer.statusCode() == 200;
    }

    /** Sends a GPX or NMEA file, and returns its warnings. */
    public List<String> uploadLog(byte[] log, String fileName) {
        Regatta regatta =
                RegattaFile.stored(Json.parse(call("GET", api, new byte[0]))).regatta();
        Whose whose = RecordingFolder.whoseLog(fileName, regatta);
        Map<String, @Nullable Object> parameters = new LinkedHashMap<>();
        parameters.put("position", whose.position());
        parameters.put("wind", whose.wind());
        parameters.put("date", RecordingFolder.dateOfLog(fileName));
        return warnings(call("POST", api + "/logs" + query(parameters), log));
    }

    /** Sends a JSON list of instruments' dispatches, and returns its warnings. */
    public List<String> forward(JsonNode dispatches) {
        return warnings(call("POST", api + "/readings", Json.bytes(dispatches)));
    }

    private static String query(Map<String, @Nullable Object> parameters) {
        StringJoiner query = new StringJoiner("&", "?", "");
        parameters.forEach((name, value) -> {
            if (value != null) {
                query.add(name + "=" + encode(value.toString()));
            }
        });
        return query.toString();
    }

    private List<String> warnings(byte[] answer) {
        return receipt(answer)
                .get("warnings")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    /** An answer that is not Telltale's, such as a marina's login page, is no receipt. */
    private JsonNode receipt(byte[] answer) {
        try {
            JsonNode receipt = Json.parse(answer);
            receipt.required("warnings");
            return receipt;
        } catch (BadInput | IllegalArgumentException e) {
            throw new BadInput(server, "something other than Telltale answers there");
        }
    }

    public void post(List<Telemetry> rows) {
        for (TelemetryTable table : TelemetryTable.values()) {
            List<Telemetry> its = rows.stream().filter(table::holds).toList();
            for (int from = 0; from < its.size(); from += ROWS_PER_REQUEST) {
                ByteArrayOutputStream csv = new ByteArrayOutputStream();
                try {
                    table.writeCsv(its.stream().skip(from).limit(ROWS_PER_REQUEST), true, csv);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                call("POST", api + (table == TelemetryTable.FIXES ? "/fixes" : "/wind"), csv.toByteArray());
            }
        }
    }

    /** Sends each fix as its own tracker would. */
    public void report(List<Telemetry.Fix> fixes, Map<String, String> keys) {
        List<CompletableFuture<HttpResponse<byte[]>>> sent = fixes.stream()
                .map(fix -> send(HttpRequest.newBuilder(URI.create(
                        server + "/track/osmand?id=" + keys.get(fix.id()) + "&timestamp=" + fix.timeMs() + "&lat="
                                + BigDecimal.valueOf(fix.latE7(), 7) + "&lon=" + BigDecimal.valueOf(fix.lonE7(), 7)))))
                .toList();
        sent.forEach(request -> require(answer(request)));
    }

    public void postResult(String raceId, JsonNode result) {
        call("POST", api + "/races/" + encode(raceId) + "/results", Json.bytes(result));
    }

    public void driveClock(long timeMs) {
        call(
                "PUT",
                api + "/clock",
                Json.bytes(
                        Json.object().put("time", Instant.ofEpochMilli(timeMs).toString())));
    }

    public void releaseClock() {
        call("DELETE", api + "/clock", new byte[0]);
    }

    /** Of every regatta on the server. */
    public void saveBackup(Path file) {
        require(answer(http.sendAsync(
                request("GET", "/api/backup", new byte[0])
                        .timeout(Duration.ofMinutes(10))
                        .build(),
                head -> head.statusCode() == 200
                        ? HttpResponse.BodySubscribers.mapping(
                                HttpResponse.BodySubscribers.ofFile(file), saved -> new byte[0])
                        : HttpResponse.BodySubscribers.ofByteArray())));
    }

    private byte[] call(String method, String path, byte[] body) {
        return require(answer(send(request(method, path, body))));
    }

    private HttpRequest.Builder request(String method, String path, byte[] body) {
        return HttpRequest.newBuilder(URI.create(server + path))
                .header("Authorization", "Bearer " + token)
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
    }

    private CompletableFuture<HttpResponse<byte[]>> send(HttpRequest.Builder request) {
        return http.sendAsync(request.timeout(TIMEOUT).build(), HttpResponse.BodyHandlers.ofByteArray());
    }

    private HttpResponse<byte[]> answer(CompletableFuture<HttpResponse<byte[]>> request) {
        try {
            return request.join();
        } catch (CompletionException e) {
            throw new BadInput(server, "the server does not answer");
        }
    }

    private byte[] require(HttpResponse<byte[]> answer) {
        if (answer.statusCode() / 100 == 2) {
            return answer.body();
        }
        boolean problem = answer.headers().firstValue("Content-Type").orElse("").contains("problem+json");
        throw new BadInput(
                server,
                "refused with " + answer.statusCode()
                        + (problem
                                ? ": "
                                        + Json.parse(answer.body())
                                                .path("detail")
                                                .asText()
                                : ""));
    }
}
