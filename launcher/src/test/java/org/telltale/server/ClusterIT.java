package org.telltale.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.telltale.testing.Api.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.telltale.log.kafka.Brokers;
import org.telltale.log.kafka.KafkaLog;
import org.telltale.testing.Api;

/** The stalls are reported, and not asserted. */
@Tag("long")
class ClusterIT {
    @TempDir
    Path folder;

    private final List<AutoCloseable> running = new ArrayList<>();
    private final List<String> stepsBack = new CopyOnWriteArrayList<>();

    @AfterEach
    void stop() throws Exception {
        Collections.reverse(running);
        for (AutoCloseable each : running) {
            each.close();
        }
    }

    private <T extends AutoCloseable> T run(T started) {
        running.add(started);
        return started;
    }

    /** Watches one regatta, and goes to the other web node when its own has gone. */
    private final class Viewer implements AutoCloseable {
        private final Thread thread;
        private final Map<String, Long> newest = new HashMap<>();
        private volatile long movedMs = System.currentTimeMillis();
        private volatile long longestStallMs;
        private volatile boolean over;

        Viewer(String path, List<Program> nodes, int first) {
            thread = new Thread(() -> {
                for (int turn = first; !over; turn++) {
                    try {
                        Api.Spectator spectator =
                                nodes.get(turn % nodes.size()).api().watch(path);
                        spectator.onBoard = this::see;
                        while (!spectator.closed && !over) {
                            LockSupport.parkNanos(50_000_000);
                        }
                    } catch (CompletionException down) {
                        LockSupport.parkNanos(10_000_000);
                    }
                    // As long as a page waits.
                    LockSupport.parkNanos(400_000_000);
                }
            });
            thread.start();
        }

        private synchronized void see(JsonNode board) {
            advance("version", board.at("/regatta/version").asLong());
            board.at("/races/r1/all/positions").forEachEntry((boat, seen) -> {
                if (advance(boat, Instant.parse(seen.get("time").asText()).toEpochMilli())) {
                    longestStallMs = Math.max(longestStallMs, System.currentTimeMillis() - movedMs);
                    movedMs = System.currentTimeMillis();
                }
            });
        }

        private boolean advance(String what, long value) {
            long before = newest.getOrDefault(what, 0L);
            if (value < before) {
                stepsBack.add(what + " went from " + before + " to " + value);
            }
            newest.put(what, value);
            return value > before;
        }

        /** Waits until it has a fix from after now, and returns the longest stall since the last call. */
        long catchUp() {
            long nowMs = System.currentTimeMillis();
            eventually(() -> {
                synchronized (this) {
                    assertThat(newest.getOrDefault("b1", 0L)).isGreaterThan(nowMs + 1000);
                }
            });
            synchronized (this) {
                long stallMs = longestStallMs;
                longestStallMs = 0;
                return stallMs;
            }
        }

        @Override
        public void close() throws InterruptedException {
            over = true;
            thread.join();
        }
    }

    private Program node(Kafka kafka, String roles) throws IOException {
        return run(Program.serve(folder, Program.LIGHT, "--kafka", kafka.address(), "--roles", roles));
    }

    @Test
    void anyOneOfNineProcessesCanDie() throws Exception {
        Kafka kafka = run(new Kafka(folder, 3, "PLAINTEXT", ""));
        kafka.awaitWhole();
        Map<String, List<Program>> nodes = new LinkedHashMap<>();
        for (String role : List.of("ingest", "scoring", "web")) {
            nodes.put(role, List.of(node(kafka, role), node(kafka, role)));
            nodes.get(role).forEach(Program::ready);
        }
        List<Api> ingest = nodes.get("ingest").stream().map(Program::api).toList();
        List<Traffic> regattas = new ArrayList<>();
        List<Viewer> viewers = new ArrayList<>();
        // One in each partition.
        for (String id : List.of("a", "b", "c", "d", "e", "f")) {
            regattas.add(run(new Traffic(id, 10, ingest)));
            viewers.add(run(new Viewer("/api/regattas/" + id, nodes.get("web"), viewers.size())));
        }
        String token = ingest.get(0)
                .send("POST", "/api/regattas/a/tokens", "{\"name\": \"Jury\"}")
                .ok()
                .json()
                .get("token")
                .asText();
        nodes.get("web")
                .get(1)
                .api()
                .withToken(token)
                .get("/api/regattas/a/history")
                .ok();
        nodes.put("broker", kafka.brokers);

        for (Map.Entry<String, List<Program>> role : nodes.entrySet()) {
            for (Program victim : role.getValue()) {
                kafka.awaitWhole();
                eventually(() -> assertThat(nodes.get("scoring"))
                        .allMatch(node -> node.api().metric("telltale_partitions_owned") == 3));
                viewers.parallelStream().forEach(Viewer::catchUp);
                victim.kill();
                regattas.forEach(Traffic::goesOn);
                System.out.printf(
                        "Killed one %s: the longest stall was %d ms%n",
                        role.getKey(),
                        viewers.stream().mapToLong(Viewer::catchUp).max().orElseThrow());
                victim.start();
                if (!role.getKey().equals("broker")) {
                    victim.ready();
                }
            }
        }
        kafka.awaitWhole();
        assertThat(stepsBack).isEmpty();
        for (int i = 0; i < regattas.size(); i++) {
            regattas.get(i).assertNothingLost(nodes.get("web").get(i % 2).api(), folder);
        }
    }

