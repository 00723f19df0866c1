package org.telltale.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.telltale.testing.Api.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.telltale.demo.Simulation;
import org.telltale.edits.Change;
import org.telltale.log.kafka.Brokers;
import org.telltale.log.kafka.EmbeddedBroker;
import org.telltale.notation.Json;
import org.telltale.regattafile.RegattaFile;
import org.telltale.replay.ServerClient;
import org.telltale.results.ResultFormat;
import org.telltale.scoring.Moment;
import org.telltale.scoring.Scorer;
import org.telltale.telemetry.Telemetry;
import org.telltale.testing.Api;

/** Races with every fault that a day can bring, against scoring from scratch. {@code -Dseed=N} sails another, or repeats a failure. */
class SimulatedRacingIT {
    private static final long STEP_MS = 180_000;

    @TempDir
    static Path data;

    private static EmbeddedBroker broker;

    @BeforeAll
    static void start() throws IOException {
        broker = new EmbeddedBroker(data.resolve("broker"));
    }

    @AfterAll
    static void stop() {
        broker.close();
    }

    private static Server serve() throws Exception {
        Server server = new Server();
        server.start(
                new Server.Settings(
                        "127.0.0.1",
                        0,
                        Brokers.of(broker),
                        EnumSet.allOf(Role.class),
                        Program.TOKEN,
                        Server.Outside.NONE),
                DataFolder::temporary);
        return server;
    }

    private record Arrival(long atMs, Telemetry row) {}

    /** Some are lost, some come twice, and one boat is out of coverage for ten minutes. */
    private static Deque<Arrival> arrivals(List<Telemetry> rows, Random random) {
        Telemetry lost = rows.get(random.nextInt(rows.size()));
        List<Arrival> arrivals = new ArrayList<>();
        for (Telemetry row : rows) {
            boolean uncovered = row.id().equals(lost.id()) && Math.abs(row.timeMs() - lost.timeMs()) < 300_000;
            for (int copy = random.nextInt(20) == 0 ? random.nextInt(2) * 2 : 1; copy > 0; copy--) {
                long lateMs = random.nextInt(10) == 0 ? random.nextInt(900_000) : 0;
                arrivals.add(new Arrival(lateMs + (uncovered ? lost.timeMs() + 300_000 : row.timeMs()), row));
            }
        }
        arrivals.sort(Comparator.comparingLong(Arrival::atMs));
        return new ArrayDeque<>(arrivals);
    }

    private static Change correction(Simulation.SailedRace race, Random random) {
        Simulation.Finish finish =
                race.finishes().get(random.nextInt(race.finishes().size()));
        List<String> result = List.of("races", "r1", "results", finish.boat());
        ObjectNode hers = Json.object().put("boat", finish.boat());
        return switch (random.nextInt(5)) {
            case 0 ->
                new Change(
                        List.of("marks", "top", "lon"),
                        null,
                        Json.object().numberNode(24.9396 + random.nextInt(9) / 1e4),
                        -1);
            case 1 -> new Change(result, null, hers.put("code", "RET"), -1);
            case 2 -> new Change(result, null, hers.put("penaltyPercent", 20), -1);
            case 3 ->
                new Change(
                        List.of("races", "r1", "starts", "a"),
                        null,
                        Json.object()
                                .textNode(race.start()
                                        .minusSeconds(random.nextInt(30))
                                        .toString()),
                        -1);
            default ->
                new Change(
                        result,
                        null,
                        hers.put(
                                "finish",
                                finish.time().plusSeconds(random.nextInt(5)).toString()),
                        -1);
        };
    }

    @Test
    void theLiveBoardIsAlwaysWhatScoringFromScratchGives() {
        sailAndNameTheSeed(Long.getLong("seed", 1));
    }

    @Tag("long")
    @DisabledIfSystemProperty(named = "seed", matches = ".+")
    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {2, 3})
    void theSameHoldsOnOtherDays(long seed) {
        sailAndNameTheSeed(seed);
    }

    private void sailAndNameTheSeed(long seed) {
        try {
            sail(seed);
        } catch (Exception | AssertionError e) {
            throw new AssertionError("Failed with -Dseed=" + seed, e);
        }
    }

    private void sail(long seed) throws Exception {
        Random random = new Random(seed);
        Simulation day = new Simulation(seed, Instant.parse("2026-06-13T09:00:00Z"));
        Simulation.SailedRace race = day.sail(1);
        String id = "seed-" + seed;
        String path = "/api/regattas/" + id;
        RegattaFile file = RegattaFile.stored(((ObjectNode) day.file().document()).put("id", id));
        Deque<Arrival> toCome = arrivals(race.telemetry(), random);
        List<Telemetry> come = new ArrayList<>();
        Server server = serve();
        try {
            Servers.apiOf(server).send("PUT", path, file.document()).ok();
            Api.Spectator spectator = Servers.apiOf(server).watch(path);
            for (long nowMs = race.start().toEpochMilli(); !toCome.isEmpty(); nowMs += STEP_MS) {
                ServerClient client = new ServerClient(server.address(), server.token(), id);
                List<Telemetry> batch = new ArrayList<>();
                while (!toCome.isEmpty() && toCome.peek().atMs <= nowMs) {
                    batch.add(toCome.poll().row);
                }
                client.post(batch);
                come.addAll(batch);
                if (random.nextBoolean()) {
                    Change change = correction(race, random).unchecked();
                    Servers.apiOf(server)
                            .send(
                                    "POST",
                                    path + "/edits",
                                    Json.object().set("changes", Json.array().add(change.json())))
                            .ok();
                    file = file.edited(List.of(change));
                }
                client.driveClock(nowMs);
                if (random.nextInt(8) == 0) {
                    server.close();
                    server = serve();
                    spectator = Servers.apiOf(server).watch(path);
                }
                Scorer scratch = new Scorer();
                scratch.enter(file.regatta());
                come.stream()
                        .sorted(Comparator.comparingLong(Telemetry::timeMs))
                        .forEach(scratch::add);
                Instant now = Instant.ofEpochMilli(nowMs);
                JsonNode expected = Json.parse(ResultFormat.JSON
                        .write(file.regatta(), scratch.score(Moment.asOf(now)).standings(), now)
                        .getBytes(UTF_8));
                Api.Spectator watching = spectator;
                eventually(() -> watching.assertShows(expected));
                assertThat(Servers.apiOf(server).get(path + "/standings").ok().json())
                        .isEqualTo(expected);
            }
            assertThat(spectator.board.at("/races/r1/b/rows"))
                    .anyMatch(row -> row.path("status").asText().equals("finished"));
        } finally {
            server.close();
        }
    }
}
