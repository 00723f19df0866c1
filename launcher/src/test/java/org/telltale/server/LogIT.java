package org.telltale.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.telltale.testing.Api.eventually;
import static org.telltale.testing.Api.harbourRace;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.telltale.log.EventLog;
import org.telltale.log.Topic;
import org.telltale.log.kafka.Brokers;
import org.telltale.log.kafka.EmbeddedBroker;
import org.telltale.log.kafka.KafkaLog;
import org.telltale.testing.Api;

/** The log is the only database, and the only place where the roles meet. */
class LogIT {
    @TempDir
    Path data;

    @Test
    void afterARestartEverythingIsAsItWas() throws Exception {
        String regatta;
        String token;
        List<String> before;
        Function<Api, List<String>> everything = api -> Stream.of("", "/standings", "/fixes")
                .map(path -> api.get("/api/regattas/kept" + path).ok())
                .map(answer -> answer.header("ETag") + answer.text())
                .toList();
        try (Server server = Servers.start(data, 0, Server.Outside.NONE)) {
            Api api = Servers.apiOf(server);
            token = server.token();
            regatta = api.sailHarbourRace(harbourRace("kept"));
            api.send("POST", regatta + "/races/r1/results", "{\"boat\": \"ember\", \"elapsedSeconds\": 1500}")
                    .ok();
            before = everything.apply(api);
        }
        try (Server server = Servers.start(data, 0, Server.Outside.NONE)) {
            Api api = new Api(server.address(), token);
            assertThat(everything.apply(api)).isEqualTo(before);
            Api.Spectator spectator = api.watch(regatta);
            eventually(() -> assertThat(
                            spectator.board.at("/races/r1/orc/rows/ember/place").asInt())
                    .isEqualTo(1));
            api.get("/track/osmand?id=key-kept&lat=60&lon=24").ok();
        }
    }

    private void assertRolesMeet(EmbeddedBroker broker, Server ingest, Server web) throws Exception {
        try (EventLog log = new KafkaLog(Brokers.of(broker))) {
            for (Topic topic : Topic.values()) {
                log.append(topic, "split", "split", "rubbish".getBytes(UTF_8)).get();
            }
            String regatta = Servers.apiOf(ingest).sailHarbourRace(harbourRace("split"));
            assertThat(Servers.apiOf(web).send("PUT", regatta, "").status()).isEqualTo(405);
            Api.Spectator spectator = Servers.apiOf(web).watch(regatta);
            try (Server scoring = Servers.start(data.resolve("scoring"), broker.address(), Role.SCORING)) {
                Servers.apiOf(scoring).get("/health/ready").ok();
                eventually(() -> assertThat(
                                spectator.board.at("/races/r1/orc/status").asText())
                        .isEqualTo("finished"));
            }
        }
    }

    @Test
    void rolesOnSeparateServersMeetInTheBroker() throws Exception {
        try (EmbeddedBroker broker = new EmbeddedBroker(data.resolve("broker"));
                Server ingest = Servers.start(data.resolve("ingest"), broker.address(), Role.INGEST);
                Server web = Servers.start(data.resolve("web"), broker.address(), Role.WEB)) {
            assertRolesMeet(broker, ingest, web);
        }
    }

    @Test
    @Tag("long")
    void rolesOnSeparateServersSayWhenTheBrokerIsGone() throws Exception {
        EmbeddedBroker broker = new EmbeddedBroker(data.resolve("broker"));
        try (Server ingest = Servers.start(data.resolve("ingest"), broker.address(), Role.INGEST);
                Server web = Servers.start(data.resolve("web"), broker.address(), Role.WEB)) {
            try (broker) {
                assertRolesMeet(broker, ingest, web);
            }
            Servers.apiOf(ingest)
                    .get("/track/osmand?id=key-split&lat=60&lon=24")
                    .isProblem(503, "the log cannot be reached");
            Servers.apiOf(web).get("/health/ready").isProblem(503, "the log cannot be reached");
            Servers.apiOf(web).get("/health/live").ok();
        }
    }
}