    @Test
    void withNoBrokerWritesAreRefusedAndTheBoardIsStaleUntilItIsBack() throws Exception {
        Kafka kafka = run(new Kafka(folder, 1, "PLAINTEXT", ""));
        kafka.awaitWhole();
        Program server = node(kafka, "ingest,scoring,web");
        Api api = server.ready();
        Traffic traffic = run(new Traffic("cup", 100, List.of(api)));
        Api.Spectator spectator = api.watch(traffic.path);
        api.send("PUT", "/api/regattas/old", "{\"boats\": [{\"id\": \"a\"}]}").ok();
        String tenYearsAgo = Instant.now()
                .minus(3653, ChronoUnit.DAYS)
                .truncatedTo(ChronoUnit.SECONDS)
                .toString();
        api.send("POST", "/api/regattas/old/fixes", "id,time,lat,lon\na," + tenYearsAgo + ",60,25\n")
                .ok();
        eventually(
                () -> assertThat(spectator.board.at("/races/r1/all/positions")).hasSize(100));

        kafka.brokers.get(0).kill();
        eventually(() -> assertThat(spectator.board.path("stale").asBoolean()).isTrue());
        assertThat(api.watch(traffic.path))
                .satisfies(late -> eventually(() ->
                        assertThat(late.board.at("/races/r1/all/positions")).hasSize(100)));
        assertThat(api.metric("telltale_boards_stale")).isEqualTo(2);
        api.get(traffic.path + "/standings").isProblem(503, "cannot be reached");
        api.send("POST", traffic.path + "/races/r1/results", "{\"boat\": \"b0\"}")
                .isProblem(503, "cannot be reached");
        // If each of these waited for the broker, they would take hours.
        long beganNanos = System.nanoTime();
        for (int i = 0; i < 1500; i++) {
            api.get("/track/osmand?id=secret-key-of-cup-b" + i % 100 + "&lat=60&lon=25&timestamp=1700000000")
                    .isProblem(503, "cannot be reached");
        }
        System.out.printf(
                "With no broker, a fix is refused in %.1f ms%n", (System.nanoTime() - beganNanos) / 1e6 / 1500);

        kafka.brokers.get(0).start();
        traffic.goesOn();
        eventually(() -> assertThat(spectator.board.has("stale")).isFalse());
        traffic.assertNothingLost(api, folder);
        assertThat(api.get("/api/regattas/old/fixes").ok().text()).contains(tenYearsAgo);

        try (Admin admin = kafka.admin()) {
            admin.incrementalAlterConfigs(Map.of(
                            new ConfigResource(ConfigResource.Type.TOPIC, "telemetry"),
                            List.of(new AlterConfigOp(
                                    new ConfigEntry("retention.ms", "604800000"), AlterConfigOp.OpType.SET))))
                    .all()
                    .get();
            eventually(() -> assertThatThrownBy(() -> new KafkaLog(Brokers.at(kafka.address())).close())
                    .hasMessageContaining("telemetry would lose races"));
            admin.createTopics(List.of(new NewTopic("telltale-format-2", 1, (short) 1)))
                    .all()
                    .get();
            eventually(() -> assertThatThrownBy(() -> new KafkaLog(Brokers.at(kafka.address())).close())
                    .hasMessageContaining("format 2"));
        }
    }

    @Test
    void tlsAndSaslComeFromAPropertiesFile() throws Exception {
        Path store = folder.resolve("broker.p12");
        assertThat(new ProcessBuilder(
                                Path.of(System.getProperty("java.home"), "bin", "keytool")
                                        .toString(),
                                "-genkeypair",
                                "-keyalg",
                                "EC",
                                "-dname",
                                "CN=broker",
                                "-ext",
                                "SAN=IP:127.0.0.1",
                                "-keystore",
                                store.toString(),
                                "-storepass",
                                "changeit")
                        .start()
                        .waitFor())
                .isZero();
        String module = "org.apache.kafka.common.security.plain.PlainLoginModule required";
        Kafka kafka = run(new Kafka(folder, 1, "SASL_SSL", """
                ssl.keystore.location=%s
                ssl.keystore.password=changeit
                sasl.enabled.mechanisms=PLAIN
                listener.name.client.plain.sasl.jaas.config=%s user_club="spinnaker";
                """.formatted(store, module)));
        Function<String, String> properties = login -> """
                security.protocol=SASL_SSL
                ssl.truststore.location=%s
                ssl.truststore.password=changeit\s
                sasl.mechanism=PLAIN
                sasl.jaas.config=%s username="club" %s;
                """.formatted(store, module, login);
        Path file = Files.writeString(
                folder.resolve("kafka.properties"),
                "\uFEFF" + properties.apply("password=\"spinnaker\"").replace("\n", "\r\n"));
        await().atMost(Duration.ofMinutes(1))
                .ignoreExceptions()
                .untilAsserted(() -> new KafkaLog(Brokers.at(kafka.address()).configuredBy(file)).close());

        Program server = run(
                Program.serve(folder, Program.LIGHT, "--kafka", kafka.address(), "--kafka-config", file.toString()));
        Api.Spectator spectator = server.ready().watch(server.api().sailHarbourRace(Api.harbourRace("cup")));
        eventually(() ->
                assertThat(spectator.board.at("/races/r1/orc/status").asText()).isEqualTo("finished"));
        assertThat(server.output()).doesNotContain("spinnaker");

        for (var wrong : Map.of("password=\"gennaker\"", "Authentication failed", "gennaker", "sasl.jaas.config is not")
                .entrySet()) {
            Files.writeString(file, properties.apply(wrong.getKey()));
            assertThatThrownBy(() -> new KafkaLog(Brokers.at(kafka.address()).configuredBy(file)).close())
                    .hasMessageContaining(wrong.getValue())
                    .hasMessageNotContaining("gennaker");
        }
    }
}
