package org.telltale.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.telltale.testing.Api.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.telltale.cli.Run;
import org.telltale.demo.Simulation;
import org.telltale.notation.Json;
import org.telltale.replay.ServerClient;
import org.telltale.telemetry.Telemetry;
import org.telltale.testing.Api;

/** Real use at its largest, and what lies past the limits, in a heap of 512 MB. The server ends if that runs out. */
@Tag("long")
class LimitsIT {
    private static final Instant GUN = Instant.parse("2026-06-01T12:00:00Z");

    @TempDir
    static Path folder;

    private static Program server;
    private static Api api;

    @BeforeAll
    static void start() throws IOException {
        server = Program.serve(
                folder, "-Xmx512m", "--data", folder.resolve("data").toString());
        api = server.ready();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @AfterEach
    void itStillServes() {
        assertThat(server.isAlive()).as(server::output).isTrue();
        eventually(() -> api.get("/health/ready").ok());
    }

    /** A course of 30° of latitude, in classes of a hundred. */
    private static String enter(Api api, String id, int boats) {
        JsonNode fleet = new Simulation(1, GUN).file().document().get("boats");
        ObjectNode file = (ObjectNode) Json.parse("""
                {"marks": [{"id": "w", "lat": 0, "lon": -30.1}, {"id": "e", "lat": 0, "lon": -29.9}, {"id": "fw", "lat": 30, "lon": -30.1}, {"id": "fe", "lat": 30, "lon": -29.9}],
                 "races": [{"id": "r1", "start": "%s", "offshore": true, "course": {"waypoints": [{"marks": ["w", "e"]}, {"marks": ["fw", "fe"]}]}}]}""".formatted(GUN).getBytes(UTF_8));
        for (int boat = 0; boat < boats; boat++) {
            if (boat % 100 == 0) {
                file.withArrayProperty("classes")
                        .addObject()
                        .put("id", "c" + boat / 100)
                        .putObject("scoring")
                        .put("method", "pcs");
            }
            ObjectNode entry = file.withArrayProperty("boats").addObject().put("id", "b" + boat);
            entry.putArray("classes").add("c" + boat / 100);
            entry.set("ratings", fleet.get(boat % fleet.size()).get("ratings"));
            // A real certificate has some 150 more fields, of sails and single numbers.
            IntStream.range(0, 150)
                    .forEach(field -> entry.withObject("/ratings/orc").put("Unused_" + field, 1234.5));
        }
        api.send("PUT", "/api/regattas/" + id, file).ok();
        return "/api/regattas/" + id;
    }

    @Test
    void twoThousandBoatsWithCertificatesSailForTwentyDays() throws Exception {
        String regatta = enter(api, "ocean", 2000);
        ServerClient client = new ServerClient(api.address(), api.token(), "ocean");
        int quarters = 20 * 96;
        for (int day = 0; day <= 20; day++) {
            List<Telemetry> rows = new ArrayList<>();
            for (int quarter = 96 * day - 1; quarter < Math.min(quarters + 5, 96 * day + 95); quarter++) {
                for (int boat = 0; boat < 2000; boat++) {
                    rows.add(Telemetry.Fix.of(
                            "b" + boat,
                            GUN.toEpochMilli() + quarter * 900_000L,
                            30.0 * quarter / quarters,
                            -30.05 + boat / 20_000.0));
                }
            }
            client.post(rows);
        }
        JsonNode standings = api.get(regatta + "/standings").ok().json();
        assertThat(standings.get("races").findValues("rows"))
                .flatMap(rows -> rows.valueStream().toList())
                .hasSize(2000)
                .allSatisfy(
                        row -> assertThat(row.get("elapsedSeconds").asLong()).isCloseTo(20 * 86_400L, within(60L)));
        Api.Spectator spectator = api.watch(regatta);
        eventually(() -> spectator.assertShows(standings));
        assertThat(api.get("/regattas/ocean/board.json?race=r1&class=c7&at=2026-06-11T12:00:00Z")
                        .ok()
                        .json()
                        .at("/races/r1/c7/positions"))
                .hasSize(100);
        assertThat(Run.of("backup", folder.resolve("ocean.zip"), "--from", api.address(), "--token", api.token())
                        .out())
                .contains("ocean");
        api.send("DELETE", regatta, "").ok();
    }

    @Test
    void bodiesPastTheLimitsAreRefusedHoweverManyComeAtOnce() {
        String regatta = enter(api, "small", 1);
        api.send("PUT", regatta, " ".repeat((32 << 20) + 1)).isProblem(413, "32 MB");
        api.send("PUT", regatta, "[".repeat(100_000)).isProblem(400, "64 levels");
        String crowded = "{\"boats\": [" + "[],".repeat(10 << 20) + "[]]}";
        List<CompletableFuture<Integer>> all = IntStream.range(0, 20)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> api.send("PUT", regatta, crowded).status(), task -> new Thread(task).start()))
                .toList();
        assertThat(all).extracting(CompletableFuture::join).containsAnyOf(503).isSubsetOf(400, 503);
        api.send("PUT", regatta, crowded).isProblem(400, "");
        api.send(
                        "PUT",
                        regatta,
                        IntStream.range(0, 5001)
                                .mapToObj(boat -> "{\"id\": " + boat + "}")
                                .collect(Collectors.joining(",", "{\"boats\": [", "]}")))
                .isProblem(400, "5,000");
        api.send("POST", regatta + "/fixes", "id,time,lat,lon\n" + "b0,1700000000,1,1\n".repeat(900_000))
                .ok();
    }

    private static Socket ask(Api api, String request) throws IOException {
        Socket socket = new Socket();
        socket.setReceiveBufferSize(4096);
        socket.setSoTimeout(40_000);
        socket.connect(
                new InetSocketAddress(api.address().getHost(), api.address().getPort()));
        socket.getOutputStream().write((request + "Host: test\r\n\r\n").getBytes(UTF_8));
        return socket;
    }

    private static String status(Socket socket) throws IOException {
        return new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9);
    }

    private static String watching(String regatta) {
        return "GET " + regatta
                + "/live HTTP/1.1\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Version: 13\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n";
    }

    @Test
    void spectatorsCannotTakeEveryConnectionAndOneTooManyIsTold() throws IOException {
        try (Program small = Program.serve(
                folder, "-Xmx512m", "--data", folder.resolve("small").toString(), "--max-connections", "20")) {
            small.ready();
            List<Socket> sockets = new ArrayList<>();
            try {
                String regatta = enter(small.api(), "popular", 1);
                List<String> answers = new ArrayList<>();
                for (int i = 0; i < 24; i++) {
                    sockets.add(ask(small.api(), i < 17 ? watching(regatta) : "GET /health/live HTTP/1.1\r\n"));
                    answers.add(status(sockets.get(i)));
                }
                assertThat(String.join(" ", answers)).matches("(101 ){16}503 (200 )+(503 ?)+");
            } finally {

                for (Socket socket : sockets) {
                    socket.close();
                }
            }
            eventually(() -> {
                List<Socket> again = new ArrayList<>();
                try {
                    for (int i = 0; i < 16; i++) {
                        again.add(ask(small.api(), watching("/api/regattas/popular")));
                        assertThat(status(again.get(i))).isEqualTo("101");
                    }
                } finally {
                    for (Socket socket : again) {
                        socket.close();
                    }
                }
            });
        }
    }

    @Test
    void aSpectatorWhoStopsReadingGetsAFreshSnapshotAndNoBacklog() throws Exception {
        String regatta = "/api/regattas/slow";
        api.send("PUT", regatta, "{\"name\": \"Slow\"}").ok();
        Api.Spectator quick = api.watch(regatta);
        eventually(() -> assertThat(quick.board.has("regatta")).isTrue());
        try (Socket slow = ask(api, watching(regatta))) {
            assertThat(status(slow)).isEqualTo("101");
            for (int edit = 0; edit < 40; edit++) {
                String warning = edit + "-".repeat(1 << 20) + "edit " + edit + " ends";
                api.send("PUT", regatta, "{\"name\": \"Slow\", \"warnings\": [\"" + warning + "\"]}")
                        .ok();
                eventually(() -> assertThat(
                                quick.board.at("/regatta/warnings/0").asText().equals(warning))
                        .isTrue());
            }
            StringBuilder read = new StringBuilder();
            byte[] chunk = new byte[1 << 16];
            while (read.indexOf("edit 39 ends", Math.max(0, read.length() - 2 * chunk.length)) < 0) {
                read.append(new String(chunk, 0, slow.getInputStream().read(chunk), StandardCharsets.ISO_8859_1));
            }
            assertThat(read.length())
                    .as("bytes, of the 40 MB that the quick one read")
                    .isLessThan(15 << 20);
            assertThat(read.lastIndexOf("\"snapshot\"")).isGreaterThan(read.lastIndexOf("\"change\""));
        }
    }
}
